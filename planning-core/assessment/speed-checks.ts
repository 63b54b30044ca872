import { atLeast, awaiting, notApplicable, type Finding, type Subject } from '../checks/finding.ts';
import { ifKnown, isMissing, known, missing, missingFrom, need, type Missing } from '../checks/missing.ts';
import { figure, given, withAssumption, type Figure } from '../checks/working.ts';
import { maxBy, sumOf } from '../numeric.ts';
import type { Plan } from '../plan/plan-schema.ts';
import type { Passage } from '../route/passage.ts';
import { greatestSpeedCheck, hasDrillingUnit } from '../rules/isc/drilling-towage.ts';
import { leastSpeed } from '../rules/isc/least-speed.ts';
import { formatAtLeast, formatNumber } from '../text/format.ts';
import { leastPullForSpeedKN } from '../towing/pull-criteria.ts';
import { balanceSpeed, pullInSea, type Convoy } from '../towing/speed.ts';
import { headForces } from '../towing/tow-resistance.ts';
import { CALM } from '../weather/head-weather.ts';
import { monthName } from '../weather/months.ts';
import { HELD_TO_PLAN, seaAssumptions, type RouteSeaway } from './seaway.ts';

const roundDown = (knots: number): string => formatNumber(Math.floor(knots * 10) / 10, 1);

function calmWaterSpeed(plan: Plan, convoy: Convoy | Missing): Finding {
  const { tug } = plan;
  const subject: Subject = {
    id: 'isc.speed.calm-water',
    title: 'Speed in still water',
    clause: hasDrillingUnit(plan) ? 'ISC 4.1.5, 3.2.3' : 'ISC 4.1.5',
    field: 'tug.freeSpeedKnots',
  };
  if (isMissing(convoy) || !convoy.line)
    return awaiting(subject, missingFrom(convoy, !tug.pullCurve && need(tug, 'tug', ['freeSpeedKnots'])));
  const { line } = convoy;
  return atLeast({
    ...subject,
    unit: 'kn',
    required: leastSpeed(convoy.body.kind),
    provided: balanceSpeed(convoy, line, CALM),
    remedy: (knots) => {
      const leastKN = line.isOwnCurve ? undefined : leastPullForSpeedKN(convoy.body, line.topSpeedKnots);
      const stronger = leastKN === undefined ? '' : `, or one of at least ${formatAtLeast(leastKN, 'kN')}`;
      return `The tug’s pull at ${knots} kn is less than the tow’s resistance. Use a faster tug${stronger}.`;
    },
  });
}

function headway(plan: Plan, convoy: Convoy | Missing, seaway: RouteSeaway | Missing): Finding {
  const subject: Subject = {
    id: 'plan.speed.headway',
    title: 'Headway in the roughest mean sea',
    clause: 'BKI 3.D.2.3.4',
    field: 'tug.bollardPullKN',
    weight: 'always-binding',
  };
  if (isMissing(convoy) || isMissing(seaway)) return awaiting(subject, missingFrom(convoy, seaway));
  const { weather, sea, month } = seaway.roughest;
  const currentKnots = plan.weather.meanHeadCurrentKnots ?? 0;
  const calmPull = figure(
    given('Calm-water pull at rest', 'P0', convoy.line?.pullKN(currentKnots) ?? convoy.tug.bollardPullKN, 'kN'),
  );
  return atLeast({
    ...subject,
    unit: 'kN',
    strictly: true,
    required: withAssumption(
      headForces(convoy.body, weather, 0).total,
      ...seaAssumptions([seaway.roughest], plan.weather),
    ),
    provided: pullInSea(convoy.tug, calmPull, weather.waveHeightM),
    // Against a current the tug's pull is that under way.
    pending: currentKnots > 0 && !convoy.line ? missing('tug.freeSpeedKnots') : undefined,
    remedy: () =>
      `The tow makes no headway in the mean weather (${sea.name}${plan.weather.ownScatter ? '' : `, ${monthName(month)}`}). Use a stronger tug.`,
  });
}

function stemsCurrents({ legs }: Passage, convoy: Convoy | Missing, seaway: RouteSeaway | Missing): Finding {
  const inCurrent = known(seaway)?.whole.paces.filter(({ leg }) => leg.current) ?? [];
  const slowest = maxBy(inCurrent, ({ madeGoodKnots }) => -madeGoodKnots);
  const subject: Subject = {
    id: 'plan.speed.currents',
    title: 'Headway against the currents on the legs',
    clause: 'ISC 1.6.1(2)',
    field: slowest ? `route.waypoints.${slowest.leg.to.id}.legCurrentKnots` : 'route.waypoints',
    weight: 'always-binding',
  };
  if (isMissing(seaway) && legs.some(({ current }) => current)) return awaiting(subject, seaway);
  if (!slowest) return notApplicable(subject, 'No leg has a current typed for it.');
  const legName = `${slowest.leg.fromName} – ${slowest.leg.toName}`;
  return atLeast({
    ...subject,
    unit: 'kn',
    strictly: true,
    required: figure(given('Standing still', 'V0', 0, 'kn')),
    provided: figure(given(`Least speed made good, ${legName}`, 'Vg', slowest.madeGoodKnots, 'kn'), HELD_TO_PLAN),
    pending: missingFrom(ifKnown(convoy, ({ line }) => line ?? missing('tug.freeSpeedKnots'))),
    remedy: () => `The tow cannot hold its track against the current on ${legName}. Tow faster, or avoid the current.`,
  });
}

function plannedSpeed(passage: Passage, convoy: Convoy | Missing, seaway: RouteSeaway | Missing): Finding {
  const attainable: Figure | Missing = ifKnown(
    seaway,
    ({ whole }) => whole.balanceSpeed ?? (isMissing(convoy) ? convoy : missing('tug.freeSpeedKnots')),
  );
  const stillWaterHours = sumOf(passage.legs, ({ line, speedKnots }) => line.distanceNm / (speedKnots ?? NaN));
  return atLeast({
    id: 'plan.speed.attainable',
    title: 'Planned speed can be kept in the mean sea',
    clause: 'BKI 3.D.2.2.3',
    field: 'route.speedKnots',
    weight: 'advice',
    unit: 'kn',
    required: stillWaterHours
      ? figure(given('Planned mean speed', 'Vp', passage.distanceNm / stillWaterHours, 'kn'))
      : missing('route.speedKnots'),
    provided: attainable,
    remedy: () =>
      `With the weather ahead the tow makes ${roundDown(isMissing(attainable) ? 0 : attainable.value)} kn, so the ETAs are early. Plan on that speed.`,
  });
}

export const speedChecks = (
  plan: Plan,
  passage: Passage,
  convoy: Convoy | Missing,
  seaway: RouteSeaway | Missing,
): Finding[] => [
  calmWaterSpeed(plan, convoy),
  greatestSpeedCheck(plan, passage),
  headway(plan, convoy, seaway),
  stemsCurrents(passage, convoy, seaway),
  plannedSpeed(passage, convoy, seaway),
];
