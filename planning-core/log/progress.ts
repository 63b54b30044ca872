import type { Assessment } from '../assessment/assess.ts';
import { steamingHours } from '../assessment/paces.ts';
import { runTimer } from '../assessment/run-time.ts';
import type { Atlas } from '../atlas.ts';
import { known } from '../checks/missing.ts';
import { figure, method, step, type Figure } from '../checks/working.ts';
import { maxBy, sumOf } from '../numeric.ts';
import { HARBOUR_APPROACH_NM } from '../route/passage.ts';
import { seaDistanceNm } from '../route/shelter-map.ts';
import { MS_PER_HOUR } from '../units.ts';
import { fixesOf, type Fix } from './fixes.ts';
import { fuelLeft, type FuelLeft } from './fuel-left.ts';
import { departureOf } from './log-rows.ts';

export interface NearestRefuge {
  name: string;
  distanceNm: number;
  hours: number | undefined;
}

/** Where the voyage stands at its last reported position. */
export interface Progress {
  fixes: Fix[];
  last: Fix;
  toGoNm: number;
  /** At the plan's speeds in the mean sea. */
  hoursToGo: Figure | undefined;
  etaMs: number | undefined;
  /** Along the route since departure, without the stays passed. */
  madeGoodKnots: number | undefined;
  etaAsMadeGoodMs: number | undefined;
  fuel: FuelLeft | undefined;
  refuge: NearestRefuge | undefined;
}

const REJOINING = method(
  'The tow is taken to rejoin the route abeam, and to sail the rest at the plan’s speeds in the mean sea, with the stays still to come and no contingency time.',
);
/** Bounds the search from a mistyped position. */
const FARTHEST_REFUGE_NM = 3000;

/** A stay counts as still to come until the tow is clear of the port. */
const stayHoursWithin = ({ calls }: Assessment, { alongNm: fromNm }: Pick<Fix, 'alongNm'>, toNm: number): number =>
  sumOf(calls, ({ alongNm, leaving }) => (alongNm >= fromNm - 1 && alongNm < toNm ? leaving.stayBeforeHours : 0));

function hoursTo(toNm: number, from: Fix, assessment: Assessment): Figure | undefined {
  const paces = known(assessment.seaway)?.whole.paces;
  const pace = paces?.find((one) => one.toNm >= from.alongNm) ?? paces?.at(-1);
  if (!paces || !pace?.madeGoodKnots) return undefined;
  const [Do, V] = [from.offNm, pace.madeGoodKnots];
  const Ts = steamingHours(paces, { fromNm: from.alongNm, toNm });
  const Tp = stayHoursWithin(assessment, from, toNm);
  return figure(step('Time to go', 'T = Do / V + Ts + Tp', { Do, V, Ts, Tp }, Do / V + Ts + Tp, 'h'), REJOINING);
}

function nearestRefuge(from: Fix, assessment: Assessment, { coast }: Atlas): NearestRefuge | undefined {
  const { plan, passage, shelter, seaway } = assessment;
  const waters = { coast, avoided: plan.route.avoidedAreas };
  // The route is the only way through a canal.
  const isOnRoute = from.offNm <= HARBOUR_APPROACH_NM && passage.legs.every((leg) => leg.landStatus !== 'over-land');
  let limitNm = FARTHEST_REFUGE_NM;
  const ways = shelter.ports
    .filter(({ isShelter }) => isShelter)
    .sort((a, b) => Math.abs(a.alongNm - from.alongNm) - Math.abs(b.alongNm - from.alongNm))
    .map(({ name, port, access, alongNm }) => {
      const byRouteNm =
        isOnRoute && access ? from.offNm + Math.abs(access.lookout.alongNm - from.alongNm) + access.offNm : Infinity;
      const lookout = { alongNm: from.alongNm, position: from, isAfloat: true, reach: 0 };
      const distanceNm = Math.min(byRouteNm, seaDistanceNm(port, lookout, limitNm, waters));
      limitNm = Math.min(limitNm, distanceNm);
      return { name, port, distanceNm, abeamNm: access?.lookout.alongNm ?? alongNm };
    });
  const nearest = maxBy(ways, ({ distanceNm }) => -distanceNm);
  if (!nearest || nearest.distanceNm === Infinity) return undefined;
  const paces = known(seaway)?.whole.paces;
  const { name, port, distanceNm, abeamNm } = nearest;
  return {
    name,
    distanceNm,
    hours: paces && runTimer(paces, plan.route.speedKnots)(from.alongNm, distanceNm, port, abeamNm),
  };
}

export function progressOf(assessment: Assessment, atlas: Atlas): Progress | undefined {
  const { plan, passage, calls } = assessment;
  const fixes = fixesOf(plan.log, passage);
  const last = fixes.at(-1);
  if (!last) return undefined;
  const after = (hours: number | undefined): number | undefined =>
    hours === undefined ? undefined : last.timeMs + hours * MS_PER_HOUR;
  const toGoNm = last.offNm + passage.distanceNm - last.alongNm;
  const hoursToGo = hoursTo(passage.distanceNm, last, assessment);
  const staysToComeHours = stayHoursWithin(assessment, last, Infinity);
  const underWayHours =
    (last.timeMs - (departureOf(plan.log) ?? NaN)) / MS_PER_HOUR - (passage.stayHours - staysToComeHours);
  const madeGoodKnots = underWayHours > 0 ? last.alongNm / underWayHours : undefined;
  const bunkering = calls.find(({ waypoint, alongNm }) => waypoint.refuels && alongNm > last.alongNm);
  const hoursToFuel = hoursTo(bunkering?.alongNm ?? passage.distanceNm, last, assessment)?.value;
  return {
    fixes,
    last,
    toGoNm,
    hoursToGo,
    etaMs: after(hoursToGo?.value),
    madeGoodKnots,
    etaAsMadeGoodMs: madeGoodKnots ? after(toGoNm / madeGoodKnots + staysToComeHours) : undefined,
    fuel: fuelLeft(plan, last.timeMs, { name: bunkering?.name ?? assessment.ends.to, hours: hoursToFuel }),
    refuge: nearestRefuge(last, assessment, atlas),
  };
}
