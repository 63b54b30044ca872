/** Reads the rows of a sheet into tables of samples, one for each row of titles and each place. */
import { atPlace, InputError } from '../../input-error.ts';
import { MOST_POINTS } from '../../plan/statistics-schema.ts';
import type { Position } from '../../route/geodesy.ts';
import { dateOrderOf, readStamp } from '../../text/date-text.ts';
import { plural } from '../../text/format.ts';
import { quoted } from '../../text/number-text.ts';
import { isTotalRow, SPREADSHEET_ERROR, type TextRow } from '../text-table.ts';
import { isLocationHeader, readLocation, readPosition, type Location } from './open-meteo-csv.ts';
import type { WeatherFileOptions } from './reading-options.ts';
import { readSample } from './sample-cells.ts';
import { readLayout, type Layout } from './series-layout.ts';
import { hasTimeTitles, isSeriesHeader, withoutHash, type Sheet } from './series-rows.ts';

export interface SampleTable {
  layout: Layout;
  position: Position | undefined;
  timesMs: number[];
  rowNumbers: number[];
  /** For each of the layout's columns. */
  samples: number[][];
  isZoneAssumed: boolean;
}

type Unfinished = Pick<SampleTable, 'layout' | 'position' | 'rowNumbers' | 'samples'> & {
  timeTexts: string[];
  offsetMs: number | undefined;
};

interface Section {
  header: TextRow;
  units?: TextRow;
  layout?: Layout;
  places: Map<string, Unfinished>;
}

const hasFigures = (cells: readonly string[]): boolean => cells.some((cell) => /^[-+−]?[.,]?\d/.test(cell));

const isComment = ([first = '']: readonly string[]): boolean => first.startsWith('#') && !SPREADSHEET_ERROR.test(first);

function fitted(cells: string[], { width, time }: Layout, { isRagged, isSpaced }: Sheet): string[] {
  const [first = 0] = time.indexes;
  if (isSpaced && time.indexes.length === 1 && /^\d\d?:\d\d/.test(cells[first + 1] ?? '')) {
    cells.splice(first, 2, `${cells[first] ?? ''} ${cells[first + 1] ?? ''}`);
  }
  if (cells.findLastIndex(Boolean) >= width || (cells.length < width && !isRagged)) {
    throw new InputError(
      `it has ${plural(cells.length, 'cell')} under ${width} titles: if it is a remark, start it with #`,
    );
  }
  return cells;
}

function placeOf(cells: string[], layout: Layout, locations: Map<string, Location>): Partial<Location> {
  const { latitude, longitude, locationId } = layout.place;
  if (latitude >= 0 && longitude >= 0) return { position: readPosition(cells[latitude] ?? '', cells[longitude] ?? '') };
  const id = cells[locationId] ?? '';
  const location = locations.get(id);
  if (location || (locations.size === 0 && Number(id) === 0)) return location ?? {};
  throw new InputError(
    `the file does not say where location ${quoted(id)} lies: export it with its location information`,
  );
}

function addRow(
  { number, cells }: TextRow,
  layout: Layout,
  { places }: Section,
  locations: Map<string, Location>,
): void {
  const { latitude, longitude, locationId } = layout.place;
  const key = `${cells[locationId] ?? ''} ${cells[latitude] ?? ''} ${cells[longitude] ?? ''}`;
  let table = places.get(key);
  if (!table) {
    if (places.size >= MOST_POINTS) {
      throw new InputError(`there are more than ${MOST_POINTS} positions: for one drifting buoy, delete their columns`);
    }
    const { position, offsetMs = layout.time.offsetMs } = placeOf(cells, layout, locations);
    table = { layout, position, offsetMs, timeTexts: [], rowNumbers: [], samples: layout.columns.map(() => []) };
    places.set(key, table);
  }
  table.timeTexts.push(layout.time.textOf(cells));
  table.rowNumbers.push(number);
  for (const [column, { index, text, quantity, factor }] of layout.columns.entries()) {
    table.samples[column]?.push(atPlace(text, () => readSample(cells[index] ?? '', quantity, factor)));
  }
}

