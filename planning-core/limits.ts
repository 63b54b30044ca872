/** The most that Towplan reads or keeps. Each lies well above real use, and within the memory of a tablet's browser. */
import { InputError } from './input-error.ts';

export const LIMITS = {
  /** Any file, or several chosen together. */
  fileMB: 200,
  seriesMB: 60,
  /** A route, a list, a table or a load cell's log. */
  tableMB: 20,
  pictureMB: 50,
  unpackedMB: 20,
  zipEntries: 10_000,
  /** Of JSON and of XML. */
  nesting: 100,
  jsonValues: 2_000_000,
  /** Of a time series or a load cell's log, and of any text with its blank lines. */
  lines: 1_000_000,
  lineCharacters: 20_000,
  /** Of any other table. */
  rows: 50_000,
  /** Rows times columns, over all sheets. */
  workbookCells: 5_000_000,
  /** Of a history, over all points and quantities, gaps included. */
  samples: 60_000_000,
  seaStates: 5000,
  /** Waypoints, and the items of any other list in a plan. */
  listItems: 10_000,
  pastedCargoItems: 200,
  listedTugs: 1000,
} as const;

export const countText = (count: number): string => count.toLocaleString('en');

export function checkSize(bytes: number, mostMB: number): void {
  if (bytes > mostMB * 1e6) {
    throw new InputError(`${Math.ceil(bytes / 1e6)} MB is more than the ${mostMB} MB that can be read`);
  }
}

/** `things` is a plural, and `remedy` says what to do about it. */
export function checkCount(count: number, most: number, things: string, remedy = ''): void {
  if (count > most) {
    throw new InputError(
      `there are more than ${countText(most)} ${things}, which is the most that Towplan takes${remedy && `: ${remedy}`}`,
    );
  }
}

export const checkSampleCount = (count: number): void =>
  checkCount(count, LIMITS.samples, 'values in the history, gaps included', 'take fewer years or places');
