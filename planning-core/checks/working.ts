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

export interface Explanation {
  readonly working: readonly Step[];
  readonly assumptions: readonly Assumption[];
}

/**
 * A value with its explanation, which is written out when first read: few are, and writing them all would be most of an
 * assessment's work. What `explain` reads must not change meanwhile.
 */
export class Figure implements Explanation {
  declare readonly value: number;
  declare private source: Explanation | ((value: number) => Explanation);

  constructor(value: number, explain: (value: number) => Explanation) {
    this.value = value;
    this.source = explain;
  }

  private written(): Explanation {
    return typeof this.source === 'function' ? (this.source = this.source(this.value)) : this.source;
  }

  get working(): readonly Step[] {
    return this.written().working;
  }

  get assumptions(): readonly Assumption[] {
    return this.written().assumptions;
  }

  toJSON(): Explanation & { value: number } {
    return { value: this.value, working: this.working, assumptions: this.assumptions };
  }
}

/** The same where there is no value. */
export const laterExplanation = (explain: () => Explanation): Explanation => new Figure(0, explain);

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

type Ground = Explanation | Step | Assumption | false | undefined;

/** The steps and assumptions of all of `parts`, in order and each once. */
export function joined(parts: readonly Ground[]): { working: Step[]; assumptions: Assumption[] } {
  const working: Step[] = [];
  const assumptions: Assumption[] = [];
  for (const part of parts) {
    if (!part) continue;
    if ('working' in part) {
      addNew(working, part.working);
      addNew(assumptions, part.assumptions);
    } else if ('kind' in part) {
      if (!assumptions.includes(part)) assumptions.push(part);
    } else if (!working.includes(part)) working.push(part);
  }
  return { working, assumptions };
}

/** A figure whose value is the result of `last`, explained by what came `before`. */
export const figure = (last: Step, ...before: Ground[]): Figure =>
  new Figure(last.result, () => {
    const explanation = joined(before);
    explanation.working.push(last);
    return explanation;
  });

/** For code that runs for every cargo item or leg: the step too is made only when read. `explain` is given the value. */
export const explainedLater = (value: number, explain: (value: number) => Explanation): Figure =>
  new Figure(value, explain);

export const restingOn = (base: Figure, assumptions: readonly Assumption[]): Figure =>
  new Figure(base.value, () => ({ working: base.working, assumptions }));

export const withAssumption = (base: Figure, ...more: (Assumption | undefined)[]): Figure =>
  new Figure(base.value, () => ({
    working: base.working,
    assumptions: [...base.assumptions, ...more.filter((assumption) => assumption !== undefined)],
  }));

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
  let result = 0;
  for (const term of terms) result += term.value;
  return new Figure(result, () => {
    const values = Object.fromEntries(terms.map((term) => [symbolOf(term), term.value]));
    const formula = terms.map(symbolOf).join(' + ') || null;
    return figure({ label, symbol, formula, values, result, unit }, ...terms);
  });
}

export const symbolOf = ({ working }: Figure): string => working.at(-1)?.symbol ?? '';
