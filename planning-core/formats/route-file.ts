/** Route files, each known by its content and never by its name. */
import { InputError, atPlace } from '../input-error.ts';
import { checkCount, checkSize, LIMITS } from '../limits.ts';
import { quoted } from '../text/number-text.ts';
import { attempt } from './attempt.ts';
import { decodeText, isCodePageAssumed } from './decode-text.ts';
import { readJson } from './json.ts';
import { isEglobe, readEglobe } from './routes/eglobe.ts';
import { allRoutes, type RouteRead, type RoutesRead } from './routes/file-route.ts';
import { isGeoJson, readGeoJson } from './routes/geojson.ts';
import { isGpx, readGpx } from './routes/gpx.ts';
import { isKml, readKml } from './routes/kml.ts';
import { isRou, readRou } from './routes/rou.ts';
import { isRtz, readRtz } from './routes/rtz-reader.ts';
import { isS421, readS421 } from './routes/s421.ts';
import { isSperry, readSperry } from './routes/sperry.ts';
import { isTransas, readTransas } from './routes/transas.ts';
import { guessLayout, holdsPositions } from './waypoint-lists/guess-layout.ts';
import type { ColumnRole, ListSheet } from './waypoint-lists/list-layout.ts';
import { readListRoute } from './waypoint-lists/list-route.ts';
import { readListText } from './waypoint-lists/list-text.ts';
import { isWorkbook, readWorkbook } from './workbook.ts';
import { readXml } from './xml-reader.ts';
import { isZip, unzipEntries } from './zip.ts';

export { routeDistanceNm, type FileRoute, type RouteFileWaypoint, type RoutesRead } from './routes/file-route.ts';

/** Routes, or waypoint lists whose columns have yet to be settled. */
export type OpenedRouteFile = RoutesRead | { sheets: ListSheet[] };

const XML_FORMATS = [
  { recognises: isEglobe, read: readEglobe },
  { recognises: isRtz, read: readRtz },
  { recognises: isS421, read: readS421 },
  { recognises: isGpx, read: readGpx },
  { recognises: isKml, read: readKml },
  { recognises: isTransas, read: readTransas },
  { recognises: isSperry, read: readSperry },
];

const CODE_PAGE_ASSUMED =
  'The file is not UTF-8, and is read as Western European text. If its names look wrong, save it as UTF-8.';

const otherFormat = (found: string): InputError =>
  new InputError(
    `no route was found: ${found}. Towplan reads RTZ, S-421, GPX, KML, GeoJSON, RT3, Sperry, eGlobe and .rou routes, and waypoint lists as CSV, text or .xlsx`,
  );

function readText(text: string): OpenedRouteFile {
  if (text.trim() === '') throw new InputError('the file is empty');
  if (/^\s*</.test(text)) {
    const root = readXml(text);
    const format = XML_FORMATS.find(({ recognises }) => recognises(root));
    if (!format) throw otherFormat(`this is other XML, with the root ${quoted(root.name)}`);
    return format.read(root);
  }
  if (/^\s*(\{|\[\s*[[{\]])/.test(text)) {
    const data = readJson(text);
    if (!isGeoJson(data)) throw otherFormat('this is JSON, but not GeoJSON');
    return readGeoJson(data);
  }
  if (text.startsWith('%PDF')) throw otherFormat('this is a PDF, from which the waypoints can be copied and pasted');
  const control = /[^\P{Cc}\s\x80-\x9f]/u.exec(text);
  if (control) {
    const line = text.slice(0, control.index).split(/\r\n?|\n/).length;
    throw otherFormat(`this is not plain text, as line ${line} holds the control code ${quoted(control[0])}`);
  }
  return isRou(text) ? readRou(text) : { sheets: [readListText(text)] };
}

function openText(content: Uint8Array | string): OpenedRouteFile {
  // Old DOS programs end a text with Ctrl-Z.
  const text = decodeText(content).replace(/\cZ\s*$/, '');
  const opened = readText(text);
  // A degree sign alone puts no name in doubt.
  if (!isCodePageAssumed(content) || !/[^\p{ASCII}°º]/u.test(text)) return opened;
  const warned = <T extends { notices?: string[] }>(read: T): T => ({
    ...read,
    notices: [...(read.notices ?? []), CODE_PAGE_ASSUMED],
  });
  return 'sheets' in opened ? { sheets: opened.sheets.map(warned) } : warned(opened);
}

/** macOS puts a "._" twin of each file into a zip. */
const isRouteEntry = (name: string): boolean =>
  /\.(rtz|gpx|kml|s421|gml|geojson|rt3|route|rte|rou)$/i.test(name) && !/(^|\/)\._/.test(name);

function readRouteZip(zip: Uint8Array): RoutesRead {
  const entries = unzipEntries(zip, isRouteEntry);
  if (entries.length === 0) throw otherFormat('this zip holds no route file');
  // Beside an RTZ, any other file is an attachment.
  const rtzEntries = entries.filter(([name]) => /\.rtz$/i.test(name));
  const reads = (rtzEntries.length > 0 ? rtzEntries : entries).map(([name, content]) =>
    atPlace(`${quoted(name)} in the zip`, () => routesIn(openText(content))),
  );
  return {
    routes: reads.flatMap(({ routes }) => routes),
    notices: [...new Set(reads.flatMap(({ notices }) => notices))],
  };
}

function open(content: Uint8Array | string): OpenedRouteFile {
  if (typeof content !== 'string' && isZip(content)) return readRouteZip(content);
  checkSize(content.length, LIMITS.tableMB);
  return openText(content);
}

/** Any file that Towplan reads a route from. Only a workbook needs the wait. */
export async function openRouteFile(content: Uint8Array): Promise<OpenedRouteFile> {
  if (!isWorkbook(content)) return open(content);
  const sheets = await readWorkbook(content);
  for (const { rows } of sheets) checkCount(rows.length, LIMITS.rows, 'rows');
  if (sheets.length === 0) throw new InputError('the workbook is empty');
  return { sheets };
}

function readSheet(sheet: ListSheet, roles: ColumnRole[] | undefined): RouteRead {
  const { layout, doubts } = guessLayout(sheet);
  if (roles) return readListRoute(sheet, { ...layout, roles });
  if (!holdsPositions(sheet)) throw otherFormat('no columns hold latitudes and longitudes');
  const { route, notices } = readListRoute(sheet, layout);
  return { route, notices: [...doubts, ...notices] };
}

/** Without a preview: lists are read by `roles`, or else as guessed, with each doubt as a notice. */
export function routesIn(opened: OpenedRouteFile, roles?: ColumnRole[]): RoutesRead {
  if (!('sheets' in opened)) return opened;
  const listing = opened.sheets.filter(holdsPositions);
  const sheets = listing.length > 0 ? listing : opened.sheets;
  const attempts = sheets.map((sheet) =>
    attempt(() =>
      sheet.name ? atPlace(`sheet ${quoted(sheet.name)}`, () => readSheet(sheet, roles)) : readSheet(sheet, roles),
    ),
  );
  const [reads, faults] = [attempts.flatMap(({ value }) => value ?? []), attempts.flatMap(({ fault }) => fault ?? [])];
  if (reads.length === 0) throw new InputError(faults[0]);
  return allRoutes(
    reads,
    faults.map((fault) => `Left out ${fault}.`),
  );
}

/** The one or more routes in any such file but a workbook. */
export const readRouteFile = (content: Uint8Array | string): RoutesRead => routesIn(open(content));
