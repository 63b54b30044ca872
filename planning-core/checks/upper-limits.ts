/**
 * In a check against an upper limit, `provided` holds the limit and `required` the figure that must stay under it, so that
 * utilisation means the same in every check. Such a check is known by its id, which an approval's stored results keep too.
 */
import { formatQuantity } from '../text/format.ts';
import type { ForceUnit } from '../units.ts';
import type { Check } from './check.ts';

const UPPER_LIMIT_IDS = [
  /\.(winch|escort-winch|hook)\.max-[a-z-]+$/,
  /\.pull-test\.(trim|wind|current|accuracy|output|design-pull)$/,
  /\.escort\.(speed|[\w-]+\.(heel|freeboard))$/,
  /^(lr|bv)\.(part|tow-tripping)\./,
  /\.tug\.(restriction|range)$/,
  /\.area\.(limit|mild)$/,
  /\.motions\.(roll|drifting)$/,
  /\.formation\.(duration|tug-count|ice)$/,
  /\.(speed\.greatest|shelter\.forecast|catenary\.seabed)$/,
];

export const isUpperLimit = (id: string): boolean => UPPER_LIMIT_IDS.some((pattern) => pattern.test(id));

export type CheckFigures = Pick<Check, 'id' | 'required' | 'provided' | 'unit'>;

/** For the columns Required and Provided. */
export function figureCells({ id, required, provided, unit }: CheckFigures, forceUnit: ForceUnit): [string, string] {
  const shown = (value: number | null): string => formatQuantity(value, unit, forceUnit);
  if (!isUpperLimit(id)) return [shown(required), shown(provided)];
  return [provided === null ? shown(null) : `max. ${shown(provided)}`, shown(required)];
}

/** "required 900 m, provided 700 m" or "limit 5 m/s, actual 3.5 m/s". Empty for a check with no figures. */
export function comparedText(
  { id, required, provided }: CheckFigures,
  shown: (value: number | null) => string,
): string {
  if (required === null && provided === null) return '';
  const [demand, supply] = [shown(required), shown(provided)];
  return isUpperLimit(id) ? `limit ${supply}, actual ${demand}` : `required ${demand}, provided ${supply}`;
}

export const figuresText = (check: CheckFigures, forceUnit: ForceUnit): string =>
  comparedText(check, (value) => formatQuantity(value, check.unit, forceUnit));
