import { expect, it } from 'vitest';
import { leverFileText } from '../../planning-core/formats/lever-file.ts';
import { parseLeverTable } from '../../planning-core/formats/lever-text.ts';
import { workbookOf } from '../formats/workbook-of.ts';
import { assessBarge, CRATE } from '../support/plans.ts';

const levers = (...leversM) => leversM.map((leverM, index) => ({ heelDeg: 10 * index, leverM }));
const tabled = (gzTable, changes) =>
  assessBarge({
    'tow.gmM': 1,
    'tow.windage.w1.sideAreaM2': 275,
    stability: { source: 'table', floodingDeg: 90, generalCriteria: true, gzTable },
    ...changes,
  });
const SOUND = levers(0, 0.18, 0.4, 0.6, 0.5, 0.1);
const rad = (deg) => (deg * Math.PI) / 180;

it('fails a table of KN, or in centimetres', () => {
  expect(tabled(levers(0, 0.18, 0.4, 0.6, 0.5, 0.1)).verdict).toBe('fit');
  expect(tabled(levers(0, 1.05, 2.1, 3.1, 3.7, 3.9)).failed).toEqual(['plan.stability.table']);
  expect(tabled(levers(0, 0.18, 40, 60, 50, 10)).failed).toContain('plan.stability.table');
});

it('takes no area from the straight lines across a hollow curve', () => {
  const wallSided = (deg) => Math.sin(rad(deg)) * (0.15 + 1.5 * Math.tan(rad(deg)) ** 2);
  const area = tabled(levers(...[0, 10, 20, 30, 40].map(wallSided)), { 'tow.gmM': 0.15 }).check(
    'plan.stability.area-30',
  );
  // The integral is GM (1 − cos θ) + BM / 2 × (sec θ + cos θ − 2) = 0.0512. Trapezoids give 0.0551, and pass.
  expect(area.status).toBe('fail');
  expect(area.provided).toBeLessThan(0.0512);
  expect(area.provided).toBeGreaterThan(0.048);
});

it('finds a crest that lies before the highest row, and refuses a table too coarse to show it', () => {
  const crestAt23 = [0, 15, 30, 45].map((heelDeg) => ({ heelDeg, leverM: 1 - ((heelDeg - 23) / 23) ** 2 }));
  expect(tabled(crestAt23).check('plan.stability.peak')).toMatchObject({
    status: 'fail',
    provided: expect.closeTo(23, 9),
  });
  const coarse = SOUND.filter(({ heelDeg }) => heelDeg !== 20);
  expect(tabled(coarse).check('plan.stability.table').message).toContain('between 10° and 30°');
});

it('takes no more GM than the table rises by, and corrects both for free surface', () => {
  const gm = (table, changes) => tabled(table, changes).check('plan.stability.gm');
  expect(gm(levers(0, 0.015, 0.4, 0.6, 0.5, 0.1)).status).toBe('fail');
  const slack = { 'tow.displacementT': 5400, 'stability.freeSurfaceTM': 2700 };
  expect(gm(SOUND, slack).provided).toBeCloseTo(0.5, 9);
  expect(tabled(SOUND, slack).check('plan.stability.lever').provided).toBeCloseTo(0.6 - 0.5 / 2, 9);
});

it('holds any tow but a bare ship to a wind heel, and another structure to ISC chapter 3', () => {
  const tall = { 'tow.windage.w1.sideAreaM2': 2000, 'tow.windage.w1.centreHeightM': 15 };
  for (const kind of ['barge', 'floating-dock'])
    expect(tabled(SOUND, { ...tall, 'tow.kind': kind }).failed).toEqual(['plan.stability.wind-heel']);
  expect(tabled(SOUND, { ...tall, 'tow.kind': 'other' }).failed).toEqual(['isc.stability.wind-ratio']);
});

it('takes the long-distance wind on a voyage of over 72 h, unasked', () => {
  const leverM = (changes) => tabled(SOUND, { 'tow.kind': 'jack-up', ...changes }).stability.windLever.value;
  const short = { 'route.waypoints.w2.lon': -139, 'route.contingencyHours': 0 };
  expect(leverM({}) / leverM(short)).toBeCloseTo((51.5 / 36) ** 2, 9);
});

it('gives no better ratio of areas for a table that is cut short', () => {
  const whole = levers(0, 0.2, 0.4, 0.4, 0.28, 0.24, 0.23, 0.22, 0.21, 0.2);
  const unit = { 'tow.kind': 'jack-up', 'tow.windage.w1.sideAreaM2': 2300 };
  const ratio = (table) => tabled(table, unit).check('isc.stability.wind-ratio');
  expect([ratio(whole).status, ratio(whole.slice(0, 5)).status]).toEqual(['fail', 'fail']);
  expect(ratio(whole.slice(0, 5)).provided).toBeLessThan(ratio(whole).provided);
});

