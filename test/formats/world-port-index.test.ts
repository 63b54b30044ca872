import { existsSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { readWorldPortIndex } from '../../planning-core/formats/world-port-index.ts';

// Invented ports, under the index's headings.
const HEADINGS =
  'World Port Index Number,Main Port Name,Alternate Port Name,UN/LOCODE,Country Code,Channel Depth (m),Anchorage Depth (m),Shelter Afforded,Latitude,Longitude';
const SKARVIK = '90010.0,Skärvik,Old Quay,XA SKA,Examplia,7.9,0.0,Good,10.5,-20.25';
const TERN = '90020.0,Tern Roads, ,XA,Examplia, ,23.2,None,-0.5,179.75';
const file = (...rows) => `${[HEADINGS, ...rows].join('\r\n')}\r\n`;
const plain = file(SKARVIK, TERN);

const PORTS = [
  {
    name: 'Skärvik',
    aliases: ['Old Quay'],
    unlocode: 'XASKA',
    country: 'Examplia',
    lat: 10.5,
    lon: -20.25,
    channelDepthM: 7.9,
    shelter: 'good',
    source: 'World Port Index 90010',
  },
  {
    name: 'Tern Roads',
    aliases: [],
    unlocode: '',
    country: 'Examplia',
    lat: -0.5,
    lon: 179.75,
    anchorageDepthM: 23.2,
    shelter: 'none',
    source: 'World Port Index 90020',
  },
];

it.each([
  ['as published, with 0 and blank as unknown', Buffer.from(`\uFEFF${plain}`)],
  ['with semicolons and decimal commas', `sep=;\n${plain.replaceAll(',', ';').replaceAll('.', ',')}`],
  ['with tabs in UTF-16', Buffer.from(`\uFEFF${plain.replaceAll(',', '\t')}`, 'utf16le')],
  ['in Windows-1252', Buffer.from(plain, 'latin1')],
  ['with a title, empty rows and empty columns', `Ports\n\n${plain.replaceAll('\r\n', ',,\r,,,\r')}`],
  ['with every cell quoted', plain.replace(/[^,\r\n]+/g, '"$&"')],
  ['with a grouped number', plain.replace('90010.0', '"90,010"')],
  ['with degrees and minutes', plain.replace('10.5,-20.25', `"10°30'00""N","20°15'00""W"`)],
])('reads the index %s', (_, content) => {
  expect(readWorldPortIndex(content)).toEqual({ ports: PORTS, notices: [] });
});

it.each([
  ['an empty file', '', 'is empty'],
  ['a waypoint list', 'name,lat,lon\nA,1,2\n', 'not the World Port Index'],
  ['a workbook', 'PK\x03\x04...', 'a zip, or a workbook'],
  ['headings alone', file(), 'no usable port'],
  ['depths in feet', plain.replace('Channel Depth (m)', 'Channel Depth (ft)'), 'line 1: no column is headed "Channel'],
  ['a heading twice', plain.replace('Country Code', 'Latitude'), 'line 1: two columns are headed "Latitude"'],
  ['a file cut short', plain.slice(0, -20), 'line 3 has 7 cells under 10 headings'],
  ['a shifted row', plain.replace('Old Quay', 'Old, Quay'), 'line 2 has 11 cells'],
  ['an open quotation', plain.replace('Tern', '"Tern'), 'line 3: a quotation mark'],
  ['a depth turned into a date', plain.replace('7.9', '07. Sep'), 'line 2 (Skärvik): Channel Depth (m): "07. Sep"'],
  ['a negative depth', plain.replace('23.2', '-23.2'), 'line 3 (Tern Roads): Anchorage Depth (m): "-23.2"'],
  ['a latitude without its point', plain.replace('10.5', '105'), 'Latitude: "105" is beyond 90°'],
  ['an unknown word for shelter', plain.replace('Good', 'Fine'), 'Shelter Afforded: "Fine"'],
  ['a fault after a two-line cell', plain.replace('Old Quay', '"Old\nQuay"').replace('None', 'x'), 'line 4 (Tern'],
])('refuses %s', (_, content, message) => {
  expect(() => readWorldPortIndex(content)).toThrow(message);
});

it('reports the rows that it leaves out', () => {
  const rows = [TERN.replace('Tern Roads', ' '), TERN.replace('-0.5', ''), TERN.replace('-0.5,179.75', '0,0')];
  expect(readWorldPortIndex(file(SKARVIK, ...rows))).toEqual({
    ports: [PORTS[0]],
    notices: [
      'Left out line 3: it has no Main Port Name.',
      'Left out line 4 (Tern Roads): it has no Latitude.',
      'Left out line 5 (Tern Roads): it has no position.',
    ],
  });
});

it('gives a port that is listed twice the worse of its figures', () => {
  const { ports, notices } = readWorldPortIndex(file(SKARVIK, SKARVIK.replace('7.9,0.0,Good', '3.4,11,Poor'), SKARVIK));
  expect(ports).toEqual([{ ...PORTS[0], channelDepthM: 3.4, anchorageDepthM: 11, shelter: 'poor' }]);
  expect(notices).toEqual([3, 4].map((line) => expect.stringContaining(`line ${line} (Skärvik): it repeats`)));
});

it('warns that a file may end in the middle of a longitude', () => {
  expect(readWorldPortIndex(plain.slice(0, -6)).notices).toEqual([expect.stringContaining('Line 3 has no line break')]);
});

const sample = new URL('../../../shared/samples/ports/world-port-index.csv', import.meta.url);

it.skipIf(!existsSync(sample))('reads the published index', () => {
  const { ports, notices } = readWorldPortIndex(readFileSync(sample));
  // Counted apart from this reader: 3,805 rows, two repeated numbers, 462 ports of poor shelter.
  expect([ports.length, notices.length]).toEqual([3803, 2]);
  expect(ports.filter(({ shelter }) => shelter === 'poor')).toHaveLength(462);
  expect(ports.filter((port) => port.channelDepthM === 0 || port.anchorageDepthM === 0)).toEqual([]);
});
