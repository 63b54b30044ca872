import { figure, step, type Figure } from '../../checks/working.ts';

/** BKI Table 2.1. */
export function bkiTestLoad(pull: Figure): Figure {
  const T = pull.value;
  let [formula, loadKN] = ['1.33 × T', 1.33 * T];
  if (T <= 500) [formula, loadKN] = ['2 × T', 2 * T];
  else if (T <= 1500) [formula, loadKN] = ['T + 500', T + 500];
  return figure(step('Test load', `PL = ${formula}`, { T }, loadKN, 'kN'), pull);
}

/** BKI 2.B.1.4: how far above the horizontal the line may lead when a hook and its seating are dimensioned. */
export const bkiLeadDeg = (testLoadKN: number): number => (testLoadKN <= 500 ? 60 : 45);
