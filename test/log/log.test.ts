// The route runs east along the equator from 140° W, where a degree is 60.10772 NM, at 5 kn in a gentle sea.
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { inspectedLines, renewalsDue } from '../../planning-core/log/inspections.ts';
import { logCsv } from '../../planning-core/log/log-csv.ts';
import { logRows } from '../../planning-core/log/log-rows.ts';
import { progressOf } from '../../planning-core/log/progress.ts';
import { draftReports } from '../../planning-core/log/reports.ts';
import { progressWarnings } from '../../planning-core/tables/progress-tables.ts';
import {
  assessBarge,
  atlas,
  barge,
  EQUATOR_DEGREE_NM,
  GENTLE_SEA,
  MERIDIAN_DEGREE_NM,
  portsAt,
  waypointsAt,
} from '../support/plans.ts';

const START_MS = Date.parse('2027-03-27T00:00:00Z');
const at = (hours) => new Date(START_MS + hours * 3_600_000).toISOString();
const hoursOf = (timeMs) => (timeMs - START_MS) / 3_600_000;
const logged = (...entries) => ({
  'log.connected.timeUtc': at(0),
  'log.entries': entries.map(([hours, more], index) => ({ id: `e${index + 1}`, timeUtc: at(hours), ...more })),
});

describe('the entries', () => {
  it('keep each line’s hours, the tension’s share of its breaking load and the changes of length, in order of time', () => {
    const rows = logRows(
      barge({
        'log.main.hoursBefore': 100,
        'gear.spareTowline.mblKN': 2000,
        ...logged(
          [24, { greatestTensionKN: 1000, lengthM: 650 }],
          [12, { greatestTensionKN: 500, lengthM: 700 }],
          [36, { line: 'spare', fromUtc: at(30), meanTensionKN: 500, lengthM: 400 }],
        ),
      }),
    );
    expect(
      rows.map(({ wireHours, tensionShare, adjustedM, queries }) => [wireHours, tensionShare, adjustedM, queries]),
    ).toEqual([
      [112, 0.2, undefined, []],
      [124, 0.4, -50, []],
      [6, 0.25, undefined, []],
    ]);
  });

  it.each([
    [[14, {}], 'covers 14.0 h'],
    [[12, { fromUtc: at(13) }], 'ends before it starts'],
    [[12, { greatestTensionKN: 1251 }], 'half the breaking load'],
    [[12, { greatestTensionKN: 100, meanTensionKN: 101 }], 'mean tension is above'],
    [[12, { lat: 1 }], 'half a position'],
    [[12, { timeUtc: undefined }], 'no time'],
  ])('question %j', (entry, query) => {
    expect(logRows(barge(logged(entry)))[0].queries).toEqual([expect.stringContaining(query)]);
  });

  it('give no total of hours after a period of unknown length', () => {
    const plan = barge({ ...logged([12], [24]), 'log.connected.timeUtc': undefined });
    expect(logRows(plan).map(({ hours, wireHours }) => [hours, wireHours])).toEqual([
      [undefined, undefined],
      [12, undefined],
    ]);
  });

  it('change neither the fingerprint nor the verdict, even with text that cannot be read', () => {
    const [plain, kept] = [
      assessBarge(),
      assessBarge({ ...logged([12]), unreadEntries: { 'log.entries.e1.lengthM': 'x' } }),
    ];
    expect([kept.fingerprint, kept.verdict]).toEqual([plain.fingerprint, plain.verdict]);
  });

  it('export with numbers as numbers and remarks as text', () => {
    const plan = barge({
      ...logged([12, { adjustedM: -20, greatestTensionKN: 500, remarks: '=1+1, "Hải Phòng"\nnip freshened' }]),
      'log.inspections': [{ id: 'i1', areaLossPercent: 12 }],
    });
    const { data } = Papa.parse(logCsv(plan), { header: true, skipEmptyLines: true });
    expect(data).toMatchObject([
      { Hours: '12', 'Adjusted (m)': '-20', 'Tension (% of MBL)': '20', Remarks: `'=1+1, "Hải Phòng"\nnip freshened` },
      { Record: 'inspection', Result: 'renew: 12 % of its section is lost' },
    ]);
  });
});

