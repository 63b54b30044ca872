import { describe, expect, it } from 'vitest';
import { monthOutlooks } from '../../planning-core/assessment/season.ts';
import { basinsAt } from '../../planning-core/weather/cyclones.ts';
import { chanceOfExceeding, returnHeightM, shareAbove } from '../../planning-core/weather/extremes.ts';
import { monthsBetween } from '../../planning-core/weather/months.ts';
import { assessBarge, GENTLE_SEA, SHORT_BENIGN, waypointsAt } from '../support/plans.ts';

const BISCAY = { 'route.waypoints': waypointsAt([47.5, -6.5], [44, -9.5]) };
const leaving = (day) => ({ 'route.departureUtc': `2027-${day}T00:00:00Z` });
const meanHeightM = (changes) => assessBarge(changes).seaway.whole.meanHeight.value;

describe('the season', () => {
  it('is that of the departure, and the worst where there is none', () => {
    // ERA5 gives 3.42 m in January and 1.53 m in July.
    const [winter, summer] = ['01-10', '07-10'].map((day) => meanHeightM({ ...BISCAY, ...leaving(day) }));
    expect([winter > 2.7, summer < 2.1]).toEqual([true, true]);
    expect(meanHeightM(BISCAY)).toBeGreaterThanOrEqual(winter - 0.01);
  });

  it('takes in the rougher month that the contingency time reaches', () => {
    const lateSeptember = (contingencyHours) =>
      assessBarge({ ...BISCAY, ...leaving('09-27'), 'route.contingencyHours': contingencyHours }).seaway;
    expect([lateSeptember(0).months, lateSeptember(120).months]).toEqual([[9], [9, 10]]);
    expect(lateSeptember(120).whole.meanHeight.value).toBeGreaterThan(lateSeptember(0).whole.meanHeight.value);
  });

  it('draws a warning where the limit is likely to be met', () => {
    const advice = (day) => assessBarge({ ...BISCAY, ...leaving(day) }).check('plan.area.limit');
    expect([advice('01-10').status, advice('07-10').status, advice('01-10').role]).toEqual(['fail', 'pass', 'advice']);
  });

  it('runs over the turn of the year, in UTC', () => {
    expect(monthsBetween(Date.UTC(2026, 11, 31, 23, 59), Date.UTC(2027, 1, 1))).toEqual([12, 1, 2]);
  });

  it('shows winter in Biscay as the worse on every count', () => {
    const [january, , , , , , july] = monthOutlooks(assessBarge({ ...BISCAY, 'route.speedKnots': 8 }));
    for (const key of ['hours', 'oneYearHeightM', 'tenYearHeightM', 'chanceOfLimit'])
      expect(january[key], key).toBeGreaterThan(july[key]);
    // The 99th percentile of January is 7.67 m, and a 1-year sea is rarer.
    expect([january.oneYearHeightM > 7.67, january.tenYearHeightM > january.oneYearHeightM]).toEqual([true, true]);
  });
});

describe('the plan’s record', () => {
  const recorded = (cells, position) => ({
    ...leaving('03-10'),
    'weather.statistics': {
      source: 'A buoy',
      fromUtc: '2010-01-01T00:00:00Z',
      toUtc: '2019-12-31T00:00:00Z',
      recordId: 'r',
      points: [
        {
          ...(position && { position }),
          months: Array.from({ length: 12 }, (_, index) => ({ cells: index === 2 ? cells : '' })),
        },
      ],
    },
  });

  it('replaces the built-in climate in its month', () => {
    expect(meanHeightM(recorded('0.5 5 3000,1.5 6 1000'))).toBeCloseTo(0.75, 9);
    expect(meanHeightM({ ...recorded('0.5 5 3000'), ...leaving('05-10') })).toBe(meanHeightM(leaving('05-10')));
  });

  it('counts, where it is short, only at the heights where it is the rougher', () => {
    const builtIn = assessBarge(leaving('03-10')).seaway.whole;
    const designWaveM = (cells) => assessBarge(recorded(cells)).seaway.whole.timing.designWave.value;
    expect(meanHeightM(recorded('0.25 5 999'))).toBeCloseTo(builtIn.meanHeight.value, 6);
    expect(designWaveM('2.5 8 3')).toBeGreaterThan(0.99 * builtIn.timing.designWave.value);
    expect(designWaveM('0.5 5 738,9 11 6')).toBeGreaterThan(14);
    const raisedM = builtIn.scatter.reduce((sum, { heightM, weight }) => sum + weight * Math.max(3.5, heightM), 0);
    expect(meanHeightM(recorded('3.5 9 24'))).toBeCloseTo(raisedM, 6);
  });

  it('says nothing of water over 300 NM from it', () => {
    const { paces } = assessBarge(recorded('0.5 5 3000', { lat: 0, lon: -140 })).seaway.whole;
    expect(paces.findLast(({ sea }) => sea.trust === 'record').toNm).toSatisfy((toNm) => Math.abs(toNm - 300) < 25);
    expect(paces.at(-1).sea.scatter.length).toBeGreaterThan(50);
  });
});

