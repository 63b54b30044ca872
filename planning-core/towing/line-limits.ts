import { clamp } from '../numeric.ts';
import { hang, hangAcross, sagOf, type Segment } from './catenary.ts';
import { paidOut } from './line-parts.ts';

/** The longest towline that a plan can hold. */
export const LONGEST_LINE_M = 5000;

/** After so many guesses the bracket is halved instead. */
const MOST_GUESSES = 8;

/** The most main towline, in whole metres, that sags no more than `sagM`. 0 where the rest of the rig already does. */
export function longestClearM(line: readonly Segment[], horizontalKN: number, sagM: number): number {
  if (sagM <= 0) return 0;
  const tried = paidOut(line, 0);
  const [main] = tried;
  if (!main) throw new Error('A line has a main towline');
  const a = horizontalKN / main.submergedWeightKNPerM;
  // That of a line of one weight, with no stretch. The true length grows almost in step with it.
  const uniformM = (sag: number): number => 2 * Math.sqrt(sag * (sag + 2 * a));
  const wantedM = uniformM(sagM);
  let clearsM = 0;
  let foulsM = LONGEST_LINE_M + 1;
  let guessM = wantedM;
  for (let round = 0; foulsM - clearsM > 1; round++) {
    const isGuessing = round < MOST_GUESSES && Number.isFinite(guessM);
    const outM = clamp(Math.floor(isGuessing ? guessM : (clearsM + foulsM) / 2), clearsM + 1, foulsM - 1);
    main.lengthM = outM;
    const sag = sagOf(tried, horizontalKN);
    if (sag <= sagM) clearsM = outM;
    else foulsM = outM;
    guessM = outM + wantedM - uniformM(sag);
  }
  return clearsM;
}

const MOST_ROUNDS = 12;

/** The tension at the ends once they are drawn `surgeM` farther apart: the line lifts, and stretches. */
export function surgedTensionKN(line: readonly Segment[], meanKN: number, surgeM: number): number {
  let last = hang(line, meanKN);
  const spanM = last.spanM + surgeM;
  // The span is concave in the tension, so the secant method rises to the root from below.
  let next = hang(line, 1.01 * meanKN);
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const riseKN = ((spanM - next.spanM) * (next.horizontalKN - last.horizontalKN)) / (next.spanM - last.spanM);
    if (Math.abs(riseKN) < 1e-9 * next.horizontalKN) return next.endTensionKN;
    if (!(next.horizontalKN + riseKN >= meanKN && riseKN < Infinity)) break;
    last = next;
    next = hang(line, next.horizontalKN + riseKN);
  }
  return hangAcross(line, spanM, 0, meanKN).endTensionKN;
}
