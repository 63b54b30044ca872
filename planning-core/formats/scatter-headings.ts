/** The words of a wave scatter diagram: its titles, and the measures that they name. */
import { InputError, atPlace } from '../input-error.ts';
import { quoted } from '../text/number-text.ts';
import type { PeriodKind } from '../weather/periods.ts';
import { isNumeric, isTotal } from './scatter-cells.ts';
import { figureLines } from './text-table.ts';

export const LAYOUTS =
  'give heights down the first column and periods along the first row, or three columns: height, period, weight';
const HEIGHT_WORD = /(?<![a-z])(h|hs|hm0|hsig|swh|heights?)(?![a-z])/i;
const PERIOD_WORD = /(?<![a-z])(t|tz|tp|te|t02|tm02|periods?)(?![a-z])/i;
const WEIGHT_WORD = /(?<![a-z])(weights?|counts?|occurrences?|frequency|probability|hours|share|percent)(?![a-z])|%/i;
const OTHER_MEASURE = /(?<![a-z])(ft|feet|cm|hmax|t01|tm01|t1)(?![a-z\d])/i;
const KIND_WORDS: Record<PeriodKind, RegExp> = {
  'zero-crossing': /(?<![a-z])(tz|t02|tm02|zero[- ](up|down)?[- ]?crossing)(?![a-z])/i,
  mean: /(?<![a-z])(te|tm-1,?0|tm-?10|energy period)(?![a-z])/i,
  peak: /(?<![a-z])(tp|peak)(?![a-z])/i,
};
const UNITS_LINE = /^\W*(m|s|ft|cm)\W+(m|s|ft|cm)(\W+\w+)?\W*$/;
const MOST_TITLE_ROWS = 10;

export function refuseMeasure(word: string): never {
  throw new InputError(`the heading says ${quoted(word)}: convert to Hs in metres and zero-crossing period Tz`);
}

export function checkMeasures(label: string): void {
  const other = OTHER_MEASURE.exec(label)?.[0];
  if (other) refuseMeasure(other);
}

export function checkLabel(label: string): void {
  checkMeasures(label);
  const periodAt = label.search(PERIOD_WORD);
  if (periodAt >= 0 && periodAt < label.search(HEIGHT_WORD)) {
    throw new InputError(`${quoted(label)} puts period before height, so the table looks transposed: ${LAYOUTS}`);
  }
}

const partsOf = (line: string): string[] => line.split(/[\s,;|"]+/).filter(Boolean);
const markedCells = (line: string): string[] => line.split(/[\t,;|]/).filter((cell) => /[^\s"]/.test(cell));

/** A row of the table starts or ends with figures, or holds several. */
function isTableLine(line: string): boolean {
  const parts = partsOf(line).filter((part) => !isTotal(part) && !/^([ms%–—-]|to)$/.test(part));
  return (
    (parts.length > 0 && parts.slice(-2).every(isNumeric)) ||
    isNumeric(parts[0] ?? '') ||
    markedCells(line).filter(isNumeric).length > 2
  );
}

/** Whether the words just above the first figures head their columns, and are no title. */
function isHeading(words: string, figures: string): boolean {
  const titles = markedCells(words);
  if (titles.length >= 3 && titles.length >= markedCells(figures).length - 1 && listColumns(titles)) return true;
  if (figures.startsWith('\t') || !isNumeric(figures.replace(/^[ "]+/, ''))) return false;
  return titles.length > 1 || (!/[\t;]|,.*,/.test(figures) && HEIGHT_WORD.test(words));
}

/** Takes off the lines of words above the table, which would also mislead the choice of a separator. */
export function partTitles(text: string): { titles: string[]; body: string[] } {
  const lines = figureLines(text);
  const filled = [...lines.entries()].filter(([, line]) => /[^\s,;"]/.test(line));
  const first = filled.slice(0, MOST_TITLE_ROWS + 2).findIndex(([, line]) => isTableLine(line));
  const above = filled.slice(0, Math.max(0, first));
  const units = above.length > 1 && UNITS_LINE.test(above.at(-1)?.[1] ?? '') ? above.splice(-1) : [];
  const hasHeading = isHeading(above.at(-1)?.[1] ?? '', filled[first]?.[1] ?? '');
  const titles = [...(hasHeading ? above.slice(0, -1) : above), ...units];
  for (const [index, line] of titles) {
    atPlace(`row ${index + 1}`, () => checkMeasures(line));
    lines[index] = '';
  }
  return { titles: titles.map(([, line]) => line), body: lines };
}

/** The columns of height, period and weight, where the titles of a list name each just once. */
export function listColumns(titles: readonly string[]): [number, number, number] | undefined {
  const [height, period, weight] = [HEIGHT_WORD, PERIOD_WORD, WEIGHT_WORD].map((word) => {
    const isNamed = (title: string): boolean => word.test(title) && (word === WEIGHT_WORD || !WEIGHT_WORD.test(title));
    return titles.filter(isNamed).length === 1 ? titles.findIndex(isNamed) : undefined;
  });
  if (height === undefined || period === undefined || height === period) return undefined;
  if (weight !== undefined) return [height, period, weight];
  return titles.findLastIndex(Boolean) === 2 ? [height, period, 3 - height - period] : undefined;
}

export interface StatedPeriod {
  kind: PeriodKind;
  word: string;
}

export function statedPeriod(heading: string): StatedPeriod | undefined {
  const [first, second] = (Object.keys(KIND_WORDS) as PeriodKind[]).flatMap((kind) => {
    const word = KIND_WORDS[kind].exec(heading)?.[0];
    return word === undefined ? [] : [{ kind, word }];
  });
  if (first && second) {
    throw new InputError(`the heading says both ${quoted(first.word)} and ${quoted(second.word)}: keep one`);
  }
  return first;
}
