import { atPlace, InputError } from '../input-error.ts';
import { checkSize, LIMITS } from '../limits.ts';
import { SHELTER_GRADES } from '../plan/route-schema.ts';
import { matchingListedPort, type ListedPort, type Shelter } from '../route/port-search.ts';
import { parseSmallNumber, parseTypedNumber, parseTypedQuantity, quoted } from '../text/number-text.ts';
import { parseCoordinate } from '../text/position-text.ts';
import { tableText } from './decode-text.ts';
import {
  filledWidth,
  isBlank,
  MARKS,
  refuseMisquoted,
  rowsOf,
  tableLines,
  type Separator,
  type TextRow,
} from './text-table.ts';

export interface PortIndex {
  ports: ListedPort[];
  /** Each row that was left out or is in doubt, by line and cause. */
  notices: string[];
}

/** The headings in NGA's CSV edition of Pub. 150. They carry the unit, so depths in feet cannot pass for metres. */
const HEADINGS = {
  number: 'World Port Index Number',
  name: 'Main Port Name',
  aliases: 'Alternate Port Name',
  unlocode: 'UN/LOCODE',
  country: 'Country Code',
  channel: 'Channel Depth (m)',
  anchorage: 'Anchorage Depth (m)',
  shelter: 'Shelter Afforded',
  lat: 'Latitude',
  lon: 'Longitude',
} as const;

type Column = keyof typeof HEADINGS;
type CellReader = (column: Column) => string;

const OPTIONAL: readonly Column[] = ['aliases', 'unlocode', 'country'];
/** Leaves room for a title above the headings. */
const HEADING_WITHIN_LINES = 20;
const SHALLOWEST_BELIEVED_M = 0.1;
const DEEPEST_BELIEVED_M = 500;
/** From best to worst. */
const SHELTERS = Object.keys(SHELTER_GRADES) as Shelter[];

const headingKey = (text: string): string => text.toLowerCase().replace(/[^a-z]/g, '');

function findHeadings(lines: string[]): { lineIndex: number; separator: Separator } {
  const isName = (cell: string): boolean => headingKey(cell) === headingKey(HEADINGS.name);
  for (const [lineIndex, line] of lines.slice(0, HEADING_WITHIN_LINES).entries()) {
    const separator = MARKS.find((candidate) => line.split(candidate).some(isName));
    if (separator) return { lineIndex, separator };
  }
  throw new InputError(`this is not the World Port Index as CSV: no column is headed "${HEADINGS.name}"`);
}

function rowsFromHeadings(lines: string[]): TextRow[] {
  const { lineIndex, separator } = findHeadings(lines);
  const rows = [
    ...rowsOf(
      lines.map((line, index) => (index < lineIndex ? '' : line)),
      separator,
    ),
  ];
  refuseMisquoted(rows, 'line');
  return rows.map(({ number, cells }) => ({ number, cells: cells.map((cell) => cell.replace(/\s+/g, ' ')) }));
}

function placesOfColumns({ number, cells }: TextRow): Map<Column, number> {
  const keys = cells.map(headingKey);
  const places = new Map<Column, number>();
  for (const [column, heading] of Object.entries(HEADINGS) as [Column, string][]) {
    const place = keys.indexOf(headingKey(heading));
    if (place !== keys.lastIndexOf(headingKey(heading))) {
      throw new InputError(`line ${number}: two columns are headed "${heading}"`);
    }
    if (place >= 0) places.set(column, place);
    else if (!OPTIONAL.includes(column)) throw new InputError(`line ${number}: no column is headed "${heading}"`);
  }
  return places;
}

/** The index writes 0 where it knows no depth. */
function depthOf(text: string): number | undefined {
  const depthM = isBlank(text) ? 0 : parseTypedQuantity(text, 'm', 'm', parseSmallNumber);
  if (depthM === 0) return undefined;
  if (depthM < SHALLOWEST_BELIEVED_M || depthM > DEEPEST_BELIEVED_M) {
    throw new InputError(`${quoted(text)} is not a depth from ${SHALLOWEST_BELIEVED_M} to ${DEEPEST_BELIEVED_M} m`);
  }
  return depthM;
}

