/** Finds the columns of a list that hold the positions. */
import { parseCoordinate, parsePosition, type Axis } from '../../text/position-text.ts';
import { attempt } from '../attempt.ts';
import { isTitled } from './column-titles.ts';
import { AXES, AXIS_ROLES, type ColumnRole } from './list-layout.ts';

/** The cells of each column that are not empty. */
export type Columns = readonly (readonly string[])[];

export interface PositionColumns {
  roles: [column: number, role: ColumnRole][];
  /** Whether only the order of the columns tells latitude from longitude. */
  isOrderAssumed?: boolean;
}

const WHOLE = /^[NSEW]?\s*[+−-]?\d+\s*[°º]?$/i;
const NUMBER = /^[NSEW]?\s*[+−-]?\d+([.,]\d+)?\s*[°º'′’"″]?\s*[NSEW]?$/i;

/** By majority, so that a damaged cell is refused by its row and does not hide the column. */
export const mostly = (cells: readonly string[] | undefined, test: (cell: string) => boolean): boolean =>
  cells !== undefined && cells.length > 0 && cells.filter(test).length * 2 >= cells.length;

const withDigits = (cells: readonly string[] | undefined): string[] => cells?.filter((cell) => /\d/.test(cell)) ?? [];
const isWhole = (cells: readonly string[] | undefined): boolean =>
  mostly(withDigits(cells), (cell) => WHOLE.test(cell));
export const isNumeric = (cells: readonly string[] | undefined): boolean =>
  mostly(withDigits(cells), (cell) => NUMBER.test(cell));
const hasFraction = (cells: readonly string[] | undefined): boolean =>
  isNumeric(cells) && withDigits(cells).some((cell) => /[.,]\d/.test(cell));

export const isAngle = (cell: string, axis: Axis): boolean =>
  attempt(() => parseCoordinate(cell, axis)).fault === undefined;
const isPosition = (cell: string): boolean => attempt(() => parsePosition(cell)).fault === undefined;

const HEMISPHERE = { latitude: /^(n|s|north|south)$/i, longitude: /^(e|w|east|west)$/i };
const isLetters = (cells: readonly string[] | undefined, axis: Axis): boolean =>
  mostly(cells, (cell) => HEMISPHERE[axis].test(cell));

/** Degrees, minutes or both, with the letter perhaps in another cell. */
const holdsPart = (cells: readonly string[] | undefined): boolean =>
  isNumeric(cells) || mostly(withDigits(cells), (cell) => isAngle(cell, 'longitude'));

function isLettered(cells: readonly string[], axis: Axis): boolean {
  const letter = new RegExp(`[${AXIS_ROLES[axis].letters}]`, 'i');
  return mostly(withDigits(cells), (cell) => letter.test(cell) && isAngle(cell, axis));
}

/** The first column with the axis in its title, and those beside it that carry on the same angle. */
function titledGroup(columns: Columns, titles: readonly string[], axis: Axis): PositionColumns['roles'] {
  const { numbers, letter } = AXIS_ROLES[axis];
  const first = titles.findIndex((title) => isTitled(title, axis));
  const degrees = isLetters(columns[first], axis) ? first + 1 : first;
  const roles: PositionColumns['roles'] = [[degrees, numbers[0]]];
  for (const [part, kind] of [
    [numbers[1], 'minutes'],
    [numbers[2], 'seconds'],
  ] as const) {
    const column = degrees + roles.length;
    const title = titles[column] ?? '';
    const isOfOtherAxis = AXES.some((other) => other !== axis && isTitled(title, other));
    const carriesOn = !/\p{L}/u.test(title) || isTitled(title, axis) || isLetters(columns[column + 1], axis);
    const fits = isWhole(columns[column - 1]) && isNumeric(columns[column]) && !/dec/i.test(title);
    if (column >= titles.length || isOfOtherAxis || !(isTitled(title, kind) || (carriesOn && fits))) break;
    roles.push([column, part]);
  }
  // A column of letters elsewhere still counts: passed over, it would put the route in the wrong hemisphere.
  const near = [degrees + roles.length, degrees - 1].find((column) => isLetters(columns[column], axis));
  const letters =
    near ?? (isLettered(columns[degrees] ?? [], axis) ? -1 : columns.findIndex((cells) => isLetters(cells, axis)));
  return letters < 0 ? roles : [...roles, [letters, letter]];
}

export function titledColumns(columns: Columns, titles: readonly string[]): PositionColumns {
  // Under "Name,Lat,Lon", the row "A,54,12.6,N,0,30,W" has minutes of latitude where the title says longitude.
  const lettered = letteredColumns(columns);
  const isOutOfStep = lettered?.roles.some(
    ([column, role]) => role === 'lat-min' && isTitled(titles[column], 'longitude'),
  );
  return lettered && isOutOfStep ? lettered : { roles: AXES.flatMap((axis) => titledGroup(columns, titles, axis)) };
}

/** By N or S and E or W, in cells of their own or not. The gap between the two gives the width of each angle. */
function letteredColumns(columns: Columns): PositionColumns | undefined {
  const [lat = -1, lon = -1] = AXES.map((axis) => {
    const alone = columns.findIndex((cells) => isLetters(cells, axis));
    // The last of them, since buoys named 8N or W1 look like angles and stand to the left.
    const lettered = columns.flatMap((cells, index) => (isLettered(cells, axis) ? index : []));
    return alone >= 0
      ? alone
      : (lettered.find((index) => columns[index]?.some((cell) => /\d\D+\d/.test(cell))) ?? lettered.at(-1));
  });
  if (lat < 0 || lon < 0) return undefined;
  const [left, right] = [Math.min(lat, lon), Math.max(lat, lon)];
  const isAlone = isLetters(columns[lat], 'latitude');
  const between = columns.slice(left + 1, right);
  const isSplit = between.length <= (isAlone ? 3 : 2) && between.every(holdsPart);
  const width = isSplit ? between.length + (isAlone ? 0 : 1) : 1;
  const fitsBefore = left >= width && columns.slice(left - width, left).every(holdsPart);
  const fitsAfter = holdsPart(columns[right + width]);
  const leads = isAlone
    ? !fitsBefore || (fitsAfter && isCounter(columns[left - width]))
    : mostly(columns[lat], (cell) => /^[NS]/i.test(cell));
  const roles = AXES.flatMap((axis): PositionColumns['roles'] => {
    const { numbers, letter } = AXIS_ROLES[axis];
    const marked = axis === 'latitude' ? lat : lon;
    const start = leads ? marked + Number(isAlone) : marked - width + Number(!isAlone);
    const parts = numbers.slice(0, width).map((role, index): [number, ColumnRole] => [start + index, role]);
    return isAlone ? [...parts, [marked, letter]] : parts;
  });
  return roles.every(([column]) => column >= 0 && column < columns.length) ? { roles } : undefined;
}

function isCounter(cells: readonly string[] | undefined): boolean {
  const numbers = withDigits(cells).map(Number).filter(Number.isFinite);
  return numbers.length > 0 && numbers.every((number, index) => number === index + (numbers[0] === 0 ? 0 : 1));
}

/** The first two columns of plain angles side by side, past any that numbers the rows. */
function plainColumns(columns: Columns): PositionColumns | undefined {
  const holdsAngles = (column: number): boolean =>
    mostly(withDigits(columns[column]), (cell) => isAngle(cell, 'longitude') && !/[a-z:]/i.test(cell));
  const numbersRows = (column: number): boolean =>
    holdsAngles(column + 2) &&
    (isCounter(columns[column]) ||
      (!hasFraction(columns[column]) &&
        isWhole(columns[column]) &&
        hasFraction(columns[column + 1]) &&
        hasFraction(columns[column + 2])));
  const first = columns.findIndex(
    (_, column) => holdsAngles(column) && holdsAngles(column + 1) && !numbersRows(column),
  );
  if (first < 0) return undefined;
  const isSplit = [0, 2].every(
    (at) => isWhole(columns[first + at]) && !hasFraction(columns[first + at]) && hasFraction(columns[first + at + 1]),
  );
  const isLatitudeFirst = mostly(withDigits(columns[first]), (cell) => isAngle(cell, 'latitude'));
  const roles = (isLatitudeFirst ? AXES : AXES.toReversed()).flatMap((axis) =>
    AXIS_ROLES[axis].numbers.slice(0, isSplit ? 2 : 1),
  );
  return { roles: roles.map((role, index) => [first + index, role]), isOrderAssumed: true };
}

function singleColumn(columns: Columns, needsLetters: boolean): PositionColumns | undefined {
  const column = columns.findIndex((cells) =>
    mostly(withDigits(cells), (cell) => (!needsLetters || /[NS].*[EW]/i.test(cell)) && isPosition(cell)),
  );
  return column < 0 ? undefined : { roles: [[column, 'position']], isOrderAssumed: !needsLetters };
}

/** By what the cells hold, the surest sign first. */
export const untitledColumns = (columns: Columns): PositionColumns | undefined =>
  singleColumn(columns, true) ?? letteredColumns(columns) ?? plainColumns(columns) ?? singleColumn(columns, false);
