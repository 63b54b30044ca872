import type { Assessment } from '../assessment/assess.ts';
import { DRIFT_CASES } from '../assessment/sea-room.ts';
import { known } from '../checks/missing.ts';
import { sumOf } from '../numeric.ts';
import { isFormation, linesOf, membersOf } from '../plan/formation-members.ts';
import { FORMATIONS } from '../plan/formation-schema.ts';
import { spanLengthNm } from '../route/spans.ts';
import { SERVICE_AREAS } from '../rules/isc/cargo-forces.ts';
import { goingAsternText } from '../tables/pull-tables.ts';
import { stormText } from '../tables/sea-room-tables.ts';
import { formatAtLeast, formatBrief, formatForceBoth, formatNumber } from '../text/format.ts';
import { weatherText } from '../weather/head-weather.ts';
import { ALL_MONTHS, monthsText } from '../weather/months.ts';

function seaRoomCondition({ seaRoom }: Assessment): string | false {
  const shortOf = (name: keyof typeof DRIFT_CASES): string[] => {
    const shortNm = Math.ceil(sumOf(known(seaRoom[name])?.shortfalls ?? [], spanLengthNm));
    return shortNm > 0 ? [`${formatNumber(shortNm, 0)} NM with the ${DRIFT_CASES[name]}`] : [];
  };
  const short = [...shortOf('holding'), ...shortOf('parted')];
  return (
    short.length > 0 &&
    `For a storm (${stormText(seaRoom)}) sea room is short over ${short.join(' and ')}. The master enters those stretches only on a good forecast (BKI 3.B.5.3).`
  );
}

function fuelCondition({ fuel }: Assessment): string | false {
  const stages = fuel.findings.some(({ missingInputs }) => missingInputs.length > 0) ? [] : (known(fuel.stages) ?? []);
  const least = stages.map(({ name, required }) => `${name}, ${formatAtLeast(required.value, 't')}`);
  return least.length > 0 && `The tug starts each stage with at least this usable fuel: ${least.join('; ')}.`;
}

function speedCondition({ passage }: Assessment): string | false {
  const speeds = passage.legs.flatMap(({ speedKnots }) => speedKnots ?? []);
  const range = [...new Set([Math.min(...speeds), Math.max(...speeds)])].map(formatBrief).join(' to ');
  return (
    speeds.length > 0 && `The planned speed is ${range} kn through the water. The master eases it as the sea requires.`
  );
}

function towlineCondition({ plan }: Assessment): string | false {
  const stated = linesOf(plan).flatMap((line) => {
    const { mblKN, lengthM, paidOutM } = line.plan.gear.mainTowline;
    if (mblKN === undefined || lengthM === undefined) return [];
    const shortened =
      paidOutM === undefined
        ? ''
        : ` Its clearances are worked for ${formatBrief(Math.min(paidOutM, lengthM))} m paid out in the shallowest water.`;
    return `The main towline${isFormation(plan) ? ` of ${line.name}` : ''} is ${formatBrief(lengthM)} m long and breaks at no less than ${formatForceBoth(mblKN)}.${shortened}`;
  });
  return stated.length > 0 && `${stated.join(' ')} The master shortens in before shoal water, and watches for chafe.`;
}

function arrangementCondition({ plan }: Assessment): string {
  const { kind } = plan.formation;
  const tows = membersOf(plan).tows.map(
    ({ name, plan: { tow } }) =>
      `${isFormation(plan) ? name : 'The tow'} goes ${tow.sternFirst ? 'stern' : 'bow'} first, ${tow.ridingCrew ? `with a riding crew of ${tow.ridingCrew}` : 'unmanned'}.`,
  );
  const formation = kind ? [`Formation: ${FORMATIONS[kind].toLowerCase()} (ISC App. 5).`] : [];
  return ['Vessels, gear, draught, cargo and lashings are as the towing plan states.', ...formation, ...tows].join(' ');
}