describe('extremes of an exponential sea, with a mean of 1 m', () => {
  const upTo = (topM) =>
    Array.from({ length: topM * 10 }, (_, index) => ({
      heightM: (index + 0.5) / 10,
      periodS: 7,
      weight: (Math.exp(-index / 10) - Math.exp(-(index + 1) / 10)) / (1 - Math.exp(-topM)),
    }));

  it('are ln(243.5 × years)', () => {
    expect([1, 10].map((years) => returnHeightM(upTo(20), years))).toEqual([
      expect.closeTo(5.495, 1),
      expect.closeTo(7.798, 1),
    ]);
    expect(shareAbove(upTo(20), 3)).toBeCloseTo(Math.exp(-3), 3);
  });

  it('reach past the highest sea of a short record', () => {
    const counted = [100, 60, 30, 8, 2].map((hours, index) => ({
      heightM: index + 0.5,
      periodS: 7,
      weight: hours / 200,
    }));
    expect(returnHeightM(counted, 10)).toBeGreaterThan(6);
    expect(shareAbove(counted, 5)).toBeGreaterThan(0.001);
  });

  it('give the chance of a two-state sea', () => {
    // Spells of 12 h for a tenth of the time leave 108 h between them.
    expect(chanceOfExceeding([{ share: 0.1, hours: 108 }])).toBeCloseTo(1 - 0.9 / Math.E, 9);
  });
});

describe('a benign area', () => {
  const benignAt = (lat, lon, more) =>
    assessBarge({ ...SHORT_BENIGN, 'route.waypoints': waypointsAt([lat, lon], [lat, lon + 1]), ...more });

  it('is not the Caribbean in the hurricane season', () => {
    expect(benignAt(15, -75, leaving('09-10')).failed).toEqual(['plan.area.cyclones']);
    expect(benignAt(15, -75, leaving('02-10')).verdict).toBe('fit');
    expect(benignAt(15, -75).waiting).toEqual(['plan.area.cyclones']);
    expect(benignAt(15, -75, { ...leaving('05-31'), 'route.contingencyHours': 13 }).failed).toContain(
      'plan.area.cyclones',
    );
  });

  it('needs evidence in the westerlies', () => {
    expect(benignAt(34, 25).waiting).toEqual(['plan.area.depressions']);
    expect(benignAt(34, 25, { 'weather.areaEvidence': 'A weather office’s report' }).verdict).toBe('fit');
  });
});

it.each([
  ['the Gulf of Mexico', 25, -90, ['North Atlantic']],
  ['the Gulf of Tehuantepec', 15, -95, ['North-east Pacific']],
  ['the Philippine Sea', 18, 130, ['North-west Pacific']],
  ['the Bay of Bengal', 15, 88, ['North Indian']],
  ['the Mozambique Channel', -18, 41, ['South-west Indian']],
  ['the North West Shelf', -18, 117, ['South-east Indian']],
  ['Fiji', -17, -179, ['South-west Pacific']],
  ['the Java Sea', -5.5, 112, []],
  ['the Mediterranean', 35, 18, []],
  ['the South Atlantic', -20, -30, []],
])('finds the cyclone basin of %s', (_, lat, lon, names) => {
  expect(basinsAt({ lat, lon }).map(({ name }) => name)).toEqual(names);
});

it('asks about ice in the Baltic and off Newfoundland, and is not fit in it', () => {
  for (const [lat, lon] of [
    [58, 20],
    [45, -50],
  ]) {
    const verdictWith = (ice) =>
      assessBarge({ ...GENTLE_SEA, 'route.waypoints': waypointsAt([lat, lon], [lat + 0.5, lon]), 'weather.ice': ice })
        .verdict;
    expect([undefined, 'none', 'avoided', 'expected'].map(verdictWith)).toEqual([
      'incomplete',
      'fit',
      'fit',
      'not-fit',
    ]);
  }
});

it('lets a typed limit lower the assessed one, and never raise it', () => {
  const limits = (typed, more) => assessBarge({ 'weather.limits': typed, ...more }).limits;
  expect(limits({ waveHeightM: 3, windMps: 40 }).underWay).toEqual({ waveHeightM: 3, windMps: 20 });
  expect(limits({}, { 'tug.bollardPullKN': 500 }).underWay.windMps).toBeLessThan(17);
  expect(limits({}, { 'weather.weatherRestricted': true }).departure.windMps).toBe(10.7);
});
