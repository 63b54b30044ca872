// Expected figures are from closed forms, and from the clauses worked by hand.
import { describe, expect, it } from 'vitest';
import { leverPlot } from '../../planning-core/drawings/lever-plot.ts';
import { parseLeverTable } from '../../planning-core/formats/lever-text.ts';
import { boxKeelLevers, rightingLevers } from '../../planning-core/stability/box-levers.ts';
import { outfitTable } from '../../planning-core/tables/outfit-table.ts';
import { assessBarge, barge, CRATE } from '../support/plans.ts';

const rad = (deg) => (deg * Math.PI) / 180;
const levers = (...pairs) => pairs.map(([heelDeg, leverM]) => ({ heelDeg, leverM }));

describe('a box 20 m wide and 8 m deep, at 4 m, with KG 6 m', () => {
  const curve = rightingLevers(boxKeelLevers({ breadthM: 20, depthM: 8, draughtM: 4 }), 6, 0);
  const at = (heelDeg) => curve.find((point) => point.heelDeg === heelDeg).leverM;
  const bm = 400 / 48;

  it.each([0, 5, 12, 21.5])('follows the wall-sided formula at %d°', (heelDeg) => {
    expect(at(heelDeg)).toBeCloseTo(Math.sin(rad(heelDeg)) * (2 + bm - 6 + (bm / 2) * Math.tan(rad(heelDeg)) ** 2), 7);
  });

  it('follows the half-immersed section once the deck edge is under', () => {
    // The waterline passes through the middle: y = B/4 − D²/(12 B tan²θ), and z = D/2 − D²/(6 B tan θ).
    expect(at(45)).toBeCloseTo(Math.SQRT1_2 * (5 - 64 / 240 + (4 - 64 / 120) - 6), 7);
    expect(at(90)).toBeCloseTo(4 - 6, 7);
  });
});

describe('a box that is trimmed', () => {
  // From 720,000 cells, sunk and trimmed until their volume and its centre are those of the upright box.
  it.each([
    [8, 1.925],
    [15, 3.211],
    [40, 4.548],
  ])('has less KN at %d° than on an even keel', (heelDeg, leverM) => {
    const at = (trimM) => boxKeelLevers({ breadthM: 24, depthM: 6, draughtM: 4 }, trimM)[2 * heelDeg].leverM;
    expect(at(2.5)).toBeCloseTo(leverM, 2);
    expect(at(0)).toBeGreaterThan(leverM + 0.03);
  });

  it.each([
    [200, 0.5, 0.2, 0.5],
    [100, 5, 4.99, 0.01],
    [60, 20, 0.2, 20],
    [2, 80, 60, 20],
  ])('floats at every heel when %d m by %d m, at %d m and trimmed %d m', (breadthM, depthM, draughtM, trimM) => {
    const curve = boxKeelLevers({ breadthM, depthM, draughtM }, trimM);
    expect(curve.filter(({ leverM }) => !Number.isFinite(leverM))).toEqual([]);
  });
});

