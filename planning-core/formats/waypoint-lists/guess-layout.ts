import { quoted } from '../../text/number-text.ts';
import { withoutExponent } from '../../text/position-text.ts';
import { legTypeNamed } from '../routes/file-route.ts';
import { isBlank, type TextRow } from '../text-table.ts';
import { isTitled, type TitleKind } from './column-titles.ts';
import {
  AXES,
  POSITION_ROLES,
  columnCount,
  columnLetter,
  type ColumnRole,
  type ListLayout,
  type ListSheet,
} from './list-layout.ts';
import { isAngle, isNumeric, mostly, titledColumns, untitledColumns, type Columns } from './position-columns.ts';

export interface LayoutGuess {
  layout: ListLayout;
  /** What the list itself does not settle, for the user to confirm. */
  doubts: string[];
}

/** Enough rows to judge a column by, however long the list. */
const ROWS_JUDGED = 200;

const columnsOf = (rows: readonly TextRow[], count: number): Columns =>
  Array.from({ length: count }, (_, column) =>
    rows
      .slice(0, ROWS_JUDGED)
      .map(({ cells }) => withoutExponent(cells[column] ?? ''))
      .filter((cell) => !isBlank(cell)),
  );

function hasAxisTitles({ cells }: TextRow): boolean {
  const [lat = -1, lon = -1] = AXES.map((axis) =>
    cells.findIndex((cell) => isTitled(cell, axis) && !/\d\D*\d/.test(cell.replace(/wgs\W?84/i, ''))),
  );
  return lat >= 0 && lon >= 0 && lat !== lon;
}

const positionCells = ({ cells }: TextRow, roles: readonly ColumnRole[]): string[] =>
  roles.flatMap((role, column) => (POSITION_ROLES.includes(role) ? (cells[column] ?? '') : []));

/** Lenient, so that a damaged first waypoint is refused and not taken for a title. */
function looksLikeWaypoint(row: TextRow, roles: readonly ColumnRole[]): boolean {
  const cells = positionCells(row, roles);
  const isAlone = row.cells.filter(Boolean).length === 1;
  return (
    cells.some((cell) => isAngle(cell, 'latitude') || isAngle(cell, 'longitude')) ||
    cells.every((cell) => (isAlone ? /\d\D+\d/ : /\d/).test(cell))
  );
}

function assignOtherColumns(roles: ColumnRole[], columns: Columns, titles: readonly string[]): void {
  const assign = (role: ColumnRole, test: (cells: readonly string[], column: number) => boolean): void => {
    const column = columns.findIndex((cells, index) => roles[index] === 'skip' && test(cells, index));
    if (column >= 0 && !roles.includes(role)) roles[column] = role;
  };
  const titled = (kind: TitleKind) => (_: unknown, column: number) => isTitled(titles[column], kind);
  assign('name', titled('name'));
  assign('leg', (cells) => mostly(cells, (cell) => legTypeNamed(cell) !== undefined));
  for (const role of ['leg', 'speed', 'stay', 'departure'] as const) assign(role, titled(role));
  assign('name', (cells, column) => isTitled(titles[column], 'label') && !isNumeric(cells));
  // A column of words that mostly repeat is a kind or a remark, and no name.
  assign(
    'name',
    (cells) =>
      mostly(cells, (cell) => /\p{L}/u.test(cell) && !/\d:\d\d|\dh ?\d|=/.test(cell)) &&
      new Set(cells).size * 2 > cells.length,
  );
  assign('name', titled('label'));
}

/** The end of the list that has no leg shows which leg a row describes. */
function guessLegs(
  rows: readonly TextRow[],
  roles: readonly ColumnRole[],
  titles: readonly string[],
): { legs: ListLayout['legs']; doubts: string[] } {
  const legColumns = (['leg', 'speed'] as const).map((role) => roles.indexOf(role)).filter((column) => column >= 0);
  const hasNoLeg = (row: TextRow | undefined): boolean =>
    legColumns.some((column) => isBlank(row?.cells[column] ?? ''));
  const [noneFirst, noneLast] = [hasNoLeg(rows[0]), hasNoLeg(rows.at(-1))];
  if (titles.some((title) => /^arriving leg$/i.test(title))) return { legs: 'arriving', doubts: [] };
  if (noneFirst !== noneLast) return { legs: noneFirst ? 'arriving' : 'leaving', doubts: [] };
  // CHN_LIMIT marks Furuno's list, which is said to describe the leg ahead.
  const legs = titles.includes('CHN_LIMIT') ? 'leaving' : 'arriving';
  const matters = legColumns.some((column) => new Set(rows.map(({ cells }) => cells[column])).size > 1);
  const doubt = `The list does not say which leg a row describes. It is read as the leg that ${legs === 'leaving' ? 'leaves' : 'arrives at'} the waypoint.`;
  return { legs, doubts: matters ? [doubt] : [] };
}

