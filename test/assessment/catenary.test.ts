import { expect, it } from 'vitest';
import { loadFonts } from '../../data/node-files.ts';
import { renderDocument } from '../../planning-core/documents/render.ts';
import { lineProfile } from '../../planning-core/drawings/line-profile.ts';
import { sagPlot } from '../../planning-core/drawings/sag-plot.ts';
import { legLinesTable, linePartsTable } from '../../planning-core/tables/catenary-tables.ts';
import { pdfPages } from '../support/pdf-text.ts';
import { assessBarge, atlas, GENTLE_SEA, SHORT_BENIGN } from '../support/plans.ts';

const [CLEARANCE, SURGE] = ['plan.catenary.clearance', 'plan.catenary.surge'];
const DEPTH = 'route.waypoints.w2.legChartedDepthM';
const rigged = (changes = {}) =>
  assessBarge({ 'gear.bridle.legLengthM': 24, 'gear.mainTowline.lowTensionKN': 300, ...changes });
const statuses = ({ check }) => [check(CLEARANCE).status, check(SURGE).status];

/** One wire of 0.87 × 16 × 9.81 = 136.555 N/m. The rule length is 900 m. */
const BARE_WIRE = {
  'gear.pennant.kind': 'none',
  'gear.bridle.kind': 'none',
  'gear.mainTowline.massKgPerM': 16,
  'gear.mainTowline.axialStiffnessKN': 160_000,
};

it('leaves a plan fit without the new inputs, and names what it waits for', () => {
  const { verdict, check } = assessBarge();
  expect(verdict).toBe('fit');
  expect(check(CLEARANCE)).toMatchObject({
    role: 'advice',
    status: 'missing',
    missingInputs: ['gear.bridle.legLengthM'],
  });
});

it('estimates a wire from its strength, then its diameter, and lets the certificate govern', () => {
  const main = (changes) => rigged(changes).catenary.line[0];
  // 2,500 kN / 0.633 = 3,949.4 mm².
  expect(main().submergedWeightKNPerM).toBeCloseTo(0.13449, 5);
  expect(main().axialStiffnessKN).toBeCloseTo(159_558, 0);
  expect(main({ 'gear.mainTowline.diameterMm': 60 }).axialStiffnessKN).toBeCloseTo(145_440, 6);
  expect(linePartsTable(rigged().catenary, 'kN').rows).toEqual([
    ['Main towline', '1,000', '134, estimated', '159,558, estimated'],
    ['Pennant', '20', '145, estimated', '172,322, estimated'],
    ['Bridle', '24', '2,845', 'taken as rigid'],
  ]);
  expect(linePartsTable(rigged(BARE_WIRE).catenary, 'kN').rows).toEqual([['Main towline', '1,000', '137', '160,000']]);
});

it('warns on each side of the depth that the rule length needs', () => {
  // 900 m at 300 kN: (√(300² + 61.45²) − 300) / 0.136555 + 0.136555 × 900² / (8 × 160,000) = 45.70 m.
  const at = (depthM, more) => rigged({ ...BARE_WIRE, [DEPTH]: depthM, ...more }).check(CLEARANCE);
  expect(at(50.75)).toMatchObject({ status: 'pass', required: 900, provided: 900 });
  expect(at(50.65)).toMatchObject({ status: 'fail', provided: 899, field: DEPTH });
  expect(at(50.65, { 'gear.mainTowline.seabedClearanceM': 4 }).status).toBe('pass');
});

it('binds the length paid out to a charted depth, and never passes for a blank', () => {
  const at = (changes) => rigged({ ...BARE_WIRE, ...SHORT_BENIGN, [DEPTH]: 50.75, ...changes });
  const PAID_OUT = 'gear.mainTowline.paidOutM';
  expect(at({ [PAID_OUT]: 900 }).verdict).toBe('fit');
  expect(at({ [PAID_OUT]: 901 }).failed).toEqual(['plan.catenary.seabed']);
  expect(at({}).check('plan.catenary.seabed')).toMatchObject({ status: 'missing', missingInputs: [PAID_OUT] });
  expect(at({ [DEPTH]: 200 }).verdict).toBe('fit');
  expect(at({ [PAID_OUT]: 901, [DEPTH]: undefined }).verdict).toBe('incomplete');
  expect(assessBarge({ [DEPTH]: 50 }).waiting).toEqual(['plan.catenary.seabed']);
  expect(at({ [PAID_OUT]: 901, 'gear.mainTowline.lowTensionKN': 3000 }).verdict).toBe('incomplete');
});

it('takes no lift from a planned speed that the tug cannot make', () => {
  const light = { 'gear.mainTowline.lowTensionKN': undefined, 'tug.freeSpeedKnots': 7, 'route.speedKnots': 12 };
  const { catenary, check } = rigged(light);
  const pullKN = 1200 * (1 - check('isc.speed.calm-water').provided / 7);
  // All the pull left at that speed, but for the air's drag and ISC's margin.
  expect((1.15 * catenary.tightest.lowTension.value) / pullKN).toBeCloseTo(1, 2);
});