describe('an inspection', () => {
  const inspecting = (...found) =>
    barge({
      'gear.mainTowline.diameterMm': 60,
      'log.inspections': found.map((one, index) => ({ id: `i${index}`, timeUtc: at(index), ...one })),
    });

  // 10 % of the section of a 60 mm rope is gone at 60 × √0.9 = 56.92 mm.
  it.each([
    [{ areaLossPercent: 10 }, 'keep'],
    [{ areaLossPercent: 10.01 }, 'renew'],
    [{ areaLossPercent: 2, diameterMm: 57 }, 'keep'],
    [{ areaLossPercent: 2, diameterMm: 56.9 }, 'renew'],
    [{ diameterMm: 59 }, 'open'],
    [{}, 'open'],
    [{ areaLossPercent: 0, isDistorted: true }, 'renew'],
    [{ hasBadTermination: true }, 'renew'],
    [{ areaLossPercent: 15, renewedUtc: at(5) }, 'renewed'],
    [{ areaLossPercent: 15, renewedUtc: at(-1) }, 'renew'],
  ])('of %j gives %s', (found, outcome) => {
    expect(inspectedLines(inspecting(found))[0].outcome).toBe(outcome);
  });

  it('that cannot be read bars a verdict of fit', () => {
    const unreadEntries = { 'log.inspections.i1.areaLossPercent': 'about 15' };
    expect(assessBarge({ 'log.inspections': [{ id: 'i1' }], unreadEntries }).verdict).toBe('incomplete');
  });

  it('starts the wire’s hours again from a renewal', () => {
    const inspections = [{ id: 'i1', timeUtc: at(13), isDistorted: true, renewedUtc: at(20) }];
    const plan = barge({ 'log.main.hoursBefore': 100, ...logged([12], [24], [36]), 'log.inspections': inspections });
    expect(logRows(plan).map(({ wireHours }) => wireHours)).toEqual([112, 4, 16]);
  });

  it('and an entry keep to their own line in a double tow', () => {
    const gear = { mainTowline: { mblKN: 1000, diameterMm: 40 } };
    const plan = barge({
      formation: { kind: 'double', tows: [{ id: 't1', name: 'Second', gear }] },
      ...logged([12, { greatestTensionKN: 500 }], [12, { rig: 'tow-t1', greatestTensionKN: 500 }]),
      'log.inspections': [{ id: 'i1', rig: 'tow-t1', diameterMm: 36 }],
    });
    expect(logRows(plan).map(({ wireHours, tensionShare }) => [wireHours, tensionShare])).toEqual([
      [12, 0.2],
      [12, 0.5],
    ]);
    expect(renewalsDue(plan)).toEqual([expect.stringMatching(/^Main towline of Second .* 19 % /)]);
  });

  it('is not overruled by a kinder one', () => {
    expect(renewalsDue(inspecting({ areaLossPercent: 11 }, { areaLossPercent: 3 }))).toHaveLength(1);
  });

  it('makes the plan not fit until the line is renewed', () => {
    const verdictWith = (found) => assessBarge({ 'log.inspections': [{ id: 'i1', ...found }] }).verdict;
    expect(verdictWith({ areaLossPercent: 11 })).toBe('not-fit');
    expect(verdictWith({ areaLossPercent: 11, renewedUtc: at(5) })).toBe('fit');
  });
});

