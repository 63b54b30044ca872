import { estimate } from '../checks/working.ts';
import { sumOf } from '../numeric.ts';
import { oncePerObject } from '../remembered.ts';
import { heightClasses, type Scatter } from './scatter.ts';

/** The sea states of one month, at three hours each. */
const STATES_IN_MONTH = 8766 / 12 / 3;
const UPPER_SHARE = 0.1;
/** The mean time that the sea stays above a limit once it has passed it. */
const SPELL_HOURS = 12;

export const RETURN_LEVELS = estimate(
  'The 1-year and 10-year seas are the Hs of one three-hour sea state in one, and in ten, such months, where the route is roughest. Beyond the highest sea in the statistics the tail is extended exponentially. Tropical cyclones may exceed them.',
);
export const CHANCE_OF_LIMIT = estimate(
  `The chance of meeting the limit is for a tow that neither waits nor shelters, and takes the sea to stay above the limit for ${SPELL_HOURS} h at a time. It counts waves only.`,
);

/** Each height with the share of time above it, half of its own class included. */
type Tail = { heightM: number; above: number }[];

const tailOf = oncePerObject((scatter: Scatter): Tail => {
  let higher = 0;
  return heightClasses(scatter)
    .reverse()
    .map(({ heightM, weight }) => ({ heightM, above: (higher += weight) - weight / 2 }))
    .reverse();
});

/** The mean excess of the highest tenth, which is the scale of an exponential tail. */
function tailScaleM(scatter: Scatter): number {
  const tail = tailOf(scatter);
  const thresholdM = (tail.findLast(({ above }) => above >= UPPER_SHARE) ?? tail[0])?.heightM ?? 0;
  const upper = scatter.filter(({ heightM }) => heightM > thresholdM);
  const meanExcessM =
    sumOf(upper, ({ heightM, weight }) => weight * (heightM - thresholdM)) / sumOf(upper, ({ weight }) => weight);
  return meanExcessM || UPPER_SHARE * thresholdM;
}

/** The share of time that Hs is above `limitM`, in a normalised scatter diagram. */
export function shareAbove(scatter: Scatter, limitM: number): number {
  const tail = tailOf(scatter);
  const [lowest, highest] = [tail[0], tail.at(-1)];
  if (!lowest || !highest || limitM < lowest.heightM) return 1;
  const above = tail.findIndex(({ heightM }) => heightM > limitM);
  const [low, high] = [tail[above - 1], tail[above]];
  if (!low || !high) return highest.above * Math.exp(-(limitM - highest.heightM) / tailScaleM(scatter));
  return low.above * (high.above / low.above) ** ((limitM - low.heightM) / (high.heightM - low.heightM));
}

/** The Hs reached once in `years` of a month that has these statistics. */
export function returnHeightM(scatter: Scatter, years: number): number {
  const share = 1 / (years * STATES_IN_MONTH);
  const tail = tailOf(scatter);
  const rare = tail.findIndex(({ above }, index) => index > 0 && above <= share);
  const [low, high] = rare < 0 ? [tail.at(-1)] : [tail[rare - 1], tail[rare]];
  if (!low) return NaN;
  if (!high) return low.heightM + tailScaleM(scatter) * Math.log(low.above / share);
  return low.heightM + ((high.heightM - low.heightM) * Math.log(low.above / share)) / Math.log(low.above / high.above);
}

/** Of being above the limit at the start, or of a spell above it beginning on the way. */
export function chanceOfExceeding(stretches: readonly { share: number; hours: number }[]): number {
  const spells = sumOf(stretches, ({ share, hours }) => (share * hours) / (SPELL_HOURS * Math.max(1e-9, 1 - share)));
  return 1 - (1 - (stretches[0]?.share ?? 0)) * Math.exp(-spells);
}
