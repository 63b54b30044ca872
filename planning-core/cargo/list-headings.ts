import { InputError } from '../input-error.ts';
import { quoted } from '../text/number-text.ts';

/** The headings that each input goes by, in lower case and without punctuation. */
const HEADINGS = {
  name: /^(cargo |item )?(name|description)$|^designation$/,
  massT: /^(gross |unit )?(mass|weight|wt)$/,
  lengthM: /^(length|l)$/,
  breadthM: /^(breadth|width|b|w)$/,
  heightM: /^(height( above deck)?|h)$/,
  cogAboveDeckM:
    /^(vcg|cog height|cog z)( above (deck|base))?$|^(cog|cent(re|er) of (mass|gravity)) above (deck|base)$/,
  xM: /^(x|forward of cent(re|er) of flotation)$/,
  yM: /^(y|to starboard( of cent(re|er)line)?)$/,
  supportBreadthM: /^(support (breadth|width)|(breadth|width) over supports)$/,
  supportLengthM: /^(support length|length over supports)$/,
  quantity: /^(qty|quantity|pcs|pieces|count)$/,
} as const;

/** These name an item only where no column is a name or description: beside one, they hold its number. */
const LESSER_NAMES = /^(item|cargo)$/;

export type ListKey = keyof typeof HEADINGS;

const TONNES_IN = {
  t: 1,
  te: 1,
  mt: 1,
  tonne: 1,
  tonnes: 1,
  kg: 0.001,
  kgs: 0.001,
  lb: 0.00045359237,
  lbs: 0.00045359237,
};
const METRES_IN = { m: 1, metres: 1, meters: 1, cm: 0.01, mm: 0.001, ft: 0.3048, feet: 0.3048, in: 0.0254 };

/** Some are known only to be refused: a ton may be short, long or metric. */
export const looksLikeUnit = (text: string): boolean =>
  Object.hasOwn(TONNES_IN, text) || Object.hasOwn(METRES_IN, text) || /^(tons?|st|lt|kn|kips?)$/.test(text);

/** What one of `unit` is in the unit that `key` is stored in. */
export function unitFactor(key: ListKey, unit: string): number {
  const factors: Record<string, number> = key === 'massT' ? TONNES_IN : METRES_IN;
  const factor = Object.hasOwn(factors, unit) ? factors[unit] : undefined;
  if (factor !== undefined) return factor;
  throw new InputError(
    `the unit ${quoted(unit)} is not known here: use ${key === 'massT' ? 't, kg or lb' : 'm, cm, mm, ft or in'}`,
  );
}

export const bareWords = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();

export interface ListColumn {
  index: number;
  heading: string;
  key: ListKey | undefined;
  unit: string | undefined;
}

const keyOf = (words: string): ListKey | undefined =>
  (Object.keys(HEADINGS) as ListKey[]).find((key) => HEADINGS[key].test(words));

/** "Mass (kg)", "Length, mm", "Weight in t", "heightM". */
function columnOf(heading: string, index: number): ListColumn {
  const words = bareWords(heading);
  const whole = keyOf(words);
  if (whole) return { index, heading, key: whole, unit: undefined };
  const [, title = '', unit] =
    /^(.*?)(?: in)? (\S+)$/.exec(bareWords(heading.replace(/([a-z])([A-Z])/g, '$1 $2'))) ?? [];
  // A last word in brackets is a unit, even one that is not known. A bare one may be anything: "Length overall".
  const hasUnit = unit !== undefined && (looksLikeUnit(unit) || /[)\]]$/.test(heading));
  return { index, heading, key: hasUnit ? keyOf(title) : undefined, unit };
}

export function columnsOf(headings: string[]): ListColumn[] {
  const columns = headings.map(columnOf);
  const lesser = columns.find(({ heading }) => LESSER_NAMES.test(bareWords(heading)));
  if (columns.some(({ key }) => key === 'name')) return columns;
  return columns.map((column) => (column === lesser ? { ...column, key: 'name' } : column));
}
