import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loadFonts } from '../../data/node-files.ts';
import { renderDocument } from '../../planning-core/documents/render.ts';
import { readWeatherFile } from '../../planning-core/formats/weather-file.ts';
import { readPlan, writePlan } from '../../planning-core/plan/plan-file.ts';
import { replay } from '../../planning-core/replay/replay.ts';
import { replaySetup, whyOutOfDate } from '../../planning-core/replay/setup.ts';
import { worstTrack } from '../../planning-core/replay/worst-track.ts';
import { formatChance } from '../../planning-core/tables/replay-tables.ts';
import { statisticsOf } from '../../planning-core/weather/statistics.ts';
import { pdfPages } from '../support/pdf-text.ts';
import { assessBarge, assessed, atlas, barge, portsAt, waypointsAt } from '../support/plans.ts';
import { between, HOUR_MS, LIMITED, PASSAGE_HOURS, recordOf, replayed, series, setupOf } from './support.ts';

it('gives each month the percentiles of a count by hand', () => {
  // Too rough to leave port until 21 January, so the 31 days of January wait 20, 19 … 1 days, and eleven wait none.
  const weather = series(70, { waveHeightM: between(0, 480, 2) });
  const { months, year } = replayed({ 'weather.limits.departureWaveHeightM': 1.5 }, weather).sheltering;
  // The 4th, 16th and 28th of 31.
  expect(months[0]).toMatchObject({ voyages: 31, waitHours: { p10: 0, p50: 5 * 24, p90: 17 * 24 } });
  expect(months[0].durationHours.p90).toBeCloseTo(17 * 24 + PASSAGE_HOURS, 1);
  expect(months[0].fuelT.p50).toBeCloseTo(20 * (5 + PASSAGE_HOURS / 24), 1);
  expect(months.map(({ voyages }) => voyages)).toEqual([31, 28, 6, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
  expect(months[3].limitChance).toBeUndefined();
  // The 59th of 65, of which 45 wait none.
  expect(year.waitHours).toEqual({ p10: 0, p50: 0, p90: 14 * 24 });
});

describe('the lashing design', () => {
  it('is exceeded by the voyages that meet more than its typed Hs', () => {
    const weather = series(45, { waveHeightM: between(480, 504, 2.6) });
    const chance = (heightM) =>
      replayed({ 'weather.limits.lashingWaveHeightM': heightM }, weather).standingOn.year.lashingChance;
    expect([chance(2.5), chance(2.6)]).toEqual([6 / 40, 0]);
  });

  it('is the highest Hs that the cargo’s lashings allow, where none is typed', () => {
    const termsWith = (changes) => {
      const assessment = assessBarge({ ...LIMITED, ...changes });
      return replaySetup({ ...assessment, cargo: { ...assessment.cargo, highestWaveHeightM: 2.4 } }).terms;
    };
    expect(termsWith({})).toMatchObject({ lashingWaveHeightM: 2.4, designWaveHeightM: undefined });
    expect(termsWith({ 'weather.limits.lashingWaveHeightM': 2 }).lashingWaveHeightM).toBe(2);
  });

  it('is otherwise the design wave, with Rayleigh heights', () => {
    const { terms, standingOn } = replayed({}, series(10, { periodS: 5 }));
    // In the very sea that it was worked for, it comes once in Ts, and Ts / t = N^1.1 for a voyage of N waves.
    const waves = (PASSAGE_HOURS * 3600) / 5;
    expect(terms.designWaveHeightM).toBeCloseTo(Math.sqrt(Math.log(waves ** 1.1) / 2), 3);
    expect(standingOn.year.lashingChance).toBeCloseTo(1 - Math.exp(-(waves ** -0.1)), 3);
  });
});

it('never prints a chance lower than it is', () => {
  expect([0, 1e-9, 0.0101, 0.101, 1].map(formatChance)).toEqual(['0 %', '< 0.1 %', '1.1 %', '11 %', '100 %']);
});

it('places the worst voyage, its refuge and its highest sea, across 180°', () => {
  const changes = {
    'route.waypoints': waypointsAt([-5, 175], [-5, -174.9]),
    'route.ports': portsAt(['Haven', -4.5, -179.5]),
  };
  const waveHeightM = (hour) => (hour === 530 ? 2.9 : between(480, 504, 3.5)(hour));
  const { worst } = replayed(changes, series(40, { waveHeightM })).sheltering;
  expect(worst).toMatchObject({
    readyUtc: '2001-01-16T00:00:00Z',
    diversions: [{ refuge: 'Haven' }],
    spot: { timeUtc: '2001-01-23T02:00:00Z', waveHeightM: 2.9 },
  });
  const { onRoute, diversions, spot } = worstTrack(worst, assessBarge(changes).passage, atlas.coast, 175);
  // 26 h from the refuge: 30 NM out to the route, and 100 NM along it.
  expect(spot.lon).toBeCloseTo(180.5 + 100 / 59.88, 1);
  expect(diversions[0].at).toEqual({ lat: -4.5, lon: 180.5 });
  expect(onRoute.at(-1).at(-1).lon).toBeCloseTo(185.1, 3);
});

describe('the results in a plan', () => {
  const weather = series(40, { waveHeightM: between(480, 504, 3.5) });
  const kept = { ...LIMITED, 'weather.replay': replayed({}, weather) };
  const reason = (changes) => whyOutOfDate(assessBarge({ ...kept, ...changes }));
  async function printed(changes) {
    const plan = barge(changes);
    const imprint = { nowMs: Date.UTC(2027, 0, 5), programVersion: '1.2.3' };
    return pdfPages(renderDocument('plan', assessed(plan), atlas, await loadFonts(plan), imprint).bytes);
  }

  it('survive the file, and move no check', () => {
    const reread = assessed(readPlan(writePlan(barge(kept))));
    expect(reread.plan.weather.replay).toEqual(kept['weather.replay']);
    expect(whyOutOfDate(reread)).toBeUndefined();
    expect(reread.checks).toEqual(assessBarge(LIMITED).checks);
  });

  it('stay current when something else changes', () => {
    const others = {
      title: 'Other',
      'gear.mainTowline.lengthM': 900,
      'fuel.departureT': 10,
      'route.contingencyHours': 9,
    };
    expect(reason(others)).toBeUndefined();
  });

  it.each([
    ['route.waypoints.w2.lon', -130.01],
    ['route.speedKnots', 4.9],
    ['route.waypoints.w2.legCurrentKnots', 0.2],
    ['route.ports', portsAt(['Haven', 0.5, -135])],
    ['tug.bollardPullKN', 1190],
    ['tug.freeSpeedKnots', undefined],
    ['tow.draughtM', 2.6],
    ['fuel.towingTPerDay', 21],
    ['passage.forecastHours', 48],
    ['weather.limits.waveHeightM', 2.9],
    ['weather.limits.lashingWaveHeightM', 4],
    ['weather.meanHeadCurrentKnots', 0.5],
    ['weather.statistics', statisticsOf(recordOf(series(5)))],
  ])('go out of date with %s', (path, value) => {
    expect(reason({ [path]: value })).toMatch(/have changed|other past weather/);
  });

  it('print with their source, and say when they are out of date or absent', async () => {
    const pages = await printed(kept);
    expect(pages[0]).toContain('Odds from past weather');
    expect(pages.join(' ')).toMatch(/Test weather, 2001-01-01 to 2001-02-10.*flatters the odds.*Hs 3.5 m/);
    expect(pages.join(' ')).not.toContain('Out of date');
    expect((await printed({ ...kept, 'route.speedKnots': 4 })).join(' ')).toContain('Out of date');
    expect((await printed({})).join(' ')).toContain('has not been replayed');
  }, 60_000);
});

it('gives results that a plan can hold, on an awkward route in any storms', () => {
  // Out and back, with a repeated waypoint, a great circle, a call in port and a stay at sea.
  const changes = {
    'route.waypoints': waypointsAt(
      [0, -140],
      [0, -138, { stayHours: 5 }],
      [0, -138],
      [2, -135, { legType: 'great-circle', stayHours: 12 }],
      [0.2, -140, { legCurrentKnots: 1, legCurrentSetDeg: 200 }],
    ),
    'route.ports': portsAt(['Home', 0, -140, 'departure'], ['Call', 2, -135], ['Haven', -0.4, -137.5]),
  };
  const [setup, assessment] = [setupOf(changes), assessBarge(changes)];
  const storm = fc.tuple(
    fc.integer({ min: 300, max: 1200 }),
    fc.integer({ min: 1, max: 90 }),
    fc.constantFrom(3.5, 9, NaN),
  );
  fc.assert(
    fc.property(fc.array(storm, { maxLength: 8 }), (storms) => {
      const waveHeightM = (hour) => storms.find(([from, hours]) => hour >= from && hour < from + hours)?.[2] ?? 1;
      const results = replay(setup, recordOf(series(60, { waveHeightM, windMps: undefined })), 'test');
      expect(barge({ 'weather.replay': results }).weather.replay).toEqual(results);
      for (const { year } of [results.sheltering, results.standingOn]) {
        expect(year.voyages + year.leftOut.gap + year.leftOut.pastEnd).toBe(60);
        expect(year.durationHours.p10).toBeGreaterThanOrEqual(assessment.passage.hours - 0.05);
      }
    }),
    { seed: 1, numRuns: 40 },
  );
});

const BUOY = '../shared/samples/weather/ndbc-41009-hs-tz-1996-2005.txt';

it.skipIf(!existsSync(BUOY))(
  'gives ten years of a buoy the odds that a count of its lines gives',
  async () => {
    const heights = new Map(
      [...readFileSync(BUOY, 'utf8').matchAll(/^(\d{4})-(\d\d)-(\d\d)-(\d\d); ([\d.]+);/gm)].map(
        ([, y, m, d, h, heightM]) => [Date.UTC(+y, m - 1, +d, +h) / HOUR_MS, Number(heightM)],
      ),
    );
    const hours = [...heights.keys()];
    for (const [index, hour] of hours.slice(0, -1).entries()) {
      const next = hours[index + 1];
      if (next - hour > 7) continue;
      for (let missed = hour + 1; missed < next; missed++)
        heights.set(missed, Math.max(heights.get(hour), heights.get(next)));
    }
    // So slow and strong that no sea delays it: 60.1 NM at 2 kn is 31 hourly samples.
    const highest = [];
    for (let hour = Math.ceil(hours[0] / 24) * 24; hour <= hours.at(-1); hour += 24)
      highest.push(Math.max(...Array.from({ length: 31 }, (_, on) => heights.get(hour + on))));
    const whole = highest.filter((heightM) => !Number.isNaN(heightM));

    const setup = setupOf({
      'route.waypoints.w2.lon': -139,
      'route.speedKnots': 2,
      'tug.bollardPullKN': 5000,
      'tow.breadthM': 10,
    });
    const { record } = await readWeatherFile(readFileSync(BUOY));
    const { standingOn, sheltering } = replay(setup, record, 'buoy');
    expect(standingOn.year.durationHours.p90).toBeCloseTo(30.05, 2);
    expect(standingOn.year.voyages).toBe(whole.length);
    expect(standingOn.year.leftOut.gap + standingOn.year.leftOut.pastEnd).toBe(highest.length - whole.length);
    expect(standingOn.year.highestWaveM).toBeCloseTo(Math.max(...whole), 2);
    expect(standingOn.year.limitChance).toBeCloseTo(whole.filter((heightM) => heightM > 3).length / whole.length, 4);
    // The whole voyage lies within the forecast.
    expect(sheltering.year.limitChance).toBe(0);
    expect(sheltering.months[0].waitHours.p90).toBeGreaterThanOrEqual(sheltering.months[6].waitHours.p90);
  },
  60_000,
);