describe('progress', () => {
  function underWay(changes) {
    const assessment = assessBarge({
      ...GENTLE_SEA,
      'route.departureUtc': at(0),
      'route.ports': portsAt(['West', 0, -140, 'departure'], ['North', 1, -137], ['East', 0, -130, 'destination']),
      ...changes,
    });
    const progress = progressOf(assessment, atlas);
    return {
      ...progress,
      warnings: progressWarnings(progress, assessment),
      reports: draftReports(assessment, progress),
    };
  }

  it('gives the ETA, the fuel left and the nearest refuge from a position off the route', () => {
    const { last, etaMs, etaAsMadeGoodMs, fuel, refuge, warnings } = underWay(logged([48, { lat: 0.25, lon: -137 }]));
    const offNm = MERIDIAN_DEGREE_NM / 4;
    const toGoNm = 7 * EQUATOR_DEGREE_NM + offNm;
    expect(last.alongNm).toBeCloseTo(3 * EQUATOR_DEGREE_NM, 1);
    expect(last.offNm).toBeCloseTo(offNm, 2);
    expect(hoursOf(etaMs)).toBeCloseTo(48 + toGoNm / 5, 1);
    expect(hoursOf(etaAsMadeGoodMs)).toBeCloseTo(48 + (toGoNm * 48) / (3 * EQUATOR_DEGREE_NM), 1);
    expect([fuel.aboard.value, fuel.isEstimate]).toEqual([2960, true]);
    expect(fuel.onArrival.value).toBeCloseTo(2960 - (20 * toGoNm) / 5 / 24, 1);
    expect(refuge).toMatchObject({
      name: 'North',
      distanceNm: expect.closeTo(3 * offNm, 1),
      hours: expect.closeTo(0.6 * offNm, 1),
    });
    expect(warnings).toEqual([expect.stringContaining('later than the plan allows')]);
  });

  // 9° to go is 108.2 h and 90.2 t, and the reserve is 60 t.
  it.each([
    [151, []],
    [150, ['The reserve of fuel is broken into before East.']],
    [90, ['The fuel does not last to East.']],
  ])('with %i t reported warns %j', (fuelAboardT, expected) => {
    expect(underWay(logged([12, { lat: 0, lon: -139, fuelAboardT }])).warnings).toEqual(expected);
  });

  it('follows a route that comes back on itself', () => {
    const { fixes } = underWay({
      'route.waypoints': waypointsAt([0, -140], [0, -138], [0, -140]),
      'route.ports': [],
      ...logged([12, { lat: 0, lon: -139 }], [24, { lat: 0, lon: -138 }], [36, { lat: 0, lon: -139 }]),
    });
    expect(fixes.map(({ alongNm }) => Math.round(alongNm / EQUATOR_DEGREE_NM))).toEqual([1, 2, 3]);
  });

  it('questions a position that no tow could reach', () => {
    expect(underWay(logged([12, { lat: 10, lon: -139 }])).warnings[0]).toMatch(/means 50 kn/);
  });

  it('drafts the three reports from the log, and marks what it does not hold', () => {
    const entry = {
      lat: 0,
      lon: -139,
      windForce: 5,
      waveHeightM: 2,
      wavePeriodS: 7,
      isAbnormal: true,
      remarks: 'Lamp out',
    };
    const [departure, position, arrival] = underWay(logged([12, entry])).reports.map(({ text }) => text);
    expect(departure).toContain('Left West: 2027-03-27 00:00 UTC');
    expect(position).toContain('Towing speed over the ground: 5.0 kn\nWind: force 5\nSea: 2 m, 7 s');
    expect(arrival).toContain('Arrived at East: [to fill in]');
    expect(arrival).toContain('2027-03-27 12:00 UTC: Lamp out');
  });
});

it('leaves the places and the distance to be filled in where there is no route', () => {
  const routeless = assessBarge({ 'route.waypoints': [], 'route.ports': [], ...logged() });
  const [departure, , arrival] = draftReports(routeless, undefined).map(({ text }) => text);
  expect(departure).toContain('Left [place]: 2027-03-27 00:00 UTC\nBound for [place]: [to fill in]');
  expect(departure).toContain('ETA at planned speeds: [to fill in]');
  expect(arrival).toContain('Arrived at [place]: [to fill in]');
});
