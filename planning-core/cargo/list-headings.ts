import { InputError } from '../input-error.ts';
import { quoted } from '../text/number-text.ts';
import { wordsOf } from '../text/plain-text.ts';
import { readUnitTitle, unitFactor, unitNames } from '../text/unit-text.ts';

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

export const storedUnit = (key: ListKey): string => (key === 'massT' ? 't' : 'm');

export function checkUnit(key: ListKey, unit: string): void {
  if (unitFactor(unit, storedUnit(key)) === undefined) {
    throw new InputError(`the unit ${quoted(unit)} is not known here: use ${unitNames(storedUnit(key)).join(', ')}`);
  }
}

export interface ListColumn {
  index: number;
  heading: string;
  key: ListKey | undefined;
  unit: string | undefined;
}

const keyOf = (words: string): ListKey | undefined =>
  (Object.keys(HEADINGS) as ListKey[]).find((key) => HEADINGS[key].test(words));

function columnOf(heading: string, index: number): ListColumn {
  const read = readUnitTitle(heading, keyOf);
  return { index, heading, key: read?.meaning, unit: read?.unit || undefined };
}

export function columnsOf(headings: string[]): ListColumn[] {
  const columns = headings.map(columnOf);
  const lesser = columns.find(({ heading }) => LESSER_NAMES.test(wordsOf(heading)));
  if (columns.some(({ key }) => key === 'name')) return columns;
  return columns.map((column) => (column === lesser ? { ...column, key: 'name' } : column));
}
