import { sumOf } from '../numeric.ts';
import { oncePerObject } from '../remembered.ts';

/** How often one pair of significant wave height and zero-crossing period occurs, in any unit. */
export interface SeaState {
  heightM: number;
  periodS: number;
  weight: number;
}

export type Scatter = readonly SeaState[];

/** The same diagram with weights that add up to 1. */
export function normalised(scatter: Scatter): Scatter {
  const total = sumOf(scatter, (cell) => cell.weight);
  return scatter.filter((cell) => cell.weight > 0).map((cell) => ({ ...cell, weight: cell.weight / total }));
}

export interface MeanSea {
  meanHeightM: number;
  meanPeriodS: number;
}

export function meanSea(scatter: Scatter): MeanSea {
  let [total, heights, periods] = [0, 0, 0];
  for (const { heightM, periodS, weight } of scatter) {
    total += weight;
    heights += weight * heightM;
    periods += weight * periodS;
  }
  return { meanHeightM: heights / total, meanPeriodS: periods / total };
}

/** The weight at each height, lowest first. */
export function heightClasses(scatter: Scatter): { heightM: number; weight: number }[] {
  const byHeight = new Map<number, { heightM: number; weight: number }>();
  let last: { heightM: number; weight: number } | undefined;
  for (const { heightM, weight } of scatter) {
    if (last?.heightM !== heightM) byHeight.set(heightM, (last = byHeight.get(heightM) ?? { heightM, weight: 0 }));
    last.weight += weight;
  }
  return [...byHeight.values()].sort((a, b) => a.heightM - b.heightM);
}

/** The classes of every built-in diagram. Each stands at its middle. */
export const HEIGHT_CLASS_M = 0.5;
export const CLASS_HEIGHTS_M = Array.from({ length: 44 }, (_, index) => (index + 0.5) * HEIGHT_CLASS_M);
export const CLASS_PERIODS_S = Array.from({ length: 20 }, (_, index) => index + 1.5);

/** A diagram's cells in those classes, by their place in a table of them, and its other cells. */
interface Tabled {
  places: Uint16Array;
  weights: Float64Array;
  others: SeaState[];
}

const tabled = oncePerObject((scatter: Scatter): Tabled => {
  const [places, weights, others]: [number[], number[], SeaState[]] = [[], [], []];
  for (const cell of scatter) {
    const row = Math.floor(cell.heightM / HEIGHT_CLASS_M);
    const column = Math.floor(cell.periodS) - 1;
    if (CLASS_HEIGHTS_M[row] !== cell.heightM || CLASS_PERIODS_S[column] !== cell.periodS) others.push(cell);
    else {
      places.push(row * CLASS_PERIODS_S.length + column);
      weights.push(cell.weight);
    }
  }
  return { places: new Uint16Array(places), weights: new Float64Array(weights), others };
});

export interface Stay {
  /** Normalised. */
  scatter: Scatter;
  hours: number;
}

/** The mean over time of a figure of each diagram. For a mean or a share, that is the same figure of their blend. */
export const meanOverStays = (stays: readonly Stay[], figureOf: (scatter: Scatter) => number): number =>
  sumOf(stays, ({ scatter, hours }) => hours * figureOf(scatter)) / sumOf(stays, ({ hours }) => hours);

const meanOf = oncePerObject(meanSea);

export function meanSeaOver(stays: readonly Stay[]): MeanSea {
  return {
    meanHeightM: meanOverStays(stays, (scatter) => meanOf(scatter).meanHeightM),
    meanPeriodS: meanOverStays(stays, (scatter) => meanOf(scatter).meanPeriodS),
  };
}

function addTo(table: Float64Array, { places, weights }: Tabled, share: number): void {
  for (let index = 0; index < places.length; index++) {
    const place = places[index] ?? 0;
    table[place] = (table[place] ?? 0) + (weights[index] ?? 0) * share;
  }
}

/** One diagram from several normalised ones, each counted by the hours spent under it. */
export function blendByTime(stays: readonly Stay[]): Scatter {
  const totalHours = sumOf(stays, (stay) => stay.hours);
  const table = new Float64Array(CLASS_HEIGHTS_M.length * CLASS_PERIODS_S.length);
  const otherRows = new Map<number, Map<number, SeaState>>();
  for (const { scatter, hours } of stays) {
    const own = tabled(scatter);
    const share = hours / totalHours;
    addTo(table, own, share);
    for (const { heightM, periodS, weight } of own.others) {
      const row = otherRows.get(heightM) ?? new Map<number, SeaState>();
      const cell = row.get(periodS) ?? { heightM, periodS, weight: 0 };
      cell.weight += weight * share;
      otherRows.set(heightM, row.set(periodS, cell));
    }
  }
  const blend: SeaState[] = [];
  let place = 0;
  for (const heightM of CLASS_HEIGHTS_M) {
    for (const periodS of CLASS_PERIODS_S) {
      const weight = table[place++] ?? 0;
      if (weight !== 0) blend.push({ heightM, periodS, weight });
    }
  }
  for (const row of otherRows.values()) blend.push(...row.values());
  return blend;
}

/** One diagram that passes every height as often as whichever of two normalised ones passes it more often. */
export function roughestOf(a: Scatter, b: Scatter): Scatter {
  const cellsAt = (scatter: Scatter, heightM: number): SeaState[] => scatter.filter((cell) => cell.heightM === heightM);
  const weightOf = (cells: SeaState[]): number => sumOf(cells, ({ weight }) => weight);
  let [aboveA, aboveB, above] = [0, 0, 0];
  return [...new Set([...a, ...b].map(({ heightM }) => heightM))]
    .sort((low, high) => high - low)
    .flatMap((heightM) => {
      const [inA, inB] = [cellsAt(a, heightM), cellsAt(b, heightM)];
      [aboveA, aboveB] = [aboveA + weightOf(inA), aboveB + weightOf(inB)];
      const [cells, share] = [aboveA >= aboveB ? inA : inB, Math.max(aboveA, aboveB) - above];
      above += share;
      return share > 0 ? cells.map((cell) => ({ ...cell, weight: (cell.weight * share) / weightOf(cells) })) : [];
    });
}
