import { describe, expect, it } from 'vitest';
import { writePlan } from '../../planning-core/plan/plan-file.ts';
import { delayed } from '../../planning-core/review/adverse-plan.ts';
import { AS_PLANNED, whatIf } from '../../planning-core/review/what-if.ts';
import {
  assessBarge,
  assessed,
  atlas,
  barge,
  example,
  EXAMPLE_NAMES,
  GENTLE_SEA,
  SHORT_BENIGN,
  waypointsAt,
} from '../support/plans.ts';

function tried(planned, circumstances) {
  const outcome = whatIf(planned, atlas, { ...AS_PLANNED, ...circumstances });
  return { ...outcome, check: (id) => outcome.checks.find((check) => check.id === id) };
}

describe('a weaker tug', () => {
  it('tows on less pull, and leaves the gear sized on its certificate', () => {
    const planned = assessBarge();
    const { check } = tried(planned, { pullLossPercent: 25 });
    expect(check('isc.pull.holding').provided).toBe(900);
    // ISC Table 5.3.8: twice a bollard pull of over 883 kN.
    expect(check('isc.towline.mbl').required).toBe(2400);
    expect(check('isc.speed.calm-water').provided).toBeLessThan(planned.check('isc.speed.calm-water').provided);
  });

  it('turns a fit plan once the pull runs out', () => {
    const planned = assessed(example(EXAMPLE_NAMES[0]));
    expect([planned.verdict, tried(planned, { pullLossPercent: 50 }).verdict]).toEqual(['fit', 'not-fit']);
  });

  it.each([
    ['a certified tug', {}],
    ['a tug known by its power', { 'tug.bollardPullKN': undefined, 'tug.powerKW': 7000 }],
    ['a tug with no speed', { 'tug.freeSpeedKnots': undefined }],
    [
      'a tug with its own curve',
      {
        'tug.pullCurve': [
          { speedKnots: 2, forceKN: 1100 },
          { speedKnots: 12, forceKN: 0 },
        ],
      },
    ],
  ])('never mends a towline too light for %s', (_, changes) => {
    const planned = assessBarge({ ...changes, 'gear.mainTowline.mblKN': 2300 });
    const { verdict, check } = tried(planned, { pullLossPercent: 20 });
    expect([planned.check('isc.towline.mbl').status, verdict]).toEqual(['fail', 'not-fit']);
    expect(check('isc.towline.mbl').required).toBe(planned.check('isc.towline.mbl').required);
    expect(check('isc.pull.holding').provided).toBeCloseTo(0.8 * planned.check('isc.pull.holding').provided, 6);
  });

  it('says which checks it has held back from easing', () => {
    const { remarks } = tried(assessBarge({ 'tug.freeSpeedKnots': undefined }), { pullLossPercent: 20 });
    expect(remarks.join()).toMatch(/held at their harder result: .*towline/);
  });

  it('asks more of the gear where the slower tow passes 24 h', () => {
    const planned = assessBarge({
      ...SHORT_BENIGN,
      'route.speedKnots': 12,
      'route.waypoints.w2.lon': -137.7,
      'tug.bollardPullKN': 600,
    });
    const outcome = tried(planned, { pullLossPercent: 50 });
    expect([planned.duration.value < 24, outcome.tried.duration.value > 24]).toEqual([true, true]);
    // ISC Table 5.3.8 asks for a spare towline beyond 24 h.
    expect(planned.check('isc.spare-towline.count').required ?? 0).toBe(0);
    expect(outcome.check('isc.spare-towline.count').required).toBe(1);
  });
});

describe('a heavier sea', () => {
  const month = { cells: '2 7 2000', meanWindMps: 8 };
  const statistics = {
    source: 'A buoy',
    fromUtc: '2001-01-01T00:00:00Z',
    toUtc: '2011-01-01T00:00:00Z',
    recordId: 'r',
    points: [{ months: Array(12).fill(month) }],
  };

  it.each([
    ['the built-in climate', {}],
    ['the user’s diagram', { ...GENTLE_SEA, 'weather.meanWindMps': 6 }],
    ['a record', { 'weather.statistics': statistics }],
  ])('raises %s', (_, changes) => {
    const planned = assessBarge(changes);
    const [before, after] = [planned, tried(planned, { seaSteps: 5 }).tried].map(
      ({ seaway }) => seaway.highest.weather,
    );
    // 1.04⁵, and its square root for the wind.
    expect(after.waveHeightM / before.waveHeightM).toBeCloseTo(1.21665, 4);
    expect(after.windMps / before.windMps).toBeCloseTo(1.103, 1.7);
  });

  it('undoes a benign area once the mean sea passes 2 m', () => {
    const planned = assessBarge({ ...SHORT_BENIGN, 'weather.ownScatter': [{ heightM: 1.8, periodS: 6, weight: 1 }] });
    expect([0, 2, 3].map((seaSteps) => tried(planned, { seaSteps }).verdict)).toEqual(['fit', 'fit', 'not-fit']);
  });
});

describe('a delay', () => {
  it('counts calendar months in UTC', () => {
    const plan = barge({ 'route.departureUtc': '2027-01-31T23:30:00Z' });
    expect([1, 3].map((months) => delayed(plan, months).route.departureUtc)).toEqual([
      '2027-02-28T23:30:00Z',
      '2027-04-30T23:30:00Z',
    ]);
  });

  it('may clear a failure, and then says that the plan still has it', () => {
    const planned = assessBarge({
      ...SHORT_BENIGN,
      'route.waypoints': waypointsAt([20, -60], [20, -59]),
      'route.departureUtc': '2027-09-10T00:00:00Z',
    });
    const { verdict, remarks } = tried(planned, { delayMonths: 5 });
    expect([planned.failed, verdict]).toEqual([['plan.area.cyclones'], 'fit']);
    expect(remarks).toContain(
      'The later date alone clears: Voyage is clear of the cyclone seasons. The plan as it stands is still not fit.',
    );
  });

  it('names a document that would lapse', () => {
    const planned = assessBarge({
      'route.departureUtc': '2027-03-01T00:00:00Z',
      'survey.documents': [
        { id: 'd1', kind: 'other', name: 'Policy', number: '1', issuer: 'A', expiresOn: '2027-03-31' },
      ],
    });
    expect(tried(planned, { delayMonths: 1 }).remarks).toContain('Would expire before arrival: Policy.');
  });

  it('says so where there is no date to move', () => {
    expect(tried(assessBarge(), { delayMonths: 1 }).remarks[0]).toMatch(/no departure time/);
  });
});

it.each(EXAMPLE_NAMES)('leaves %s untouched, and none of its checks easier', (name) => {
  const planned = assessed(example(name));
  const text = writePlan(planned.plan);
  const { check } = tried(planned, { pullLossPercent: 30, seaSteps: 8 });
  for (const { id, status, utilisation } of planned.checks) {
    if (status === 'fail') expect(check(id).status, id).toBe('fail');
    if (utilisation !== null) expect(check(id).utilisation ?? Infinity, id).toBeGreaterThan(utilisation - 1e-5);
  }
  expect(writePlan(planned.plan)).toBe(text);
  expect(assessed(planned.plan).checks).toEqual(planned.checks);
  expect(tried(planned, {}).moved).toEqual([]);
});
