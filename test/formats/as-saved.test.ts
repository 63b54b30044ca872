import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { READERS, typedInto } from './readers.ts';
import { workbookOf } from './workbook-of.ts';

const utf8 = (text) => new TextEncoder().encode(text);
const tableOf = (kind) =>
  readFileSync(`test/fixtures/tables/${kind}.csv`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(','));
const joined = (rows, separator = ',', end = '\n') => rows.map((cells) => cells.join(separator) + end).join('');
const eachCell = (rows, change) => rows.map((cells, row) => cells.map((cell) => change(cell, row)));
const withCommas = (rows) => eachCell(rows, (cell) => cell.replace(/(?<=\d)\.(?=\d)/, ','));

const SAVED = {
  'a byte-order mark and Windows line ends': (rows) => utf8(`\uFEFF${joined(rows, ',', '\r\n')}`),
  'UTF-16 and tabs': (rows) => Buffer.from(`\uFEFF${joined(rows, '\t', '\r\n')}`, 'utf16le'),
  'big-endian UTF-16 with no mark': (rows) => Buffer.from(joined(rows), 'utf16le').swap16(),
  'Windows-1252, semicolons and decimal commas': (rows) => Buffer.from(joined(withCommas(rows), ';'), 'latin1'),
  'old Mac line ends and decomposed accents': (rows) => utf8(joined(rows, ',', '\r').normalize('NFD')),
  'a sep line and every cell quoted': (rows) =>
    utf8(
      `sep=;\n${joined(
        eachCell(rows, (cell) => `"${cell}"`),
        ';',
      )}`,
    ),
  'a title that holds a semicolon, and empty rows': (rows) =>
    utf8(`Example Towage; for the surveyor\n\n${joined(rows.toSpliced(2, 0, ['', '', '']))},,\n\n`),
  'titles in capitals': (rows) => utf8(joined(eachCell(rows, (cell, row) => (row ? cell : cell.toUpperCase())))),
  'the bars of a wiki': ([titles, ...rows]) =>
    utf8(
      joined(
        [titles, titles.map(() => '---'), ...rows].map((cells) => ['', ...cells, '']),
        '|',
      ),
    ),
};

/** A figure of each table, as its file writes it. */
const SPOT_CHECKS = {
  waypoints: [([route]) => [route.waypoints[3].lon, route.departureMs], [-1.05, Date.UTC(2027, 2, 28, 6)]],
  series: [([point]) => point.values.waveHeightM[2], 2.125],
  scatter: [(states) => states[1], { heightM: 0.5, periodS: 5.5, weight: 1250 }],
  levers: [(points) => points[3], { heelDeg: 30, leverM: 1.125 }],
  responses: [(rows) => rows[3], { periodS: 8, heaveM: 1.125, angleDeg: 6.4 }],
  escort: [(runs) => runs[1].towlineKN, 1050],
  hull: [(rows) => rows[2].drag, 1.125],
  'pull-log': [(readings) => readings.split(',')[3], '90 1005'],
  cargo: [(items) => items[1], { name: 'Générateur', massT: 240, lengthM: 12.125, breadthM: 4.5, yM: 0 }],
  fleet: [(tugs) => [tugs[1].tug.bollardPullKN, tugs[1].tug.lengthM], [1177.2, 48.125]],
  curve: [(points) => points[1], { speedKnots: 4.5, forceKN: 790.5 }],
  ports: [(ports) => [ports[0].name, ports[0].anchorageDepthM], ['Første Havn', 18.6]],
};

describe.each(Object.keys(READERS))('the %s table', (kind) => {
  const [rows, read] = [tableOf(kind), READERS[kind]];
  const clean = () => read(utf8(joined(rows)));

  it('gives its figures', async () => {
    const [pick, expected] = SPOT_CHECKS[kind];
    expect(pick(await clean())).toEqual(expected);
  });

  it.each(Object.keys(SAVED))('gives the same with %s', async (way) => {
    expect(await read(SAVED[way](rows))).toEqual(await clean());
  });

  if (['cargo', 'curve', 'ports'].includes(kind)) return;
  it('gives the same as a workbook', async () => {
    const cells = eachCell(rows, (cell) => (cell !== '' && Number.isFinite(Number(cell)) ? Number(cell) : cell));
    expect(await read(workbookOf({ Table: cells }))).toEqual(await clean());
  });
});

it('converts the units that titles give, and finds the columns in any order', () => {
  const booklet = 'KN (m);GZ;Heel\n;cm;deg\n0;0;0\n1,1;42,5;10\n2,3;125;20\n3,1;112,5;30';
  expect(typedInto('stability.gzTable', booklet).map(({ leverM }) => leverM)).toEqual([0, 0.425, 1.25, 1.125]);
  expect(typedInto('tug.pullCurve', 'Pull t\tSpeed\n100\t0\n0\t12')[0]).toEqual({ speedKnots: 0, forceKN: 981 });
  expect(typedInto('tug.pullCurve', '0 100 t\n12,5 0')).toEqual([
    { speedKnots: 0, forceKN: 981 },
    { speedKnots: 12.5, forceKN: 0 },
  ]);
});

it.each([
  ['curve', 'Speed;Force (kN)\n0;1,250\n12;0', '"1,250" could mean 1250 or 1.250'],
  ['curve', 'In tonnes\n0 100\n12 0', 'line 1: put units in the columns’ titles'],
  ['curve', 'Speed,Force\n0,100\n12,0', 'must name the unit of the force'],
  ['levers', 'Heel,GZ (mm)\n10,"1,250"', '"1,250" could mean'],
  ['cargo', 'Name;Mass (kg)\nPump;12.500', 'could be read in two ways'],
  ['fleet', 'Name;Power (kW);LOA\nA;4.400;32,5', '"4.400" could mean 4400'],
  ['series', 'time,Hs (m)\n03/04/2024 06:00,1\n03/04/2024 09:00,2', 'could be day first or month first'],
  ['waypoints', 'Name,Lat,Lon\nA,104.1,1.2\nB,105,1.5', 'latitude and longitude may be swapped'],
])('names the cause where a %s table is ambiguous: %j', (kind, text, cause) =>
  expect(READERS[kind](utf8(text))).rejects.toThrow(cause),
);

it('reads a fleet list that is numbered under #, with its units in a row and a total', async () => {
  const list = '#,Name,BP,Power,LOA\n,,t,hp,ft\n1,A,60,"4,000",100.5\n,Total,60,,';
  expect((await READERS.fleet(utf8(list))).map(({ tug }) => tug)).toMatchObject([
    { name: 'A', bollardPullKN: 588.6, powerKW: 2941.995, lengthM: 30.6324 },
  ]);
});