function positionDoubts(
  roles: readonly ColumnRole[],
  columns: Columns,
  titles: readonly string[],
  isOrderAssumed: boolean,
): string[] {
  const doubts: string[] = [];
  const [lat, lon] = [roles.indexOf('lat'), roles.indexOf('lon')];
  if (isOrderAssumed) {
    const reading =
      lat < 0
        ? 'Latitude is taken to come first'
        : `Column ${columnLetter(lat)} is read as latitude and column ${columnLetter(lon)} as longitude`;
    doubts.push(`No title or letter tells latitude from longitude. ${reading}: check that.`);
  }
  const isBare = (column: number): boolean => columns[column]?.every((cell) => !/\d\D+\d/.test(cell)) ?? false;
  if (
    !roles.includes('lat-min') &&
    isBare(Math.min(lat, lon)) &&
    [lat, lon].some((column) => roles[column + 1] === 'skip' && isNumeric(columns[column + 1]))
  ) {
    doubts.push('A column is read as whole degrees: check that the figures beside it are not its minutes or decimals.');
  }
  const second = titles.findIndex((title, column) => roles[column] === 'skip' && isTitled(title, 'latitude'));
  if (second >= 0)
    doubts.push(
      `Column ${columnLetter(second)} also holds a latitude, and is not used: check that no waypoint is lost.`,
    );
  return doubts;
}

/** Where no positions are found, every column is left unused. */
export function guessLayout({ rows }: ListSheet): LayoutGuess {
  const count = columnCount(rows);
  const roles = Array<ColumnRole>(count).fill('skip');
  const titleRow = rows.slice(0, ROWS_JUDGED).find(hasAxisTitles);
  const below = rows.filter(
    ({ number, cells }) => number > (titleRow?.number ?? 0) && cells.some((cell) => /\d/.test(cell)),
  );
  const found = titleRow
    ? titledColumns(columnsOf(below, count), titleRow.cells)
    : untitledColumns(columnsOf(below, count));
  if (!found) return { layout: { headerRow: 0, roles, legs: 'arriving', skippedRows: [] }, doubts: [] };
  for (const [column, role] of found.roles) roles[column] = role;

  const waypointRows = below.filter((row) => looksLikeWaypoint(row, roles));
  const header = titleRow ?? rows.findLast(({ number }) => number < (waypointRows[0]?.number ?? 0));
  const titles = header && header.cells.filter(Boolean).length > 1 ? header.cells : [];
  const columns = columnsOf(waypointRows, count);
  // Graph paper's order, which GIS programs keep: X is the longitude.
  const [x, y] = ['x', 'y'].map((letter) => titles.findIndex((title) => title.toLowerCase() === letter));
  if (found.isOrderAssumed && x === roles.indexOf('lat') && y === roles.indexOf('lon') && x >= 0)
    [roles[x], roles[y]] = ['lon', 'lat'];
  assignOtherColumns(roles, columns, titles);
  const { legs, doubts } = guessLegs(waypointRows, roles, titles);
  if (titles.length === 0 && !found.isOrderAssumed)
    doubts.unshift('The list has no column titles, so its columns are told by what they hold.');
  if (header && !titleRow) {
    doubts.push(
      `Row ${header.number} ${quoted(header.cells.filter(Boolean).join(' '))} is read as a heading, and not as a waypoint.`,
    );
  }
  return {
    layout: { headerRow: header?.number ?? 0, roles, legs, skippedRows: [] },
    doubts: [...positionDoubts(roles, columns, titles, found.isOrderAssumed ?? false), ...doubts],
  };
}

export const holdsPositions = (sheet: ListSheet): boolean =>
  guessLayout(sheet).layout.roles.some((role) => role !== 'skip');