function withTimes(tables: Unfinished[], rowWord: string): SampleTable[] {
  const order = dateOrderOf(tables.flatMap(({ timeTexts }) => timeTexts));
  return tables.map(({ timeTexts, offsetMs, ...table }) => {
    const isUnix = table.layout.time.isUnix || table.layout.origin === 'Open-Meteo';
    let isZoneAssumed = false;
    const timesMs = timeTexts.map((text, index) => {
      const { timeMs, hasZone } = atPlace(`${rowWord} ${table.rowNumbers[index] ?? 0}`, () =>
        readStamp(text, order, isUnix),
      );
      // A workbook holds no zones: its reader marks every time as UTC.
      if (hasZone && !(rowWord === 'row' && text.endsWith('Z'))) return timeMs;
      isZoneAssumed ||= offsetMs === undefined;
      return timeMs - (offsetMs ?? 0);
    });
    return { ...table, timesMs, isZoneAssumed };
  });
}

/** Under the titles, a row of words gives their units. A comment does so only if it has a word for each, as NDBC's has. */
const isUnitsRow = ({ cells }: TextRow, { header, units, layout }: Section): boolean =>
  !layout && !units && (isComment(cells) ? withoutHash(cells).length === header.cells.length : cells.length > 1);

export function readTables(sheet: Sheet, options: WeatherFileOptions): SampleTable[] {
  const sections: Section[] = [];
  const locations = new Map<string, Location>();
  let locationHeader: string[] | undefined;
  let section: Section | undefined;
  let preamble = '';
  let isSkipping = false;
  const at = <T>({ number }: TextRow, read: () => T): T => atPlace(`${sheet.rowWord} ${number}`, read);

  /** Whether the row is a heading of some kind, and has been taken as such. */
  function takeHeading(row: TextRow): boolean {
    const { cells } = row;
    if (isLocationHeader(cells)) {
      [locationHeader, section, isSkipping] = [cells, undefined, false];
      locations.clear();
    } else if (isSeriesHeader(cells)) {
      [section, isSkipping] = [{ header: { ...row, cells: withoutHash(cells) }, places: new Map() }, false];
      sections.push(section);
    } else if (section && isUnitsRow(row, section)) {
      section.units = { ...row, cells: withoutHash(cells) };
    } else if ((locationHeader ?? section?.layout?.origin === 'Open-Meteo') && hasTimeTitles(cells)) {
      // A section of other things, such as the daily maxima.
      isSkipping = true;
    } else return false;
    return true;
  }

  function takeSamples(row: TextRow, into: Section): void {
    const { header, units } = into;
    const layout = (into.layout ??= at(header, () =>
      readLayout(header.cells, units?.cells ?? [], { ...options, preamble, isOpenMeteo: locations.size > 0 }),
    ));
    at(row, () => addRow({ ...row, cells: fitted(row.cells, layout, sheet) }, layout, into, locations));
  }

  function take(row: TextRow): void {
    const { cells } = row;
    if ((!hasFigures(cells) && takeHeading(row)) || isSkipping) return;
    if (!/^\d/.test(cells[0] ?? '') && isTotalRow(cells)) return;
    if (isComment(cells) || !(section ?? locationHeader)) preamble += section?.layout ? '' : ` ${cells.join(' ')}`;
    else if (section) takeSamples(row, section);
    else locations.set(...at(row, () => readLocation(locationHeader ?? [], cells)));
  }

  for (const row of sheet.rows) take(row);
  const tables = sections.flatMap(({ places }) => [...places.values()]);
  if (tables.length === 0) throw new InputError('there are no rows under the titles');
  return withTimes(tables, sheet.rowWord);
}
