import { estimate, figure, given, override, step, type Figure } from '../checks/working.ts';
import { sumOf } from '../numeric.ts';
import type { Gear } from '../plan/gear-schema.ts';
import { memory, oncePerObject, oncePerValue, recall } from '../remembered.ts';
import { DEEPEST_HELD_M } from '../route/depth-grid.ts';
import type { Leg } from '../route/passage.ts';
import { RESISTANCE_MARGIN } from '../rules/isc/resistance.ts';
import { formatBrief } from '../text/format.ts';
import { longestClearM, surgedTensionKN } from '../towing/line-limits.ts';
import { carriedM, paidOut, type Line } from '../towing/line-parts.ts';
import { pullInSea, type Convoy } from '../towing/speed.ts';
import { headForces } from '../towing/tow-resistance.ts';
import { eachTow } from '../towing/towed-body.ts';
import { returnHeightM } from '../weather/extremes.ts';
import { CALM } from '../weather/head-weather.ts';
import type { Scatter } from '../weather/scatter.ts';
import type { LegDepth } from './depths.ts';
import type { Pace } from './paces.ts';

export const DEFAULT_CLEARANCE_M = 5;
/** Half the highest of 1,000 waves, over Hs: √(ln 1000 / 2) / 2. */
export const SURGE_PER_HS = 0.93;
/** Towplan's own margin on the peak tension. */
export const PEAK_FACTOR = 1.5;

/** The towline on a leg whose depth is known. */
export interface LegLine {
  leg: Leg;
  speedKnots: number;
  depthM: number;
  isCharted: boolean;
  /** The grid says only "this deep or more", so more line may clear. */
  isBeyondGrid: boolean;
  lowTension: Figure;
  /** Of main towline, however much is carried. */
  clearM: number;
  /** The lesser of that and the length carried. */
  outM: number;
  /** The stretch with the highest sea, and that sea. */
  roughest: Pace;
  waveHeightM: number;
  meanTension: Figure;
  /** Undefined where no line clears. */
  peakKN: number | undefined;
  isShort: boolean;
  isStiff: boolean;
}

export interface LineSetting {
  line: Line;
  /** The tug that pulls this line, and the tows that it draws. */
  convoy: Convoy;
  /** Of their resistance, where other tugs take the rest. */
  share: number;
  /** A planned speed above this cannot be made, and so cannot lift the line. */
  fastestKnots: number;
  typedLowKN: Gear['mainTowline']['lowTensionKN'];
  clearanceM: number;
  ruleLengthM: number;
  strengthKN: number | undefined;
  designWaveHeightM: number;
}

const OWN_LOW_TENSION = override('The low tension is the user’s own figure.');
const LOW_TENSION = estimate(
  'The low tension is the tow’s still-water resistance at the leg’s planned speed, or at what the tug can make if that is less, with a clean hull and less ISC’s margin, and at most a quarter of the bollard pull. Slowing, turning or a following wind slackens the line further: shorten it first, or type a lower tension.',
);
/** Keeps the line solvable for a tow that has next to no resistance. */
const LEAST_TENSION_KN = 0.1;

function lowTensionAt({ convoy, share, typedLowKN }: LineSetting, speedKnots: number): Figure {
  if (typedLowKN !== undefined) return figure(given('Low tension', 'H0', typedLowKN, 'kN'), OWN_LOW_TENSION);
  // An allowance or a margin on resistance would here lift the line, and flatter its clearance.
  const clean = eachTow(convoy.body).map((tow) => headForces({ ...tow, foulingPercent: 0 }, CALM, speedKnots).water);
  const values = {
    Fc: Math.max(LEAST_TENSION_KN, share * sumOf(clean, ({ value }) => value)),
    BP: convoy.tug.bollardPullKN,
  };
  const lowKN = Math.min(values.Fc / RESISTANCE_MARGIN, values.BP / 4);
  return figure(
    step('Low tension', `H0 = min(Fc / ${RESISTANCE_MARGIN}, BP / 4)`, values, lowKN, 'kN'),
    given(
      `Water force ${share < 1 ? 'that this tug takes' : 'on the tow'} at ${formatBrief(speedKnots)} kn`,
      'Fc',
      values.Fc,
      'kN',
    ),
    ...clean.flatMap(({ assumptions }) => assumptions),
    LOW_TENSION,
  );
}

