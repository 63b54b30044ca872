import type { Assessment } from '../assessment/assess.ts';
import { chanceOfMeeting, cycloneSeasons, plannedMonth } from '../assessment/season.ts';
import { known } from '../checks/missing.ts';
import { sumOf } from '../numeric.ts';
import { whyOutOfDate } from '../replay/setup.ts';
import { spanLengthNm } from '../route/spans.ts';
import type { Particular } from '../tables/particulars.ts';
import { formatChance } from '../tables/replay-tables.ts';
import { chanceText } from '../tables/season-table.ts';
import { formatBrief, formatDuration, formatHours, formatNumber, plural } from '../text/format.ts';
import { basinsAt } from '../weather/cyclones.ts';
import { monthName, monthsText } from '../weather/months.ts';

/** The same figures in the same order for every plan. Undefined is not yet known, and never means no exposure. */
export interface ExposureFigures {
  months: number[] | undefined;
  /** Infinite where the tow makes no headway. */
  hours: number | undefined;
  cycloneSeasons: string[] | undefined;
  farthestRefugeHours: number | undefined;
  nearestLandNm: number | undefined;
  chanceOfLimit: number | undefined;
}

export function exposureFigures({ sailing, seaway, duration, shelter, seaRoom, limits }: Assessment): ExposureFigures {
  const sea = known(seaway);
  const paces = sea?.whole.paces;
  return {
    months: sea?.months,
    hours: paces?.some(({ madeGoodKnots }) => madeGoodKnots <= 0) ? Infinity : known(duration)?.value,
    cycloneSeasons:
      paces && cycloneSeasons(sailing, paces).map(({ basin, isPeak }) => `${basin.name}${isPeak ? ' (peak)' : ''}`),
    farthestRefugeHours: known(shelter.exposure)?.farthest.hours,
    nearestLandNm: seaRoom.nearest?.landNm,
    chanceOfLimit: paces && chanceOfMeeting(limits.underWay.waveHeightM, paces),
  };
}

const UNKNOWN = 'not yet known';

function cycloneText({ seaway }: Assessment, inSeason: string[] | undefined): string {
  if (!inSeason) return UNKNOWN;
  const crossed = new Set(
    known(seaway)?.whole.paces.flatMap(({ position }) => basinsAt(position).map(({ name }) => name)),
  );
  const quiet = [...crossed].filter((name) => !inSeason.includes(name) && !inSeason.includes(`${name} (peak)`));
  const parts = [
    inSeason.length > 0 && `In season: ${inSeason.join(', ')}`,
    quiet.length > 0 && `Out of season: ${quiet.join(', ')}`,
  ];
  return parts.filter(Boolean).join('. ') || 'None crossed';
}

function refugeTexts({ shelter }: Assessment): [farthest: string, between: string] {
  const exposure = known(shelter.exposure);
  if (!exposure) return [UNKNOWN, UNKNOWN];
  const { farthest, longest, isProvisional } = exposure;
  const onTrust = isProvisional ? ', at the planned speed' : '';
  return [
    farthest.shelterName === undefined
      ? 'No refuge can be reached'
      : `${formatHours(farthest.hours)} h, ${formatNumber(farthest.distanceNm, 0)} NM to ${farthest.shelterName}${onTrust}`,
    `${formatHours(longest.hours)} h, ${longest.name}${onTrust}`,
  ];
}

function seaRoomText({ seaRoom: { nearest, profile, parted, stormHours } }: Assessment): string {
  if (!nearest) return profile.length > 0 ? 'The whole route is port approach' : UNKNOWN;
  const least = `Nearest land ${formatNumber(Math.floor(nearest.landNm * 10) / 10, 1)} NM`;
  const adrift = known(parted);
  if (!adrift) return `${least}. The drift is ${UNKNOWN}`;
  const shortNm = Math.ceil(sumOf(adrift.shortfalls, spanLengthNm));
  const room =
    shortNm > 0 ? `more than it has on ${formatNumber(shortNm, 0)} NM of the route` : 'which it has throughout';
  return `${least}. Adrift in a ${formatBrief(stormHours)} h storm the tow needs ${formatNumber(adrift.room.value, 0)} NM, ${room}`;
}

function replayText(assessment: Assessment): string {
  const { replay } = assessment.plan.weather;
  if (!replay) return 'Not replayed';
  if (whyOutOfDate(assessment)) return 'Out of date: it does not answer for this plan';
  const month = plannedMonth(assessment);
  const [careful, bold] = [replay.sheltering, replay.standingOn].map(({ months, year }) =>
    month ? months[month - 1] : year,
  );
  if (!careful?.voyages || !bold?.voyages) return 'The record gives no voyage in this month';
  return `Over the limit: ${formatChance(careful.limitChance)} with sheltering, ${formatChance(bold.limitChance)} without, of ${plural(careful.voyages, 'voyage')} in ${month ? monthName(month) : 'all months'}`;
}

function seaText({ seaway }: Assessment): string {
  const sea = known(seaway);
  if (!sea) return UNKNOWN;
  const { meanHeight, timing } = sea.whole;
  const designWave = timing ? `; design wave ${formatNumber(timing.designWave.value, 1)} m` : '';
  return `Mean Hs ${formatNumber(meanHeight.value, 1)} m, and ${formatNumber(sea.highest.sea.meanHeightM, 1)} m on the roughest stretch${designWave}`;
}

/** What the voyage lays the tow open to, whatever the verdict. */
export function exposureParticulars(assessment: Assessment): Particular[] {
  const { months, hours, cycloneSeasons: inSeason, chanceOfLimit } = exposureFigures(assessment);
  const { passage, limits } = assessment;
  const [farthest, between] = refugeTexts(assessment);
  const season =
    passage.departureMs === undefined ? 'Any month: no departure time is given' : months && monthsText(months);
  const timeAtSea = hours === Infinity ? 'No headway' : hours && `${formatDuration(hours)}, with stays and contingency`;
  return [
    ['Season', season ?? UNKNOWN],
    ['Duration', timeAtSea || UNKNOWN],
    ['Cyclone basins', cycloneText(assessment, inSeason)],
    ['Sea', seaText(assessment)],
    ['Farthest from refuge', farthest],
    ['Longest between refuges', between],
    ['Sea room', seaRoomText(assessment)],
    [
      'Odds of the wave limit',
      chanceOfLimit === undefined
        ? UNKNOWN
        : `${chanceText(chanceOfLimit)} of meeting Hs ${formatBrief(limits.underWay.waveHeightM)} m, with no sheltering (estimate)`,
    ],
    ['Past weather', replayText(assessment)],
  ];
}