it.each([
  [{ 'outfit.trimM': 6 }, 'outfit.trimM'],
  [{ 'tow.displacementT': 3000 }, 'tow.displacementT'],
  [{ 'tow.blockCoefficient': 0.7, 'tow.displacementT': 5700 }, 'tow.displacementT'],
  [{ cargo: [{ ...CRATE, massT: 5500 }] }, 'tow.draughtM'],
  [{ 'tow.windage.w1.sideAreaM2': 27.5 }, 'tow.windage'],
])('refuses a loading that the hull contradicts: %#', (changes, field) => {
  expect(tabled(SOUND, changes).check('plan.stability.loading')).toMatchObject({
    role: 'binding',
    status: 'fail',
    field,
  });
});

it('sizes a temporary anchor on the BKI basis by ISC, until a class table does', () => {
  const outfit = { anchor: 'temporary', anchorMassKg: 50, cable: 'chain', cableLengthM: 140, trimM: -1 };
  const { failed, check } = assessBarge({ basis: 'BKI', outfit });
  expect(failed).toContain('isc.anchor.mass');
  expect(check('bki.trim.not-by-the-bow')).toMatchObject({ role: 'advice', status: 'fail' });
  const byTable = assessBarge({ basis: 'BKI', outfit: { ...outfit, tableAnchorKg: 900 } }).failed;
  expect(byTable.filter((id) => id.includes('.anchor.'))).toEqual(['bki.anchor.mass']);
});

it('recommends a trim of 0.75 % of the length beyond the table', () => {
  const long = { 'tow.lengthM': 300, 'tow.hullForm': 'ship', 'outfit.trimM': 1 };
  expect(assessBarge(long).check('isc.trim.recommended').required).toBe(2.25);
});

it('is not made fit by blanking the source of the levers, or the kind of anchor', () => {
  expect(assessBarge({ 'stability.hullKgM': 30 }).verdict).toBe('incomplete');
  expect(assessBarge({ 'outfit.anchorMassKg': 1 }).verdict).toBe('incomplete');
});

it.each([
  [{ 'tow.depthM': 8.1 }, true],
  [{ 'tow.depthM': 8.2 }, false],
  [{ 'tow.blockCoefficient': 0.9 }, true],
  [{ 'tow.blockCoefficient': 0.89 }, false],
])('takes %o for a pontoon: %s', (changes, isPontoon) => {
  const { checks } = assessBarge({ ...changes, 'stability.source': 'box' });
  expect(checks.some(({ id }) => id === 'plan.stability.range')).toBe(isPontoon);
});

it('holds anchor and cable to the class table once any of it is given', () => {
  const sized = { anchor: 'own', anchorMassKg: 900, cable: 'wire', cableLengthM: 270, cableMblKN: 300 };
  const outfit = { ...sized, tableAnchorKg: 900, tableChainM: 180, tableChainKN: 300 };
  const on = (changes) => assessBarge({ 'alsoBinding.BKI': true, outfit: { ...outfit, ...changes } });
  const anchors = (ids) => ids.filter((id) => id.includes('.anchor.'));
  expect(anchors([...on({}).failed, ...on({}).waiting])).toEqual([]);
  expect(anchors(on({ anchorMassKg: 899, cableLengthM: 269, cableMblKN: 299 }).failed)).toHaveLength(3);
  expect(anchors(on({ tableChainM: undefined }).waiting)).toEqual(['bki.anchor.cable']);
});

it('asks a drilling unit’s tug for a reserve, and a semi-submersible for no more than 10 kn', () => {
  const semi = (knots) =>
    assessBarge({
      'tow.kind': 'semi-submersible',
      'tow.resistanceCurve': [
        { speedKnots: 4, forceKN: 200 },
        { speedKnots: 8, forceKN: 800 },
      ],
      'route.speedKnots': knots,
    });
  // 200 kN, and 0.5 × 1.22 × 80 m² at 2.058 m/s and at 20 m/s.
  expect(semi(10).check('isc.pull.reserve').required).toBeCloseTo(200 + 0.207 + 19.52, 2);
  expect([10, 10.1].map((knots) => semi(knots).check('isc.speed.greatest').status)).toEqual(['pass', 'fail']);
});

it('reads the one sheet of figures in a workbook, and names a bad cell’s row', async () => {
  const read = async (sheets) => parseLeverTable(await leverFileText(workbookOf(sheets)));
  const table = [['GZ (m)', 'Heel (deg)'], [], [0.5, 10], [1.25, 20]];
  expect(await read({ Notes: [['As loaded']], GZ: table })).toEqual(levers(0, 0.5, 1.25));
  await expect(read({ Light: table, Loaded: table })).rejects.toThrow(/Light.*Loaded/);
  await expect(read({ GZ: [...table, [1.5]] })).rejects.toThrow('line 5');
  await expect(read({ Notes: [['As loaded']] })).rejects.toThrow('no sheet');
});