const rememberedMean = memory<Figure>(500);
/** Stands for a line's figures, and owns its solutions, which so outlast other edits. */
const rememberedLine = memory<object>(16);
/** For one tension, the longest line by its sag; for one tension and sea, the peak by the length out. */
const rememberedSolutions = memory<Map<number, number>>(1000);
const MOST_SOLUTIONS = 5000;

/** Rounded up to 0.1 m, which lets neighbouring legs share their solution. */
const yearHeightM = oncePerObject((scatter: Scatter) => Math.ceil(returnHeightM(scatter, 1) * 10 - 1e-9) / 10);

function roughestByLeg(paces: readonly Pace[]): Map<Leg, Pace> {
  const roughest = new Map<Leg, Pace>();
  for (const pace of paces) {
    const other = roughest.get(pace.leg);
    if (!other || yearHeightM(pace.sea.scatter) > yearHeightM(other.sea.scatter)) roughest.set(pace.leg, pace);
  }
  return roughest;
}

/** Every leg, with its line where it has a length and a depth. */
export function legLines(
  setting: LineSetting,
  depths: readonly LegDepth[],
  paces: readonly Pace[],
): { leg: Leg; worked: LegLine | undefined }[] {
  const { line, convoy, clearanceM, ruleLengthM, strengthKN } = setting;
  const { tug } = convoy;
  const parts = paidOut(line, 0);
  const solutions = rememberedLine(legLines, JSON.stringify(parts), () => ({}));
  const roughestOn = roughestByLeg(paces);
  function solverOf(key: string, solve: (lengthM: number) => number): (lengthM: number) => number {
    const solved = rememberedSolutions(solutions, key, () => new Map());
    return (lengthM) => recall(solved, lengthM, MOST_SOLUTIONS, solve);
  }
  const slackAt = oncePerValue((speedKnots: number) => {
    const lowTension = lowTensionAt(setting, speedKnots);
    const lowKN = lowTension.value;
    return { lowTension, longestFor: solverOf(`${lowKN}`, (sagM) => longestClearM(parts, lowKN, sagM)) };
  });
  const calmPull = figure(given('Bollard pull', 'P0', tug.bollardPullKN, 'kN'));
  const tautIn = oncePerValue((waveHeightM: number) => {
    const meanTension = rememberedMean(tug, waveHeightM, () => pullInSea(tug, calmPull, waveHeightM));
    const peakFor = solverOf(`${meanTension.value} ${waveHeightM}`, (outM) =>
      surgedTensionKN(paidOut(parts, outM), meanTension.value, SURGE_PER_HS * waveHeightM),
    );
    return { meanTension, peakFor };
  });
  const allOutM = carriedM(line);
  return depths.map(({ leg, leastM: depthM, isCharted }) => {
    const roughest = roughestOn.get(leg);
    if (depthM === undefined || !roughest) return { leg, worked: undefined };
    const speedKnots = Math.min(leg.speedKnots ?? 0, setting.fastestKnots);
    const waveHeightM = Math.min(yearHeightM(roughest.sea.scatter), setting.designWaveHeightM);
    const { lowTension, longestFor } = slackAt(speedKnots);
    const { meanTension, peakFor } = tautIn(waveHeightM);
    const clearM = longestFor(depthM - clearanceM);
    const outM = Math.min(clearM, allOutM);
    const peakKN = outM > 0 ? peakFor(outM) : undefined;
    const isBeyondGrid = !isCharted && depthM >= DEEPEST_HELD_M;
    const worked: LegLine = {
      leg,
      roughest,
      speedKnots,
      depthM,
      isCharted,
      waveHeightM,
      isBeyondGrid,
      lowTension,
      clearM,
      outM,
      meanTension,
      peakKN,
      isShort: clearM < ruleLengthM - 1e-9 && !isBeyondGrid,
      isStiff: peakKN !== undefined && strengthKN !== undefined && PEAK_FACTOR * peakKN > strengthKN,
    };
    return { leg, worked };
  });
}
