/** Reads each row of a list as its layout says. */
import { InputError } from '../../input-error.ts';
import { sumOf } from '../../numeric.ts';
import { wrapLongitude, type Position } from '../../route/geodesy.ts';
import { quoted } from '../../text/number-text.ts';
import { parseCoordinate, parsePosition, withoutExponent, type Axis } from '../../text/position-text.ts';
import { attempt } from '../attempt.ts';
import { readLegType, type RouteFileWaypoint } from '../routes/file-route.ts';
import { isBlank, SPREADSHEET_ERROR, type TextRow } from '../text-table.ts';
import { hemisphereInTitle } from './column-titles.ts';
import { withoutFormulaGuard } from '../csv-text.ts';
import {
  AXES,
  AXIS_ROLES,
  COLUMN_ROLES,
  POSITION_ROLES,
  type ColumnRole,
  type ListLayout,
  type ListSheet,
} from './list-layout.ts';

/** With neither a waypoint nor a fault, the row is a note, a total or the like. */
export interface RowReading {
  row: TextRow;
  waypoint?: RouteFileWaypoint;
  fault?: string;
}

/** How the rows as a whole mark their hemisphere on one axis. */
interface Marking {
  isLettered: boolean;
  fromTitle: string | undefined;
}

export const cellOf = ({ cells }: TextRow, { roles }: ListLayout, role: ColumnRole): string =>
  cells[roles.indexOf(role)] ?? '';

export const headerOf = ({ rows }: ListSheet, { headerRow }: ListLayout): TextRow | undefined =>
  rows.find(({ number }) => number === headerRow);

/** "#3 buoy" is a name. */
export const isComment = ({ cells: [first = ''] }: TextRow): boolean =>
  /^(#(?!\d)|\/\/)/.test(first) && !SPREADSHEET_ERROR.test(first);

function checkRoles({ roles }: ListLayout): void {
  const twice = roles.find((role, column) => role !== 'skip' && roles.indexOf(role) < column);
  if (twice) throw new InputError(`two columns are marked ${quoted(COLUMN_ROLES[twice])}`);
  if (roles.includes('position')) {
    if (roles.filter((role) => POSITION_ROLES.includes(role)).length === 1) return;
    throw new InputError('mark either one column for the whole position, or columns for its parts');
  }
  for (const axis of AXES) {
    const [degrees, minutes, seconds] = AXIS_ROLES[axis].numbers;
    if (!roles.includes(degrees)) throw new InputError(`no column is marked as the ${axis}`);
    if (roles.includes(seconds) && !roles.includes(minutes))
      throw new InputError(`the ${axis} has a column of seconds but none of minutes`);
  }
}

function angleText(row: TextRow, layout: ListLayout, axis: Axis): string {
  const { numbers, letter } = AXIS_ROLES[axis];
  const parts = [...numbers, letter]
    .filter((role) => layout.roles.includes(role))
    .map((role) => withoutExponent(cellOf(row, layout, role)));
  if (parts.includes('')) throw new InputError(`${parts.some(Boolean) ? 'part of ' : ''}the ${axis} is missing`);
  return parts.join(' ');
}

function markingOf(rows: readonly TextRow[], header: TextRow | undefined, layout: ListLayout, axis: Axis): Marking {
  const { numbers, letters } = AXIS_ROLES[axis];
  const texts = rows
    .flatMap((row) => attempt(() => angleText(row, layout, axis)).value ?? [])
    .filter((text) => /\d/.test(text));
  const letteredCount = texts.filter((text) => /[NSEW]/i.test(text)).length;
  const isBare = letteredCount === 0 && !texts.some((text) => /^[−–-]/.test(text));
  return {
    isLettered: letteredCount * 2 >= texts.length,
    fromTitle: header && isBare ? hemisphereInTitle(cellOf(header, layout, numbers[0]), letters) : undefined,
  };
}

function readAngle(row: TextRow, layout: ListLayout, axis: Axis, { isLettered, fromTitle }: Marking): number {
  const text = angleText(row, layout, axis);
  const angleDeg = parseCoordinate(fromTitle ? `${text} ${fromTitle}` : text, axis);
  if (isLettered && angleDeg > 0 && !/[NSEW+]/i.test(text)) {
    throw new InputError(`${quoted(text)} lacks the ${COLUMN_ROLES[AXIS_ROLES[axis].letter]} that the other rows have`);
  }
  return angleDeg;
}

/** The word alone does not settle it, since a berth or a platform may be named Total. */
function isTotal({ row, waypoint }: RowReading, readings: readonly RowReading[], index: number): boolean {
  if (!row.cells.some((cell) => /^((sub|grand )?totals?|sum):?$/i.test(cell))) return false;
  if (!waypoint) return readings.slice(index + 1).every((below) => !below.waypoint);
  return (
    index > 1 && Math.abs(sumOf(readings.slice(0, index), (above) => above.waypoint?.lat ?? 0) - waypoint.lat) < 0.01
  );
}

/** The rows below the header, less those that the user left out. */
export function readRows(sheet: ListSheet, layout: ListLayout): RowReading[] {
  checkRoles(layout);
  const header = headerOf(sheet, layout);
  const rows = sheet.rows.filter(({ number }) => number > layout.headerRow && !layout.skippedRows.includes(number));
  const [latitudes, longitudes] = [
    markingOf(rows, header, layout, 'latitude'),
    markingOf(rows, header, layout, 'longitude'),
  ];
  const titleCount = header?.cells.length ?? 0;
  const isWidthKnown = sheet.isCommaSeparated && titleCount > layout.roles.findLastIndex((role) => role !== 'skip');

  const positionOf = (row: TextRow): Position =>
    layout.roles.includes('position')
      ? parsePosition(cellOf(row, layout, 'position'))
      : { lat: readAngle(row, layout, 'latitude', latitudes), lon: readAngle(row, layout, 'longitude', longitudes) };

  function readWaypoint(row: TextRow): RouteFileWaypoint {
    if (isWidthKnown && row.cells.slice(titleCount).some(Boolean)) {
      throw new InputError(
        'it has more cells than there are titles: put a name or a figure that holds a comma in quotation marks',
      );
    }
    const { lat, lon } = positionOf(row);
    const word = cellOf(row, layout, 'leg');
    return {
      name: withoutFormulaGuard(cellOf(row, layout, 'name')),
      lat,
      lon: wrapLongitude(lon),
      legType: isBlank(word) ? 'rhumb' : readLegType(word),
    };
  }

  const hasFigures = (row: TextRow): boolean => POSITION_ROLES.some((role) => /\d/.test(cellOf(row, layout, role)));
  const [first, last] = [rows.findIndex(hasFigures), rows.findLastIndex(hasFigures)];
  const readings = rows.map((row, index): RowReading => {
    const { value: waypoint, fault } = attempt(() => readWaypoint(row));
    if (waypoint) return { row, waypoint };
    const isWritten = (role: ColumnRole): boolean => !isBlank(cellOf(row, layout, role));
    // Between two waypoints, a named row without a position is a waypoint lost. So is one with #REF! for a position.
    const isLost =
      (index > first && index < last && ['name' as const, ...POSITION_ROLES].some(isWritten)) ||
      POSITION_ROLES.some((role) => SPREADSHEET_ERROR.test(cellOf(row, layout, role)));
    const isNote = isComment(row) || row.cells.join() === header?.cells.join();
    return !isNote && (hasFigures(row) || isLost) ? { row, fault } : { row };
  });
  return readings.map((reading, index) => (isTotal(reading, readings, index) ? { row: reading.row } : reading));
}
