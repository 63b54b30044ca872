import { InputError } from '../../input-error.ts';
import { quoted } from '../../text/number-text.ts';
import { filledWidth, type TextRow } from '../text-table.ts';

export const COLUMN_ROLES = {
  skip: 'Not used',
  name: 'Name',
  lat: 'Latitude',
  'lat-min': 'Lat. min',
  'lat-sec': 'Lat. sec',
  'lat-ns': 'N or S',
  lon: 'Longitude',
  'lon-min': 'Long. min',
  'lon-sec': 'Long. sec',
  'lon-ew': 'E or W',
  position: 'Position',
  leg: 'Leg type',
  speed: 'Speed, kn',
  stay: 'Stay, h',
  departure: 'ETD, UTC',
} as const;

export type ColumnRole = keyof typeof COLUMN_ROLES;

/** The columns that one angle may be spread over. */
export const AXIS_ROLES = {
  latitude: { numbers: ['lat', 'lat-min', 'lat-sec'], letter: 'lat-ns', letters: 'NS' },
  longitude: { numbers: ['lon', 'lon-min', 'lon-sec'], letter: 'lon-ew', letters: 'EW' },
} as const;

export const AXES = ['latitude', 'longitude'] as const;

export const POSITION_ROLES: readonly ColumnRole[] = [
  'position',
  ...AXES.flatMap((axis) => [...AXIS_ROLES[axis].numbers, AXIS_ROLES[axis].letter]),
];

/** A worksheet, or the cells of a text. */
export interface ListSheet {
  /** Empty for a text. */
  name: string;
  rows: TextRow[];
  /** In such a text, one stray comma moves every cell after it. */
  isCommaSeparated?: boolean;
  /** What was assumed in cutting a text into cells. */
  notices?: string[];
}

/** How to read a sheet: first guessed, then corrected by the user. */
export interface ListLayout {
  /** The number of the row of column titles, below which the waypoints are. 0 where there is none. */
  headerRow: number;
  roles: ColumnRole[];
  /** Whether a row's leg type and speed are those of the leg that arrives at it or that leaves it. */
  legs: 'arriving' | 'leaving';
  /** The numbers of the rows that the user has left out. */
  skippedRows: number[];
}

export const columnCount = (rows: readonly TextRow[]): number =>
  rows.reduce((most, { cells }) => Math.max(most, filledWidth(cells)), 0);

/** As a spreadsheet letters it. */
export const columnLetter = (index: number): string =>
  (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));

/** From a text such as "skip,name,lon,lat". */
export function rolesNamed(text: string): ColumnRole[] {
  return text.split(',').map((word) => {
    const role = word.trim();
    if (Object.hasOwn(COLUMN_ROLES, role)) return role as ColumnRole;
    throw new InputError(`the column ${quoted(role)} is not one of ${Object.keys(COLUMN_ROLES).join(', ')}`);
  });
}

/** A role belongs to one column, so giving it to another takes it from the first. */
export function withRole(layout: ListLayout, column: number, role: ColumnRole): ListLayout {
  return {
    ...layout,
    roles: layout.roles.map((held, index) => (index === column ? role : held === role ? 'skip' : held)),
  };
}

export function withAxesSwapped(layout: ListLayout): ListLayout {
  const [lat, lon] = AXES.map((axis): ColumnRole[] => [...AXIS_ROLES[axis].numbers, AXIS_ROLES[axis].letter]);
  return {
    ...layout,
    roles: layout.roles.map((role) => lon?.[lat?.indexOf(role) ?? -1] ?? lat?.[lon?.indexOf(role) ?? -1] ?? role),
  };
}