describe('the barge, worked as a box', () => {
  const boxed = (changes) =>
    assessBarge({
      stability: { source: 'box', hullKgM: 3, freeSurfaceTM: 0, floodingDeg: 90 },
      'tow.windage.w1.sideAreaM2': 275,
      ...changes,
    });
  const displacementT = 1.025 * 0.95 * 91.5 * 24.5 * 2.5;

  it('meets the pontoon criteria, with the wind lever of its side and cargo', () => {
    const { check, failed } = boxed({ cargo: [CRATE] });
    expect(failed).toEqual([]);
    expect(check('plan.stability.wind-heel').required).toBeCloseTo(
      (0.54 * (275 * 2.75 + 40 * 6.25)) / (9.81 * displacementT),
      8,
    );
    expect(check('plan.stability.range').required).toBe(20);
    expect(boxed({ 'tow.lengthM': 130 }).check('plan.stability.range').required).toBe(17);
  });

  it('shows its KG in the working of each criterion, and the criteria on its plot', () => {
    const { check, stability } = boxed({});
    expect(check('plan.stability.range').working.find(({ symbol }) => symbol === 'KG').result).toBeCloseTo(3, 9);
    const { shapes, caption } = leverPlot(stability, 90);
    expect(shapes.map(({ text }) => text)).toEqual(expect.arrayContaining(['half the freeboard', 'least range']));
    expect(caption).toContain('GM of 18.26 m');
  });

  it('loses GM to its cargo and to free surface', () => {
    const gm = (changes) =>
      boxed({ 'stability.generalCriteria': true, ...changes }).check('plan.stability.gm').provided;
    expect(gm({})).toBeCloseTo(1.25 + 24.5 ** 2 / 30 - 3, 8);
    expect(gm({}) - gm({ cargo: [CRATE], 'stability.freeSurfaceTM': 500 })).toBeCloseTo(
      (100 * (7.5 - 3) + 500) / displacementT,
      8,
    );
  });

  it('is not fit when top-heavy, flooding early, or listed by its cargo', () => {
    expect(boxed({ 'stability.hullKgM': 21 }).failed).toContain('plan.stability.area-to-peak');
    expect(boxed({ 'stability.floodingDeg': 19 }).failed).toEqual(['plan.stability.range']);
    expect(boxed({ cargo: [{ ...CRATE, massT: 1500, yM: -9 }] }).failed).toContain('plan.stability.wind-heel');
  });

  it('takes the general criteria when manned, and a flat barge then peaks too early', () => {
    expect(boxed({ 'tow.ridingCrew': 3 }).failed).toEqual(['plan.stability.peak']);
  });

  it.each([
    'stability.hullKgM',
    'stability.freeSurfaceTM',
    'stability.floodingDeg',
    'tow.windage.w1.sideAreaM2',
    'tow.depthM',
  ])('is not fit without %s', (path) => {
    expect(boxed({ [path]: undefined }).verdict).toBe('incomplete');
  });

  it('refuses to take a fine hull for a box', () => {
    expect(boxed({ 'tow.blockCoefficient': 0.7 }).failed).toEqual(['plan.stability.source']);
  });
});

describe('a GZ table rising to 1 m at 30° and vanishing at 60°', () => {
  const gzTable = levers([0, 0], [15, 0.5], [30, 1], [70, -1 / 3]);
  const tabled = (changes) =>
    assessBarge({
      stability: { source: 'table', gzTable, floodingDeg: 90 },
      'tow.gmM': 1.9,
      'tow.windage.w1.sideAreaM2': 900,
      'tow.windage.w1.centreHeightM': 20,
      ...changes,
    });
  const provided = (assessment, ...ids) => ids.map((id) => assessment.check(id).provided);

  it('gives the areas of its triangles, cut off at flooding', () => {
    const ids = ['area-30', 'area-30-40', 'lever', 'peak'].map((id) => `plan.stability.${id}`);
    const general = { 'stability.generalCriteria': true };
    expect(provided(tabled(general), ...ids)).toEqual(
      [rad(15), rad(25 / 3), 1, 30].map((value) => expect.closeTo(value, 9)),
    );
    expect(tabled({ ...general, 'stability.floodingDeg': 29 }).failed).toEqual([
      'plan.stability.area-30-40',
      'plan.stability.lever',
    ]);
  });

  it.each([
    ['unrestricted', false, 36],
    ['coastal', false, 30.9],
    ['unrestricted', true, 51.5],
  ])('holds a jack-up in %s service, long distance %s, to %d m/s', (serviceArea, longDistance, windMps) => {
    const jackUp = tabled({
      'tow.kind': 'jack-up',
      'tow.displacementT': 5400,
      'weather.serviceArea': serviceArea,
      'stability.longDistance': longDistance,
      'route.waypoints.w2.lon': -139,
      'route.contingencyHours': 0,
    });
    const leverM = (0.5 * 1.22 * windMps ** 2 * 1.1 * 900 * 21.25) / (9810 * 5400);
    const ratio = (30 - 15 * leverM ** 2) / (leverM * (60 - 30 * leverM));
    expect(provided(jackUp, 'isc.stability.wind-ratio', 'isc.stability.vanishing')).toEqual([
      expect.closeTo(ratio, 8),
      expect.closeTo(60, 8),
    ]);
    expect(jackUp.check('isc.stability.wind-ratio').status).toBe(longDistance ? 'fail' : 'pass');
  });
});

