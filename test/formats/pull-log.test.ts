import { describe, expect, it } from 'vitest';
import { pullLogTables } from '../../planning-core/formats/pull-log-table.ts';
import { readPullLog } from '../../planning-core/formats/pull-log.ts';
import { isStoredLog, storedLog, storedReadings } from '../../planning-core/formats/stored-pull-log.ts';
import { readingsOf } from '../support/tug-test-and-outfit.ts';
import { workbookOf } from './workbook-of.ts';

/** Gives `replies` to the questions in turn. */
async function read(content, ...replies) {
  const tables = await pullLogTables(typeof content === 'string' ? new TextEncoder().encode(content) : content);
  const answers = {};
  for (const reply of replies) answers[readPullLog(tables, answers).question] = reply;
  return readPullLog(tables, answers);
}

const EXPECTED = '0 490.5,30 686.7,90 588.6';

describe('reads 50, 70 and 60 t at 0, 30 and 90 s', () => {
  it.each([
    ['seconds and kN', 'Time (s),Load (kN)\n0,490.5\n30,686.7\n90,588.6'],
    ['minutes and tonnes', 't [min];Pull [t]\n2;50,0\n2,5;70,0\n3,5;60,0'],
    ['milliseconds and kgf', 'elapsed_ms\tforce_kgf\n0\t50000\n30000\t70000\n90000\t60000'],
    ['lbf', 'Seconds,Load lbf\n0,110269\n30,154376\n90,132323'],
    ['a row of units', 'Time,Load,Battery\ns,t,V\n0,50,3.1\n30,70,3.1\n90,60,3.0'],
    ['clock times over midnight', 'Time,Load t\n23:59:45,50\n00:00:15,70\n00:01:15,60'],
    ['twelve-hour times', 'Time,Load t\n12:59:45 PM,50\n1:00:15 PM,70\n1:01:15 PM,60'],
    ['times with p.m.', 'Time,Load t\n12:59:45 p.m.,50\n1:00:15 p.m.,70\n1:01:15 p.m.,60'],
    ['a change of the clocks', 'Time,Load t\n01:59:45+01:00,50\n03:00:15+02:00,70\n03:01:15+02:00,60'],
    ['units spelt out in the cells', "Time,Load\n'0 seconds,50 metric tons\n30 seconds,70 tonnes\n1.5 minutes,60 t"],
    ['an hour meter', 'Time,Load t\n99:59:45,50\n100:00:15,70\n100:01:15,60'],
    ['days before the hours', 'Time,Load t\n0:00:00:00,50\n0:00:00:30,70\n0:00:01:30,60'],
    ['colons in the date', 'Time,Load t\n2027:03:01 10:00:00,50\n2027:03:01 10:00:30,70\n2027:03:01 10:01:30,60'],
    ['a needless PM', 'Time,Load t\n13:00:00 PM,50\n13:00:30 PM,70\n13:01:30 PM,60'],
    ['padded units, under a note of the wind', 'Wind,5 m/s\n10:00:00,50  t\n10:00:30,70  t\n10:01:30,60  t'],
    [
      'a title, a remark and a footer that start with figures',
      'Time,200t Shackle\n10:00:00,50 t\n10:00:30,70 t,100% MCR\n10:01:30,60 t\n5 min average,60',
    ],
    ['a stopwatch', 'Time (mm:ss),Load t\n0:00,50\n0:30,70\n1:30,60'],
    ['doubtful dates', 'Stamp,kN\n01/02/2027 10:00:00,490.5\n01/02/2027 10:00:30,686.7\n01/02/2027 10:01:30,588.6'],
    ['units in the cells', '10:00:00 50,0t\n10:00:30 70,0t\n10:01:30 60,0t'],
    ['spaces and decimal commas', 'Time (s)  Load (t)\n0  50,0\n30  70,0\n90  60,0'],
    [
      'a preamble, a column of units and a footer',
      'Link 7; site B\nCapacity,150\n\nNo,Date,Time,Reading,Unit\n1,2027-02-01,10:00:00,50,te\n2,2027-02-01,10:00:30,70,te\n3,2027-02-01,10:01:30,60,te\nMean,,,60',
    ],
    ['engine load and a peak', 'Time s,Engine load,Peak t,Load t\n0,99,50,50\n30,100,70,70\n90,100,70,60'],
    ['repeated titles and missed readings', '# s,kN\n0,490.5\n10,\n# s,kN\n30,686.7\n60,NaN\n90,588.6'],
  ])('from %s', async (_, text) => expect((await read(text)).readings).toBe(EXPECTED));

  it('from the sheet of a workbook that is chosen', async () => {
    const sheet = (scale) => [
      ['Time, s', 'Pull, t'],
      ...[
        [0, 50],
        [30, 70],
        [90, 60],
      ].map(([s, t]) => [s, t * scale]),
    ];
    const workbook = workbookOf({ Notes: [['Calm']], Astern: sheet(0.9), Ahead: sheet(1) });
    expect((await read(workbook)).options).toEqual({ 0: 'Astern', 1: 'Ahead' });
    expect((await read(workbook, '1')).readings).toBe(EXPECTED);
  });

  it.each([
    ['Time s,Load\n0,50\n30,70\n90,60', /unit is "Load" in/, ['tonnes']],
    ['Time s,Load (tons)\n0,50\n30,70\n90,60', /unit is "Load \(tons\)"/, ['tonnes']],
    ['Time s,Load (x1000 kg)\n0,50\n30,70\n90,60', /What unit/, ['tonnes']],
    ['Time,Load t\n0,50\n0.5,70\n1.5,60', /unit is the time in/, ['minutes']],
    ['Time,Load t\n10:00,50\n10:30,70\n11:30,60', /"10:30" show/, ['minutes']],
    ['Time s;Load kg\n0;50,000\n30;70,000\n90;60,000', /"50,000" mean/, ['thousands']],
    ['Time s,Load A t,Load B t\n0,1,50\n30,1,70\n90,1,60', /holds the load/, ['2']],
    ['0 50\n30 70\n90 60', /holds the time/, ['0', 'seconds', 'tonnes']],
  ])('after asking what %j leaves open', async (text, question, replies) => {
    expect((await read(text)).question).toMatch(question);
    expect((await read(text, ...replies)).readings).toBe(EXPECTED);
  });
});