/** The conditions that follow from the assessment, by ids that are stored in plans and so never change. */
export function draftedConditions(assessment: Assessment): Map<string, string> {
  const { plan, ends, passage, shelter, pull, duration } = assessment;
  const { weather, basis } = plan;
  const isManned = membersOf(plan).tows.some((member) => member.plan.tow.ridingCrew);
  const { underWay, departure, gustMps, forecastShare } = assessment.limits;
  const forecastOf = ({ waveHeightM, windMps }: typeof departure): string =>
    `Hs ${formatBrief(waveHeightM * forecastShare)} m or ${formatBrief(windMps * forecastShare)} m/s`;
  const months = known(assessment.seaway)?.months ?? ALL_MONTHS;
  const refuges = shelter.ports
    .filter(({ port, access }) => access && port.roles.includes('refuge'))
    .map(({ name }) => name);
  const holding = pull.criteria.flatMap(({ binds, criterion }) =>
    binds && criterion.weather ? [`${weatherText(criterion.weather)} (${criterion.clause})`] : [],
  );
  const area = SERVICE_AREAS[weather.serviceArea ?? 'unrestricted'].label.toLowerCase();
  const limitHours = [24, 72].find((hours) => (known(duration)?.value ?? Infinity) <= hours);
  const clause = (isc: string, bki: string): string => (basis === 'ISC' ? `ISC ${isc}` : `BKI ${bki}`);
  const drafts: Record<string, string | false | undefined> = {
    route: `The tow keeps to the route of the towing plan with this fingerprint${passage.legs.length > 0 ? `, from ${ends.from} to ${ends.to}` : ''} (${clause('1.5.5', '3.B.5.1')}).`,
    arrangement: arrangementCondition(assessment),
    area: `The service area is ${area}${weather.benignArea ? ', and the whole route is a benign area for the whole voyage' : ''}.`,
    season:
      months.length < 12 &&
      !weather.ownScatter &&
      `The sea is assessed for the planned dates (${monthsText(months)}). A departure that is earlier, or later by more than the contingency time, is assessed again.`,
    holding: holding.length > 0 && `Holding is assessed for ${holding.join(', and for ')}.`,
    astern: pull.goingAstern && `${goingAsternText(pull.goingAstern)} The master keeps sea room for this.`,
    weather: `The tow does not sail on a forecast, from two sources, of over ${forecastOf(underWay)}${gustMps === undefined ? '' : `, or gusts of ${formatBrief(gustMps * forecastShare)} m/s,`} before the next refuge (ISC 1.9).`,
    departure:
      forecastOf(departure) !== forecastOf(underWay) &&
      `The tow does not leave port in a forecast of over ${forecastOf(departure)}.`,
    monitoring:
      assessment.cargo.limitingWaveHeightM !== undefined &&
      'The sea-fastening holds only up to the wave limit. A party independent of the tug monitors the whole tow, on forecasts from a qualified source (BKI 3.D.2.3.5).',
    restricted:
      weather.weatherRestricted &&
      'The tow leaves in at most Beaufort 5, on a forecast that improves for 48 h (ISC App. 1, 3.2.4).',
    forecasts: `Throughout the voyage the tug holds a forecast of wind, sea and swell for 24 h ahead, with an outlook for ${limitHours === undefined ? 72 : 48} h${isManned ? '. The riding crew gets one at least every 12 h' : ''} (ISC 1.9).`,
    duration:
      limitHours !== undefined &&
      `The voyage, with contingency, lasts under ${limitHours} h. The gear and lashings are not assessed for longer.`,
    speed: speedCondition(assessment),
    towline: towlineCondition(assessment),
    refuges:
      refuges.length > 0
        ? `Places of refuge: ${refuges.join('; ')}.`
        : 'The plan names no place of refuge that the tow can use. These are to be agreed before departure.',
    'sea-room': seaRoomCondition(assessment),
    fuel: fuelCondition(assessment),
    inspection: `The tow and ${plan.cargo.length > 0 ? 'its lashings are' : 'its gear are'} inspected once the sea has worked on them, and again as the weather allows. Each visit is logged (${clause('1.8.4', '3.B.5.4')}).`,
    reporting: `Departure, arrival and any incident are reported to the issuer, and any change of plan is put to the issuer first (${clause('1.7.5', '3.B.5.5')}).`,
  };
  return new Map(Object.entries(drafts).flatMap(([id, text]) => (text ? [[id, text]] : [])));
}