it.each([
  'Heel (deg)\tGZ (m)\n10\t0.5\n20\t1.25\n',
  'Heel;GZ\r\n0;0\r\n10;0,5\r\n20;1,250',
  '"Heel","GZ"\n10,0.5\n20,1.25',
  'GZ (m),Heel (deg)\n0.5,10\n1.25,20',
  '10° 0.5\n\n20°, 1.25',
])('reads the table %j', (text) => {
  expect(parseLeverTable(text)).toEqual(levers([0, 0], [10, 0.5], [20, 1.25]));
});

it.each([
  ['Heel KN\n10 2', 'line 1: the table must be in degrees and metres of GZ, not "KN"'],
  ['Levers in cm\n10 50', 'not "cm"'],
  ['10 0.5 0.1', 'line 1: needs just a heel'],
  ['10 0.5\nx 1', 'line 2'],
])('refuses the table %j', (text, message) => {
  expect(() => parseLeverTable(text)).toThrow(message);
});

describe('trim and anchor', () => {
  it('fail a tow that is down by the leading end, and advise from Table 2.3.5', () => {
    expect(assessBarge({ 'outfit.trimM': -0.1 }).failed).toEqual(['isc.trim.not-by-the-bow']);
    const { check } = assessBarge({ 'outfit.trimM': 0.5, 'tow.lengthM': 105, 'tow.hullForm': 'raked-barge' });
    expect(check('isc.trim.fore-draught')).toMatchObject({
      required: expect.closeTo(2.7, 9),
      provided: 2.25,
      status: 'fail',
    });
    expect(check('isc.trim.recommended')).toMatchObject({ required: expect.closeTo(0.9, 9), role: 'advice' });
  });

  it('size a temporary anchor and its cable', () => {
    const outfit = { anchor: 'temporary', anchorMassKg: 2799, cable: 'wire', cableLengthM: 206 };
    const { check, failed } = assessBarge({ outfit, 'tow.draughtM': 3.67, 'tow.displacementT': 8000 });
    expect(failed).toEqual(['isc.anchor.mass', 'isc.anchor.cable']);
    expect([check('isc.anchor.mass').required, check('isc.anchor.cable').required]).toEqual([
      expect.closeTo(2800, 6),
      206.25,
    ]);
  });

  it('excuse no anchor under ISC, and not under BKI', () => {
    const failed = (basis) =>
      assessBarge({ basis, 'outfit.anchor': 'none' }).failed.filter((id) => id.includes('anchor'));
    expect([failed('ISC'), failed('BKI')]).toEqual([[], ['bki.anchor.carried']]);
  });
});

it('asks for damage stability above 12 persons', () => {
  const waiting = (ridingCrew) => assessBarge({ 'tow.ridingCrew': ridingCrew }).waiting;
  expect([waiting(12), waiting(13)]).toEqual([[], ['isc.stability.damage']]);
});

it('lists the outfit from the length of the tow and its crew', () => {
  const listed = (changes) => outfitTable(barge({ 'gear.bridle.legLengthM': 8, ...changes })).rows.join(' ');
  expect(listed({})).toMatch(/A diamond by day.*1,120 m.*three masthead.*contrasting mark/);
  expect(listed({ 'gear.mainTowline.lengthM': 80, 'gear.bridle.legLengthM': undefined })).toContain(
    'if the tow is over',
  );
  expect(listed({ 'gear.mainTowline.lengthM': 80, 'tow.ridingCrew': 5 })).toMatch(
    /No diamond.*liferaft for 5.*5 lifejackets/,
  );
});