function shelterOf(text: string): Shelter | undefined {
  const word = text.toLowerCase();
  const shelter = SHELTERS.find((known) => known === word);
  if (shelter || word === '' || word === 'unknown') return shelter;
  throw new InputError(`${quoted(text)} is not one of ${SHELTERS.join(', ')} or unknown`);
}

function portOf(cell: CellReader): ListedPort {
  const read = <T>(column: Column, parse: (text: string) => T): T =>
    atPlace(HEADINGS[column], () => parse(cell(column)));
  // A few entries hold only the country's half of a code.
  const unlocode = cell('unlocode').replaceAll(' ', '').toUpperCase();
  return {
    name: cell('name'),
    country: cell('country'),
    unlocode: /^[A-Z]{2}[A-Z0-9]{3}$/.test(unlocode) ? unlocode : '',
    aliases: cell('aliases')
      .split(/ ?; ?/)
      .filter((alias) => alias !== ''),
    lat: read('lat', (text) => parseCoordinate(text, 'latitude')),
    lon: read('lon', (text) => parseCoordinate(text, 'longitude')),
    channelDepthM: read('channel', depthOf),
    anchorageDepthM: read('anchorage', depthOf),
    shelter: read('shelter', shelterOf),
    source: `World Port Index ${read('number', (text) => parseTypedNumber(text.replace(/[,.](?=\d{3}\b)/, '')))}`,
  };
}

/** Where two rows disagree about one port, the less favourable figure is the safe one. */
function withWorseFigures(port: ListedPort, repeat: ListedPort): ListedPort {
  const lesser = (a?: number, b?: number): number | undefined => (a && b ? Math.min(a, b) : (a ?? b));
  return {
    ...port,
    channelDepthM: lesser(port.channelDepthM, repeat.channelDepthM),
    anchorageDepthM: lesser(port.anchorageDepthM, repeat.anchorageDepthM),
    shelter: SHELTERS.findLast((shelter) => shelter === port.shelter || shelter === repeat.shelter),
  };
}

/** The ports in the World Port Index, as NGA publishes its CSV or as a spreadsheet saves it again. */
export function readWorldPortIndex(content: Uint8Array | string): PortIndex {
  checkSize(content.length, LIMITS.tableMB);
  const lines = tableLines(tableText(content));
  const [headings = { number: 1, cells: [] }, ...rows] = rowsFromHeadings(lines);
  const places = placesOfColumns(headings);
  const width = filledWidth(headings.cells);
  const ports: ListedPort[] = [];
  const placeBySource = new Map<string | undefined, number>();
  const notices: string[] = [];
  for (const { number, cells } of rows) {
    if (cells.length < width || cells.slice(width).some((cell) => cell !== '')) {
      const cause = cells.length < width ? 'the file may be cut short' : 'a cell may hold an unquoted separator';
      throw new InputError(`line ${number} has ${cells.length} cells under ${width} headings: ${cause}`);
    }
    const cell: CellReader = (column) => cells[places.get(column) ?? -1] ?? '';
    const place = cell('name') ? `line ${number} (${cell('name')})` : `line ${number}`;
    const lacking = (['name', 'number', 'lat', 'lon'] as const).find((column) => cell(column) === '');
    const port = lacking ? undefined : atPlace(place, () => portOf(cell));
    if (!port || (port.lat === 0 && port.lon === 0)) {
      notices.push(`Left out ${place}: it has no ${lacking ? HEADINGS[lacking] : 'position'}.`);
      continue;
    }
    const earlierPlace = placeBySource.get(port.source) ?? ports.length;
    const earlier = ports[earlierPlace];
    if (earlier && matchingListedPort([earlier], { ...port, name: earlier.name })) {
      ports[earlierPlace] = withWorseFigures(earlier, port);
      notices.push(`Left out ${place}: it repeats ${earlier.name}, which takes the lesser depths and shelter.`);
    } else placeBySource.set(port.source, ports.push(port) - 1);
  }
  if (ports.length === 0) throw new InputError('the file has the headings of the World Port Index, but no usable port');
  // The last column is the longitude, and a number that is cut short is still a number.
  if (lines.at(-1)?.trim()) notices.push(`Line ${lines.length} has no line break: check that the file is whole.`);
  return { ports, notices };
}
