import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it, vi } from 'vitest';
import { readInput } from '../../cli/files.ts';
import { readJson } from '../../planning-core/formats/json.ts';
import { openRouteFile, readRouteFile } from '../../planning-core/formats/route-file.ts';
import { readWorkbook } from '../../planning-core/formats/workbook.ts';
import { LIMITS } from '../../planning-core/limits.ts';
import { readPlan, writePlan } from '../../planning-core/plan/plan-file.ts';
import { importRoute } from '../../planning-core/plan/plan-route.ts';
import { historyAfter } from '../../web/state/history.ts';
import { JPEG } from '../support/surveyed.ts';
import { READERS } from './readers.ts';
import { workbookOf } from './workbook-of.ts';

const SHEET = 'xl/worksheets/sheet1.xml';
const BLANK = readPlan('{"format": "towplan", "version": 1, "basis": "ISC"}');
const gpxOf = (count) =>
  `<gpx><rte>${'<rtept lat="1" lon="2"/><rtept lat="1" lon="3"/>'.repeat(count / 2)}</rte></gpx>`;

function workbookWith(change) {
  const parts = unzipSync(workbookOf({ Table: [['a', 1]] }));
  return zipSync({ ...parts, [SHEET]: strToU8(change(new TextDecoder().decode(parts[SHEET]))) });
}

/** Overwrites a field of the last entry in a zip's directory. */
function stating(zip, offset, value) {
  const bytes = Buffer.from(zip);
  bytes.writeUInt32LE(value, bytes.lastIndexOf('PK\x01\x02') + offset);
  return bytes;
}

describe('a zip', () => {
  const blanks = new Uint8Array(LIMITS.unpackedMB * 1e6 + 1).fill(32);
  const packed = zipSync({ 'xl/workbook.xml': blanks }, { level: 1 });
  const renamed = (name) =>
    Buffer.from(Buffer.from(packed).toString('latin1').replaceAll('xl/workbook.xml', name), 'latin1');

  it.each(['xl/workbook.xml', 'files/route.kml', 'files/route.rtz'])('is refused where %s is a bomb', async (name) => {
    await expect(openRouteFile(renamed(name))).rejects.toThrow('unpacks to more than 20 MB');
    await expect(openRouteFile(stating(renamed(name), 24, 100))).rejects.toThrow('cannot be unpacked');
  });

  it('is refused where one figure has changed', () => {
    const zip = Buffer.from(zipSync({ 'a.gpx': strToU8(gpxOf(2)) }, { level: 0 }));
    expect(readRouteFile(zip).routes).toHaveLength(1);
    zip.write('7', zip.indexOf('lon="3"') + 5);
    expect(() => readRouteFile(zip)).toThrow('"a.gpx" does not match its checksum');
  });
});

describe('a workbook', () => {
  const withRow = (row) => workbookWith((xml) => xml.replace('</sheetData>', `${row}</sheetData>`));

  it('is refused where one far cell would fill the memory', () =>
    expect(readWorkbook(withRow('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'))).rejects.toThrow(
      'more than 5,000,000 cells',
    ));

  it('is read where only a format reaches that far', async () => {
    const [sheet] = await readWorkbook(withRow('<row r="1048576"><c r="XFD1048576" s="1"/></row>'));
    expect(sheet.rows).toEqual([{ number: 1, cells: ['a', '1'] }]);
  });
});

it('refuses XML entities, in a route and in a workbook', async () => {
  const entities = '<!DOCTYPE a [<!ENTITY a "ha"><!ENTITY b "&a;&a;&a;&a;">]>';
  expect(() => readRouteFile(entities + gpxOf(2))).toThrow('defines entities');
  await expect(readWorkbook(workbookWith((xml) => entities + xml))).rejects.toThrow('defines entities');
});

it.each([
  ['nested XML', () => readRouteFile(`${'<a>'.repeat(20_000)}${'</a>'.repeat(20_000)}`), 'nested more than 100 deep'],
  ['nested JSON', () => readJson('['.repeat(20_000)), 'nested more than 100 deep'],
  ['waypoints', () => readRouteFile(gpxOf(LIMITS.listItems + 2)), 'more than 10,000 waypoints'],
  ['rows', () => readRouteFile('1.5,2.5\n'.repeat(LIMITS.rows + 1)), 'more than 50,000 rows'],
  ['lines', () => readRouteFile(`1,2${'\n'.repeat(LIMITS.lines)}`), 'more than 1,000,000 lines'],
  ['characters', () => readRouteFile(`a\n${'1 '.repeat(LIMITS.lineCharacters)}`), 'line 2 is longer than 20,000'],
])('refuses too many %s', (_, read, message) => expect(read).toThrow(message));

it.each(Object.keys(READERS).filter((kind) => !['cargo', 'curve'].includes(kind)))('refuses a huge %s file', (kind) =>
  expect(READERS[kind](new Uint8Array(LIMITS.seriesMB * 1e6 + 1))).rejects.toThrow('61 MB is more than the'),
);

it('refuses a huge file on the command line without reading it', async ({ onTestFinished }) => {
  const folder = mkdtempSync(join(tmpdir(), 'towplan-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [path, read] = [join(folder, 'sparse.json'), vi.fn()];
  writeFileSync(path, '');
  truncateSync(path, 300e6);
  await expect(readInput(path, read)).rejects.toThrow('300 MB is more than the 200 MB');
  expect(read).not.toHaveBeenCalled();
});

it('opens again the longest route that it imports, and lets no edit lengthen it', () => {
  const { plan } = importRoute(BLANK, readRouteFile(gpxOf(LIMITS.listItems)).routes[0]);
  const waypoints = [...plan.route.waypoints, { id: 'more', lat: 1, lon: 4 }];
  const longer = { ...plan, route: { ...plan.route, waypoints } };
  expect(readPlan(writePlan(plan)).route.waypoints).toHaveLength(10_000);
  const refused = historyAfter({ past: [], plan, future: [] }, { kind: 'edit', change: () => longer });
  expect(refused.plan).toBe(plan);
  expect(refused.past).toEqual([]);
  expect(refused.refusal).toContain('“Waypoints” would hold more than 10,000 items');
  expect(historyAfter(refused, { kind: 'edit', change: () => BLANK }).refusal).toBeUndefined();
  expect(() => readPlan(writePlan(longer))).toThrow('route.waypoints must hold at most 10,000 items');
});

it('opens whole a plan with more photographs than the app adds, up to the limit on any list', () => {
  const withPhotographs = (length) => {
    const photographs = Array.from({ length }, (_, index) => ({ id: `f${index}`, item: 'lights', jpeg: JPEG }));
    return writePlan({ ...BLANK, survey: { ...BLANK.survey, photographs } });
  };
  expect(readPlan(withPhotographs(41)).survey.photographs).toHaveLength(41);
  expect(() => readPlan(withPhotographs(10_001))).toThrow('survey.photographs must hold at most 10,000 items');
});