it.each([
  ['', /is empty/],
  ['Trial of 3 May', /no readings/],
  ['s,kN\n0,600\n30,6OO\n90,600', /row 3: "6OO" is not a load/],
  ['s,kN\nNaN,600\n30,600\n90,600', /row 2: "NaN" is not a number/],
  ['s,kN\n0,600\nsoon,600\n90,600', /row 3: "soon" is not a number/],
  ['s,kN\n0,600\n90,600\n30,600', /row 4: the time runs backwards/],
  ['s,kN\n0,600,5\n30,600,5\n90,600,5', /row 2 has figures beyond the 2 columns/],
  ['s,kN\n0,60t\n90,60t', /row 2: the load is in tonnes, but its title says kN/],
  ['s,t\n0,60000\n90,60000', /row 2: .* more than any tug pulls/],
  ['s,kN\n0,-600\n90,-600', /never reaches 10 kN/],
  ['s,kN\n0,600\n30000,600', /lasts 500 min/],
  ['Time,kN\n2027-02-01 10:00:00,600\n2027-02-02 10:00:20,600', /row 3: the date changes/],
])('refuses %j', async (text, message) => expect(read(text)).rejects.toThrow(message));

it('keeps two hours at 10 Hz in under 25 kB, with its length, its mean and its gap', () => {
  const readings = readingsOf((timeS) => 600 + 30 * Math.sin(timeS), 7200, 0.1);
  const stored = storedLog(readings.filter(({ timeS }) => timeS < 3000 || timeS > 3040));
  const kept = storedReadings(stored);
  expect(isStoredLog(stored)).toBe(true);
  expect(stored.length).toBeLessThan(25_000);
  expect(kept.at(-1).timeS).toBe(7200);
  expect(kept.reduce((sum, { pullKN }) => sum + pullKN, 0) / kept.length).toBeCloseTo(600, 0);
  expect(kept.filter(({ timeS }) => timeS > 3000 && timeS < 3040)).toEqual([]);
});

it.each(['', '0 5', '0 5,0 6', '0 5,1 x', '0 5,1', '0 5,1 1e9'])('takes %j for no stored log', (stored) =>
  expect(isStoredLog(stored)).toBe(false),
);
