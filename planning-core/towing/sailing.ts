import { estimate, figure, given, method, type Figure } from '../checks/working.ts';
import { clamp, sumOf } from '../numeric.ts';
import { allowingForSternFirst } from '../rules/isc/bollard-pull.ts';
import { MPS_PER_KNOT, RADIANS_PER_DEGREE } from '../units.ts';
import { partedDrift } from './drift.ts';
import type { Convoy } from './speed.ts';
import { waterForce } from './tow-resistance.ts';
import { eachTow, type TowedBody } from './towed-body.ts';
import { tugEfficiency, type TugModel } from './tug-performance.ts';
import { waveDriftForce, windForce } from './weather-forces.ts';

/** A convoy's forces as plain numbers, which a worker can be sent. They include the allowance for towing stern first. */
export interface SailingModel {
  topSpeedKnots: number;
  /** At even steps of speed through the water, from rest to the top speed. */
  pullKN: number[];
  waterKN: number[];
  windKNPerMps2: number;
  wavesKNPerM2: number;
  /** The formula is a straight line between its two ends. */
  efficiency: { atLowestPercent: number; atHighestPercent: number; own: TugModel['ownEfficiency'] };
  /** Drift through the water with the line parted, over the wind's speed. */
  leewayShare: number;
}

/** A direction that is NaN means from ahead. */
export interface SailingWeather {
  waveHeightM: number;
  waveFromDeg: number;
  windMps: number;
  windFromDeg: number;
  currentKnots: number;
  currentToDeg: number;
}

const SAILING_METHOD = method(
  'The speed through the water is that at which pull equals the force of wind, waves and water, and never more than planned. The tow steers to hold its track across the current, and makes no headway where it cannot.',
);
const HEADING_ESTIMATE = estimate(
  'Wind and waves count in full from ahead, by half on the beam and not at all from astern, as (1 + cos θ) / 2 on the tow’s areas from ahead. They never help, and one with no known direction is taken from ahead. This is Towplan’s own estimate, not checked against real tows.',
);
const ASTERN_ESTIMATE = estimate(
  'Where wind and waves exceed the pull, the tow is dragged astern along its track as in the sea-room estimate, and the current is added. Above Hs 5 m the tug keeps its efficiency at 5 m, which flatters it.',
);
export const SAILING_ASSUMPTIONS = [SAILING_METHOD, HEADING_ESTIMATE, ASTERN_ESTIMATE];

const SPEED_STEPS = 256;
const [LOWEST_RATED_SEA_M, HIGHEST_RATED_SEA_M] = [1, 5];
const CLOSE_ENOUGH_KNOTS = 1e-4;
const MOST_ROUNDS = 40;

export function sailingModel({ body, tug, line }: Convoy): SailingModel | undefined {
  if (!line) return undefined;
  const wholeKN = (forceOf: (tow: TowedBody) => Figure): number =>
    sumOf(eachTow(body), (tow) => allowingForSternFirst(forceOf(tow), tow.sternFirst).value);
  const speedsKnots = Array.from({ length: SPEED_STEPS + 1 }, (_, index) => line.topSpeedKnots * (index / SPEED_STEPS));
  const ratedPercent = (heightM: number): number => tugEfficiency({ ...tug, ownEfficiency: undefined }, heightM).value;
  return {
    topSpeedKnots: line.topSpeedKnots,
    pullKN: speedsKnots.map((knots) => line.pullKN(knots)),
    waterKN: speedsKnots.map((knots) =>
      wholeKN((tow) => waterForce(tow, figure(given('Speed', 'V', knots * MPS_PER_KNOT, 'm/s')))),
    ),
    windKNPerMps2: wholeKN((tow) => windForce(tow.windage.effectiveArea, 1)),
    wavesKNPerM2: wholeKN((tow) => waveDriftForce(tow.leadingEnd, tow.hull.breadthM, 1)),
    efficiency: {
      atLowestPercent: ratedPercent(LOWEST_RATED_SEA_M),
      atHighestPercent: ratedPercent(HIGHEST_RATED_SEA_M),
      own: tug.ownEfficiency,
    },
    leewayShare: partedDrift(body, { windMps: 1, waveHeightM: 0, currentMps: 0 }).value * MPS_PER_KNOT,
  };
}

/** `tugEfficiency` without its working, as a share. */
function pullShare({ efficiency }: SailingModel, waveHeightM: number): number {
  if (waveHeightM === 0) return 1;
  const { atLowestPercent, atHighestPercent, own } = efficiency;
  const ratedM = clamp(waveHeightM, LOWEST_RATED_SEA_M, HIGHEST_RATED_SEA_M);
  const roughness = (ratedM - LOWEST_RATED_SEA_M) / (HIGHEST_RATED_SEA_M - LOWEST_RATED_SEA_M);
  const percent = atLowestPercent + (atHighestPercent - atLowestPercent) * roughness;
  return (own && (ratedM <= own.upToWaveHeightM || own.percent < percent) ? own.percent : percent) / 100;
}

