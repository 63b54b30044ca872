import { atLeast, type Comparison, type Finding } from '../checks/finding.ts';
import { allKnown, ifKnown, known, missing, type Missing } from '../checks/missing.ts';
import { figure, given, step, symbolOf, type Assumption, type Figure } from '../checks/working.ts';
import type { FieldPath } from '../plan/plan-schema.ts';
import { formatQuantity } from '../text/format.ts';

export type Worked = Figure | Missing;

export const enteredForce = (label: string, symbol: string, forceKN: number | undefined, field: FieldPath): Worked =>
  forceKN === undefined ? missing(field) : figure(given(label, symbol, forceKN, 'kN'));

export const timesForce = (label: string, factor: number, force: Worked, ...restsOn: Assumption[]): Worked =>
  ifKnown(force, (base) => {
    const symbol = symbolOf(base);
    const line = step(label, `F = ${factor} × ${symbol}`, { [symbol]: base.value }, factor * base.value, 'kN');
    return figure(line, base, ...restsOn);
  });

export const greatestForce = (label: string, forces: Worked[]): Worked =>
  ifKnown(allKnown(forces), (all) => {
    if (all.length === 1 && all[0]) return all[0];
    const values = Object.fromEntries(all.map((force) => [symbolOf(force), force.value]));
    const equation = `Fmax = max(${Object.keys(values).join(', ')})`;
    return figure(step(label, equation, values, Math.max(...all.map(({ value }) => value)), 'kN'), ...all);
  });

/** To a tenth, so that a figure equal to the printed limit passes. */
export const roundedDown = (limit: number): number => Math.floor(limit * 10 + 1e-7) / 10;

export interface Ceiling extends Omit<Comparison, 'required' | 'provided'> {
  /** Undefined stands for the subject's own field being blank. */
  value: number | undefined;
  limit: Worked;
}

/** An upper limit. As in every check of that kind, the limit is what is provided and the tug's figure is required of it. */
export function atMost({ value, limit, ...subject }: Ceiling): Finding {
  const { title, unit, field } = subject;
  const most = formatQuantity(roundedDown(known(limit)?.value ?? 0), unit, 'kN');
  const finding = atLeast({
    remedy: () => `It is over the limit. Bring it down to ${most} or less.`,
    ...subject,
    required: value === undefined ? missing(field) : figure(given(title, 'Given', value, unit)),
    provided: limit,
  });
  return finding.status === 'pass' ? { ...finding, message: `It is within the upper limit of ${most}.` } : finding;
}

export const fixedLimit = (label: string, value: number, unit: string): Figure =>
  figure(given(label, 'Limit', value, unit));
