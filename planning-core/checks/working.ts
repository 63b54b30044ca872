import { formatBrief, withUnit } from '../text/format.ts';

/** One line of working. Angles in a formula are in degrees. A looked-up or entered value has no formula. */
export interface Step {
  label: string;
  symbol: string;
  formula: string | null;
  values: Record<string, number>;
  result: number;
  unit: string;
}

/**
 * What a result rests on besides the clause: a reading of unclear wording, an estimate in place of an input, a
 * planning method, the user's own figure in place of a calculated one, or a figure not checked against its source.
 */
export interface Assumption {
  kind: 'interpretation' | 'estimate' | 'method' | 'override' | 'unverified';
  text: string;
}

/** A value with its explanation. */
export interface Figure {
  value: number;
  working: Step[];
  assumptions: Assumption[];
}

/** `equation` is "symbol = formula", or a bare symbol. `values` holds each symbol of the formula. */
export function step(
  label: string,
  equation: string,
  values: Record<string, number>,
  result: number,
  unit: string,
): Step {
  const equals = equation.indexOf(' = ');
  const symbol = equals < 0 ? equation : equation.slice(0, equals);
  const formula = equals < 0 ? null : equation.slice(equals + 3);
  return { label, symbol, formula, values, result, unit };
}

export const given = (label: string, symbol: string, value: number, unit: string): Step =>
  step(label, symbol, {}, value, unit);

/** The lists are short, and for those a search is several times quicker than a Set. */
export function addNew<Item>(list: Item[], items: readonly Item[]): Item[] {
  for (const item of items) if (!list.includes(item)) list.push(item);
  return list;
}

/** A figure whose value is the result of `last`, explained by what came `before`. */
export function figure(last: Step, ...before: (Figure | Step | Assumption | false | undefined)[]): Figure {
  const working: Step[] = [];
  const assumptions: Assumption[] = [];
  for (const part of before) {
    if (!part) continue;
    if ('working' in part) {
      addNew(working, part.working);
      addNew(assumptions, part.assumptions);
    } else if ('kind' in part) {
      if (!assumptions.includes(part)) assumptions.push(part);
    } else if (!working.includes(part)) working.push(part);
  }
  working.push(last);
  return { value: last.result, working, assumptions };
}

export const estimate = (text: string): Assumption => ({ kind: 'estimate', text });
export const method = (text: string): Assumption => ({ kind: 'method', text });
export const override = (text: string): Assumption => ({ kind: 'override', text });
export const unverified = (text: string): Assumption => ({ kind: 'unverified', text });

export const ASSUMPTION_LABELS: Record<Assumption['kind'], string> = {
  interpretation: 'Interpretation',
  estimate: 'Estimate',
  method: 'Method',
  override: 'User’s figure',
  unverified: 'Not verified',
};

/** "R = a × b = 2 × 3 = 6 kN". The numbers are put into the formula here, so that no rule types them twice. */
export function stepText({ symbol, formula, values, result, unit }: Step): string {
  const substituted = formula?.replace(/\p{L}[\p{L}\d]*/gu, (name) => {
    const value = Object.hasOwn(values, name) ? values[name] : undefined;
    if (value === undefined) return name;
    return value < 0 ? `(${formatBrief(value)})` : formatBrief(value);
  });
  const parts = [symbol, formula, substituted === formula ? null : substituted, withUnit(formatBrief(result), unit)];
  return parts.filter(Boolean).join(' = ');
}

/** The sum of figures that each end in a step with a symbol of its own. */
export function total(label: string, symbol: string, unit: string, terms: readonly Figure[]): Figure {
  const values: Record<string, number> = {};
  let formula: string | null = null;
  let result = 0;
  for (const term of terms) {
    const name = symbolOf(term);
    values[name] = term.value;
    formula = formula === null ? name : `${formula} + ${name}`;
    result += term.value;
  }
  return figure({ label, symbol, formula, values, result, unit }, ...terms);
}

export const symbolOf = ({ working }: Figure): string => working.at(-1)?.symbol ?? '';