/** The weather resolved along the track. */
interface Encounter {
  pullShare: number;
  wavesKN: number;
  headWindMps: number;
  crossWindSquared: number;
  fairKnots: number;
  crossCurrentSquared: number;
}

const cosineOff = (directionDeg: number, courseDeg: number, ifUnknown: number): number =>
  Number.isNaN(directionDeg) ? ifUnknown : Math.cos((directionDeg - courseDeg) * RADIANS_PER_DEGREE);

/** The current triangle. A tow that cannot hold its track gains nothing from a fair current. */
function alongKnots({ fairKnots, crossCurrentSquared }: Encounter, waterKnots: number): number {
  const aheadSquared = waterKnots * waterKnots - crossCurrentSquared;
  return aheadSquared > 0 ? Math.sqrt(aheadSquared) + fairKnots : Math.min(0, fairKnots);
}

function weatherKN(model: SailingModel, met: Encounter, waterKnots: number): number {
  const headMps = met.headWindMps + alongKnots(met, waterKnots) * MPS_PER_KNOT;
  const apparentMps = Math.sqrt(headMps * headMps + met.crossWindSquared);
  return met.wavesKN + (model.windKNPerMps2 * apparentMps * (apparentMps + headMps)) / 2;
}

function surplusKN(model: SailingModel, met: Encounter, waterKnots: number): number {
  const { pullKN, waterKN } = model;
  const place = (waterKnots / model.topSpeedKnots) * SPEED_STEPS;
  const index = Math.min(SPEED_STEPS - 1, Math.floor(place));
  const below = met.pullShare * (pullKN[index] ?? NaN) - (waterKN[index] ?? NaN);
  const above = met.pullShare * (pullKN[index + 1] ?? NaN) - (waterKN[index + 1] ?? NaN);
  return below + (above - below) * (place - index) - weatherKN(model, met, waterKnots);
}

/** False position with the Illinois halving: about five rounds, where bisection takes forty. */
function balanceKnots(model: SailingModel, met: Encounter, atRestKN: number, high: number, highKN: number): number {
  let low = 0;
  let lowKN = atRestKN;
  let lastKN = 0;
  let knots = Infinity;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const next = (low * highKN - high * lowKN) / (highKN - lowKN);
    if (Math.abs(next - knots) < CLOSE_ENOUGH_KNOTS) return next;
    knots = next;
    const leftKN = surplusKN(model, met, knots);
    if (leftKN > 0) {
      if (lastKN > 0) highKN /= 2;
      low = knots;
      lowKN = leftKN;
    } else {
      if (lastKN < 0) lowKN /= 2;
      high = knots;
      highKN = leftKN;
    }
    lastKN = leftKN;
  }
  return knots;
}

/** The speed along the track: negative when going astern, and NaN when the sea, wind or current is. */
export function speedMadeGoodKnots(
  model: SailingModel,
  plannedKnots: number,
  courseDeg: number,
  weather: SailingWeather,
): number {
  const { waveHeightM, windMps, currentKnots } = weather;
  if (Number.isNaN(waveHeightM + windMps + currentKnots + plannedKnots + courseDeg)) return NaN;
  const headWindMps = windMps * cosineOff(weather.windFromDeg, courseDeg, 1);
  const fairKnots = currentKnots === 0 ? 0 : currentKnots * cosineOff(weather.currentToDeg, courseDeg, -1);
  const met = {
    pullShare: pullShare(model, waveHeightM),
    wavesKN: (model.wavesKNPerM2 * waveHeightM * waveHeightM * (1 + cosineOff(weather.waveFromDeg, courseDeg, 1))) / 2,
    headWindMps,
    crossWindSquared: windMps * windMps - headWindMps * headWindMps,
    fairKnots,
    crossCurrentSquared: currentKnots * currentKnots - fairKnots * fairKnots,
  };
  const mostKnots = Math.min(plannedKnots, model.topSpeedKnots);
  const atMostKN = surplusKN(model, met, mostKnots);
  if (atMostKN >= 0) return alongKnots(met, mostKnots);
  const atRestKN = surplusKN(model, met, 0);
  if (atRestKN > 0) return alongKnots(met, balanceKnots(model, met, atRestKN, mostKnots, atMostKN));
  const carriedKnots = alongKnots(met, 0);
  const leewayKnots = model.leewayShare * Math.max(0, windMps / MPS_PER_KNOT + carriedKnots);
  return carriedKnots - leewayKnots * Math.sqrt(-atRestKN / weatherKN(model, met, 0));
}