it('passes no line on a bridle that is lighter than wire of its strength', () => {
  const at = (massT) => rigged({ [DEPTH]: 400, 'gear.bridle.massT': massT }).check('plan.catenary.seabed').status;
  expect([at(8), at(0.4)]).toEqual(['pass', 'missing']);
});

it('takes no lift from an allowance for fouling', () => {
  const lowKN = (percent) =>
    rigged({ 'gear.mainTowline.lowTensionKN': undefined, 'tow.foulingPercent': percent }).catenary.tightest.lowTension;
  expect(lowKN(200).value).toBe(lowKN(0).value);
});

it('takes the lesser of the still-water resistance and a quarter of the pull for a blank low tension', () => {
  const lowKN = (changes) =>
    rigged({ 'gear.mainTowline.lowTensionKN': undefined, ...changes }).catenary.tightest.lowTension.value;
  // The published sheet for this hull at 6 kn: 35.5 + 102.45 kN.
  expect(lowKN({ 'route.speedKnots': 6 }) / 137.95).toBeCloseTo(1, 2);
  expect(lowKN({ 'route.speedKnots': 6, 'tug.bollardPullKN': 400 })).toBe(100);
});

it('warns of a line too stiff for the sea in shallow water, and moves no verdict', () => {
  const rough = { 'weather.ownScatter': [{ heightM: 3, periodS: 7, weight: 1 }] };
  const shallow = rigged({ ...rough, [DEPTH]: 12, 'gear.mainTowline.paidOutM': 100 });
  expect([shallow.verdict, ...statuses(shallow)]).toEqual(['fit', 'fail', 'fail']);
  expect(legLinesTable(shallow.catenary, 'kN').rows[0].join(' ').match(/✗/g)).toHaveLength(2);
  expect(statuses(rigged({ ...rough, [DEPTH]: 200 }))).toEqual(['pass', 'pass']);
});

it('needs 1.5 times the mean pull and the stretch of a straight rope', () => {
  const { check } = rigged({
    ...BARE_WIRE,
    'weather.ownScatter': [{ heightM: 6, periodS: 9, weight: 1 }],
    'tug.efficiencyPercent': 50,
    'gear.mainTowline.material': 'other-fibre',
    'gear.mainTowline.submergedKgPerM': 0,
    'gear.mainTowline.axialStiffnessKN': 20_000,
    [DEPTH]: 30,
  });
  // The sea is held to the design 5 m: 1.5 × (600 + 0.93 × 5 × 20,000 / 1,000).
  expect(check(SURGE).required).toBeCloseTo(1039.5, 3);
});

it('never passes on the advisory grid, nor warns that its deepest water is too shallow', () => {
  expect(statuses(rigged(GENTLE_SEA))).toEqual(['missing', 'missing']);
  const slack = rigged({ 'gear.mainTowline.lowTensionKN': 5 });
  expect(slack.catenary.tightest.clearM).toBeLessThan(900);
  expect(slack.check(CLEARANCE)).toMatchObject({ status: 'missing', missingInputs: [DEPTH] });
  const javaSea = [
    { id: 'w1', lat: -5, lon: 108 },
    { id: 'w2', lat: -5, lon: 110 },
  ];
  expect(rigged({ 'route.waypoints': javaSea }).check(CLEARANCE).status).toBe('fail');
});

it('estimates nothing for fibre', () => {
  expect(rigged({ 'gear.pennant.kind': 'fibre' }).check(SURGE).missingInputs).toEqual([
    'gear.pennant.submergedKgPerM',
    'gear.pennant.axialStiffnessKN',
  ]);
});

it.each([
  ['diameterMm', 6.4],
  ['massKgPerM', 1.6],
  ['axialStiffnessKN', 16_000],
])('does not pass a wire whose %s looks like a slip', (key, value) => {
  const assessment = rigged({ [DEPTH]: 200, [`gear.mainTowline.${key}`]: value });
  expect(statuses(assessment)).toEqual(['missing', 'missing']);
  expect(assessment.check(SURGE).message).toContain('far from what a wire');
});

it('says so where no line clears, and draws every case within its frame', () => {
  expect(rigged({ [DEPTH]: 4 }).check(SURGE)).toMatchObject({
    status: 'missing',
    message: expect.stringContaining('No line clears'),
  });
  for (const depthM of [4, 12, 60, 4000]) {
    const { catenary } = rigged({ [DEPTH]: depthM });
    for (const { shapes, width, height } of [lineProfile, sagPlot].map((draw) =>
      draw(catenary, catenary.tightest, 't'),
    )) {
      const points = shapes.flatMap((shape) => shape.lines?.flat() ?? [shape.at]);
      expect(points.filter(([x, y]) => !(x >= 0 && x <= width && y >= 0 && y <= height))).toEqual([]);
    }
  }
});

it('prints in the towing arrangement', async () => {
  const assessment = rigged({ ...BARE_WIRE, [DEPTH]: 50.65 });
  const printing = { nowMs: 0, programVersion: '1' };
  const { bytes } = renderDocument('plan', assessment, atlas, await loadFonts(assessment.plan), printing);
  expect((await pdfPages(bytes)).slice(1).join(' ')).toMatch(
    /Towing arrangement.*Seabed at 50\.65 m, charted.*Sag allowed.*Towline on each leg.*899 ✗.*Expected sea and safe period/,
  );
});
