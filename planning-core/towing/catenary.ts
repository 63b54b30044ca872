import { findZero } from '../numeric.ts';

/** A uniform part of a line. It may be weightless, and its stiffness may be infinite. */
export interface Segment {
  /** Unstretched. */
  lengthM: number;
  submergedWeightKNPerM: number;
  axialStiffnessKN: number;
}

/** An elastic line hanging clear of the bottom. Each vertical force is the load on that end's support. */
export interface Catenary {
  horizontalKN: number;
  startVerticalKN: number;
  endVerticalKN: number;
  /** The greater of the two ends'. */
  endTensionKN: number;
  spanM: number;
  /** Of the lowest point, below the start. */
  sagM: number;
}

export type Offset = [alongM: number, downM: number];

const tensionKN = (H: number, V: number): number => Math.sqrt(H * H + V * V);

/** Over the first `s` metres of a segment that starts with V of weight carried. This form holds for no weight too. */
function dropM({ submergedWeightKNPerM: w, axialStiffnessKN: EA }: Segment, H: number, V: number, s: number): number {
  return s * (2 * V - w * s) * (1 / (tensionKN(H, V) + tensionKN(H, V - w * s)) + 1 / (2 * EA));
}

function reachM({ submergedWeightKNPerM: w, axialStiffnessKN: EA }: Segment, H: number, V: number, s: number): number {
  const isStraight = w * s < 1e-7 * H;
  return H * (s / EA + (isStraight ? s / tensionKN(H, V) : (Math.asinh(V / H) - Math.asinh((V - w * s) / H)) / w));
}

const weightKN = ({ lengthM, submergedWeightKNPerM }: Segment): number => lengthM * submergedWeightKNPerM;

const MOST_ROUNDS = 100;

/** The load on the start that brings the far end to its height: Newton's method, held within a bracket. */
function startLoadKN(line: readonly Segment[], H: number, riseM: number): number {
  let totalM = 0;
  let startKN = 0;
  for (const segment of line) {
    totalM += segment.lengthM;
    startKN += weightKN(segment) / 2;
  }
  let low = -Infinity;
  let high = Infinity;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    let V = startKN;
    let errorM = riseM;
    let slope = 0;
    for (const segment of line) {
      const { lengthM, submergedWeightKNPerM: w, axialStiffnessKN: EA } = segment;
      const next = V - w * lengthM;
      const T = tensionKN(H, V);
      errorM += dropM(segment, H, V, lengthM);
      slope +=
        lengthM / EA +
        (V - next < 1e-7 * H ? (lengthM * H * H) / (T * T * T) : (V / T - next / tensionKN(H, next)) / w);
      V = next;
    }
    if (Math.abs(errorM) <= 1e-11 * totalM) return startKN;
    if (errorM > 0) high = startKN;
    else low = startKN;
    const stepped = startKN - errorM / slope;
    // Steps from side to side of a sharp bend would close the bracket only slowly.
    startKN = Math.abs(stepped - startKN) <= (high - low) / 2 ? stepped : (low + high) / 2;
  }
  return startKN;
}

function sagFrom(line: readonly Segment[], H: number, V: number): number {
  let sagM = 0;
  for (const segment of line) {
    // The line falls for as long as the start carries its weight.
    if (V > 0) sagM += dropM(segment, H, V, Math.min(segment.lengthM, V / segment.submergedWeightKNPerM));
    V -= weightKN(segment);
  }
  return sagM;
}

/** With both ends at one level. */
export const sagOf = (line: readonly Segment[], horizontalKN: number): number =>
  sagFrom(line, horizontalKN, startLoadKN(line, horizontalKN, 0));

/** The line under a horizontal tension, with its far end `riseM` above its start. */
export function hang(line: readonly Segment[], horizontalKN: number, riseM = 0): Catenary {
  const startVerticalKN = startLoadKN(line, horizontalKN, riseM);
  let V = startVerticalKN;
  let spanM = 0;
  for (const segment of line) {
    spanM += reachM(segment, horizontalKN, V, segment.lengthM);
    V -= weightKN(segment);
  }
  const endTensionKN = tensionKN(horizontalKN, Math.max(Math.abs(startVerticalKN), Math.abs(V)));
  const sagM = sagFrom(line, horizontalKN, startVerticalKN);
  return { horizontalKN, startVerticalKN, endVerticalKN: -V, endTensionKN, spanM, sagM };
}

const [SLACKEST_KN, TAUTEST_KN] = [1e-3, 1e8];

/** The line between two points. The search is on the logarithm of the tension, which may be of any size. */
export function hangAcross(line: readonly Segment[], spanM: number, riseM = 0, leastKN = SLACKEST_KN): Catenary {
  const at = (logKN: number): Catenary => hang(line, Math.exp(logKN), riseM);
  const [low, top] = [Math.log(leastKN), Math.log(TAUTEST_KN)];
  let high = low + 1;
  while (high < top && at(high).spanM < spanM) high += 1;
  return at(findZero((logKN) => spanM - at(logKN).spanM, high - 1, high));
}

/** Points along each segment, from the start of the line. */
export function shapeOf(
  line: readonly Segment[],
  { horizontalKN, startVerticalKN }: Catenary,
  steps: number,
): Offset[][] {
  let [alongM, downM, V] = [0, 0, startVerticalKN];
  return line.map((segment) => {
    const at = (s: number): Offset => [
      alongM + reachM(segment, horizontalKN, V, s),
      downM + dropM(segment, horizontalKN, V, s),
    ];
    const points = Array.from({ length: steps + 1 }, (_, index) => at((segment.lengthM * index) / steps));
    [alongM, downM] = at(segment.lengthM);
    V -= weightKN(segment);
    return points;
  });
}
