import { expect, it } from 'vitest';
import { parseResponses, readResponseFile } from '../../planning-core/formats/response-table.ts';
import { workbookOf } from '../formats/workbook-of.ts';
import { BOXES, rowsOf } from './support.ts';

const ROWS = BOXES[2].beam.filter((_, index) => index % 5 === 0);
const TITLES = ['Period (s)', 'Heave (m/m)', 'Roll (deg/m)', 'Sway (m/m)', 'Heave phase', 'Roll phase', 'Sway phase'];
const text = (titles, rows = ROWS, separator = ',') => [titles, ...rows].map((row) => row.join(separator)).join('\n');
const titled = (index, title) => TITLES.with(index, title);
const mapped = (index, convert) => ROWS.map((row) => row.with(index, convert(row[index], row[0])));
const near = (rows) =>
  rows.map((row) => Object.fromEntries(Object.entries(row).map(([key, value]) => [key, expect.closeTo(value, 3)])));

it.each([
  ['commas', text(TITLES)],
  ['spaces', text(TITLES, ROWS, '  ')],
  ['decimal commas under a heading', `Barge, loaded\n\n${text(TITLES, ROWS, ';').replaceAll('.', ',')}`],
  [
    'a row of units',
    text(['T', 'Heave', 'Roll', 'Sway', ...TITLES.slice(4)], [['s', '-', '°/m', '-', '°', '°', '°'], ...ROWS]),
  ],
  ['particulars above the titles', `Draught,3.5 m,Speed,5 kn\nBarge 1,90 m,27 m\n${text(TITLES)}`],
  ['headings below the titles', text(TITLES, [['', '90 deg', '90 deg'], ...ROWS])],
  ['other slashes in the titles', text(['Period T/H', TITLES[1], 'Roll w/o keels φ/ζ (deg/m)', ...TITLES.slice(3)])],
  ['an empty column', text([...TITLES, 'Remarks'])],
  ['falling periods', text(TITLES, ROWS.toReversed())],
  [
    'rad/s',
    text(
      titled(0, 'Omega [rad/s]'),
      mapped(0, (periodS) => (2 * Math.PI) / periodS),
    ),
  ],
  [
    'hertz',
    text(
      titled(0, 'Frequency (Hz)'),
      mapped(0, (periodS) => 1 / periodS),
    ),
  ],
  [
    'rad/m',
    text(
      titled(2, 'Roll_RAO (rad/m)'),
      mapped(2, (deg) => (deg * Math.PI) / 180),
    ),
  ],
  [
    'deg/ft',
    text(
      titled(2, 'Roll (deg/ft)'),
      mapped(2, (deg) => deg * 0.3048),
    ),
  ],
  [
    'cm/m',
    text(
      titled(1, 'Heave (cm/m)'),
      mapped(1, (heave) => 100 * heave),
    ),
  ],
  [
    'units after its figures',
    text(
      TITLES,
      ROWS.map((row) => row.with(0, `${row[0]} s`).with(4, `${row[4]}°`)),
    ),
  ],
  // A wave of T seconds and 1 m has a slope of 230.575 / T² degrees.
  [
    'wave slope',
    text(
      titled(2, 'Roll (deg/deg)'),
      mapped(2, (deg, periodS) => (deg * periodS ** 2) / 230.575),
    ),
  ],
  [
    'phases in radians',
    text(
      titled(5, 'Roll phase (rad)'),
      mapped(5, (deg) => (deg * Math.PI) / 180),
    ),
  ],
  [
    'bare phases among other motions',
    text(
      ['Heading', 'Period', 'Sway', 'Phase', 'Heave', 'Phase', 'Roll (deg/m)', 'Phase', 'Pitch (deg/m)', 'Phase'],
      ROWS.map(([period, heave, roll, sway, ...phases]) => [
        90,
        period,
        sway,
        phases[2],
        heave,
        phases[0],
        roll,
        phases[1],
        0,
        7,
      ]),
    ),
  ],
])('reads a table with %s', (_, table) => {
  expect(parseResponses(table, 'beam')).toEqual(near(rowsOf(ROWS)));
});

it.each([
  [text(titled(2, 'Roll')), 'row 1: column "Roll": must state its unit'],
  [text(titled(0, 'Frequency')), 'rad/s or Hz'],
  [text(titled(0, 'Encounter period (s)')), 'not that of encounter'],
  [text(titled(1, 'Heave (deg/m)')), 'such as m/m'],
  [text(titled(1, 'Heave acceleration')), 'of a displacement'],
  [text(titled(2, 'Pitch (deg/m)')), 'no column is titled as roll'],
  [text(titled(3, 'Heave RAO')), 'give the same thing'],
  [text(TITLES, ROWS.slice(3)), 'at least 8'],
  [text(TITLES, [...ROWS, ROWS[0]]), 'row 12: repeats a period'],
  [text(TITLES, ROWS.with(2, ROWS[2].with(1, ''))), 'row 4: column "Heave (m/m)": "" is not a number'],
  [text(TITLES, ROWS.with(2, ROWS[2].with(2, -1))), 'row 4: column "Roll (deg/m)" must be from 0'],
  [text(TITLES, ROWS.with(2, [...ROWS[2], 5])), 'row 4: has more figures'],
  [
    text(
      TITLES,
      mapped(2, (deg) => deg / 57.3),
    ),
    'check the unit and the heading',
  ],
  [
    text(
      TITLES,
      mapped(1, (heave) => heave / 2),
    ),
    'never heaves',
  ],
  [
    text(
      TITLES,
      ROWS.map((row) => row.map((value, index) => (index > 3 ? value / 57.3 : value))),
    ),
    'deg or rad',
  ],
  [
    text(
      ['Heading', ...TITLES],
      ROWS.map((row) => [135, ...row]),
    ),
    '135° is no beam sea',
  ],
  [text([], ROWS), 'needs a row of titles'],
  [text(TITLES.with(1, 'Z').with(4, 'Z phase'), ROWS), 'needs a row of titles with Heave'],
  [text(TITLES, []), 'has no row of figures below its titles'],
  [text(TITLES, ROWS.with(2, ROWS[2].with(0, '#DIV/0!'))), 'row 4, column 1: "#DIV/0!" is a spreadsheet’s error'],
  [text(TITLES, ROWS.with(2, ROWS[2].with(1, '')), ' '), 'row 4: has fewer figures'],
  ['', 'needs a row of titles'],
])('names what is wrong with a table, case %#', (table, message) => {
  expect(() => parseResponses(table, 'beam')).toThrow(message);
});

it('takes the sheet that is named for the heading, and guesses at no other', async () => {
  const [full, short] = [ROWS, ROWS.slice(1)].map((rows) => [TITLES, ...rows]);
  expect(await readResponseFile(workbookOf({ 'Head sea': short, 'Beam sea': full }), 'beam')).toEqual(rowsOf(ROWS));
  await expect(readResponseFile(workbookOf({ Light: short, Loaded: full }), 'beam')).rejects.toThrow('several sheets');
});
