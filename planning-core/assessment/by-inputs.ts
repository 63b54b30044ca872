import { memory } from '../remembered.ts';

export interface ByInputs<Args extends unknown[], Result> {
  (...args: Args): Result;
  /** These two let a test show that nothing else bears on the result. */
  keyOf: (...args: Args) => string;
  afresh: (...args: Args) => Result;
}

/** Room for every vessel of a formation, in a few plans that are being compared. */
const MOST_KEPT = 32;

/** `work`, remembered by the content of its inputs. `inputsOf` must list all that it reads, as plain data. */
export function byInputs<Args extends unknown[], Result>(
  inputsOf: (...args: NoInfer<Args>) => unknown[],
  work: (...args: Args) => Result,
): ByInputs<Args, Result> {
  const remembered = memory<Result>(MOST_KEPT);
  const keyOf = (...args: Args): string => JSON.stringify(inputsOf(...args));
  const recalled = (...args: Args): Result => remembered(work, keyOf(...args), () => work(...args));
  return Object.assign(recalled, { keyOf, afresh: work });
}
