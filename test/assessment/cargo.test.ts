// Expected figures were calculated apart from the product, from ISC App. 1.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { assessBarge, CRATE, SHORT_BENIGN } from '../support/plans.ts';

const SET = 'cargo.c1.lashings.l1';
const loaded = (changes = {}) => assessBarge({ cargo: [CRATE], ...changes });
const lashing = (key, changes = {}) => loaded(changes).check(`isc.lashing.c1.${key}`);
const failures = (changes) => loaded(changes).failed.map((id) => id.replace('isc.lashing.c1.', ''));

it.each([
  ['slide-port', 531.529, 564.705],
  ['slide-starboard', 531.529, 564.705],
  ['slide-forward', 327.857, 411.387],
  ['slide-aft', 327.857, 411.387],
  ['tip-port', 1063.058, 2446.363],
  ['tip-starboard', 1063.058, 2446.363],
])('balances %s under the default motions', (key, demand, capacity) => {
  expect(lashing(key)).toMatchObject({
    status: 'pass',
    required: expect.closeTo(demand, 2),
    provided: expect.closeTo(capacity, 2),
  });
});

it('uses section 2 alone when asked, but never for a ship', () => {
  const sectionTwo = { 'lashing.method': 'section-2' };
  expect(lashing('slide-port', sectionTwo)).toMatchObject({
    required: expect.closeTo(365.579, 2),
    provided: expect.closeTo(0.3 * 703.734 + 360, 2),
  });
  expect(lashing('slide-port', { ...sectionTwo, 'tow.kind': 'ship' }).required).toBeCloseTo(531.529, 2);
});

it('checks each side on the lashings that run away from it', () => {
  expect(failures({ [`${SET}.side`]: 'port', [`${SET}.count`]: 4 })).toEqual(['slide-port']);
  expect(failures({ [`${SET}.leads`]: 'aft', [`${SET}.count`]: 4 })).toEqual(['slide-aft']);
});

it('gives a lashing straight across no credit lengthwise', () => {
  expect(lashing('slide-forward', { [`${SET}.fromCentrelineDeg`]: 90 }).provided).toBeCloseTo(0.3 * 593.94, 2);
});

it('tips sooner towards the side where the mass lies', () => {
  const offCentre = { 'cargo.c1.cogOffsetM': 1 };
  expect(lashing('tip-starboard', offCentre).provided).toBeCloseTo(682.348 + 1081.665, 2);
  expect(lashing('tip-port', offCentre).provided).toBeCloseTo(3 * 682.348 + 1081.665, 2);
});

it.each([
  [{ material: 'chain' }, 100],
  [{ material: 'wire-single-use' }, 150],
  [{ material: 'wire-reusable' }, 60],
  [{ material: 'fibre-rope' }, 300 / 4.5],
  [{ material: 'fitting' }, 100],
  [{ material: 'wire-single-use', fittingBreakingLoadKN: 240 }, 80],
  ...Object.entries({
    'structure-bending': 1.5,
    'structure-shear': 2.6,
    'butt-weld-axial': 1.5,
    'butt-weld-shear': 2.6,
    'fillet-weld-axial': 2.2,
    'fillet-weld-shear': 2.6,
  }).map(([material, factor]) => [{ material, yieldStressMPa: 235, sectionAreaMm2: 1000 }, 235 / factor]),
])('takes Table 4.1’s working load for %j', (set, workingLoadKN) => {
  const { working } = lashing('slide-port', { [SET]: { ...CRATE.lashings[0], ...set } });
  expect(working.find(({ symbol }) => symbol === 'CS').result).toBeCloseTo(workingLoadKN, 6);
});

it('says how many more lashings would pass', () => {
  // On wet steel each chain gives 75 kN against 531.5 kN: eight are needed, and four are there.
  expect(lashing('slide-port', { 'cargo.c1.contact': 'wet-steel' }).message).toMatch(
    /^4 more lashings running to starboard .* from 2 to 4, which adds 8 all round/,
  );
});

it('passes with the number that it advises, and not with one fewer', () => {
  const scene = fc.record({
    massT: fc.integer({ min: 150, max: 900 }),
    elevationDeg: fc.integer({ min: 5, max: 70 }),
    key: fc.constantFrom('slide-port', 'slide-aft'),
  });
  const follows = ({ massT, elevationDeg, key }) => {
    const changes = { 'cargo.c1.massT': massT, [`${SET}.elevationDeg`]: elevationDeg, [`${SET}.count`]: 1 };
    const count = Number(/ to (\d+),/.exec(lashing(key, changes).message)[1]);
    const statuses = [count, count - 1].map((tried) => lashing(key, { ...changes, [`${SET}.count`]: tried }).status);
    expect(statuses).toEqual(['pass', 'fail']);
  };
  fc.assert(fc.property(scene, follows), { seed: 7, numRuns: 25 });
});

it.each(['ISC', 'BKI'])('fails unlashed cargo on wet steel by the checks of %s, when it is the basis', (basis) => {
  const { check } = loaded({ basis, 'tow.gmM': 12, 'cargo.c1.lashings': [], 'cargo.c1.contact': 'wet-steel' });
  for (const rules of ['ISC', 'BKI']) {
    const role = rules === basis ? 'binding' : 'comparison';
    const expected = { role, status: 'fail', provided: 0, utilisation: null };
    expect(check(`${rules.toLowerCase()}.lashing.c1.slide-port`)).toMatchObject(expected);
  }
});

it('screens tipping fore and aft about the supports, where their length is given', () => {
  const stoppers = { [`${SET}.elevationDeg`]: 0, [`${SET}.count`]: 40 };
  const tips = ['plan.lashing.c1.tip-lengthwise'];
  expect(loaded({ ...stoppers, 'cargo.c1.supportLengthM': 8 }).failed).toEqual([]);
  expect(loaded({ ...stoppers, 'cargo.c1.supportLengthM': 2 }).failed).toEqual(tips);
  for (const cogForwardM of [-3, 5]) {
    expect(loaded({ ...stoppers, 'cargo.c1.supportLengthM': 8, 'cargo.c1.cogForwardM': cogForwardM }).failed).toEqual(
      tips,
    );
  }
});

it('gives a chain that lies fore and aft on the deck no credit against tipping', () => {
  expect(lashing('tip-port', { [`${SET}.elevationDeg`]: 0, [`${SET}.fromCentrelineDeg`]: 0 }).provided).toBeCloseTo(
    2 * 682.348,
    2,
  );
});

it('never passes cargo that has no lashing, even where friction would hold it', () => {
  const eased = {
    ...SHORT_BENIGN,
    'weather.weatherRestricted': true,
    'lashing.method': 'default-motions',
    'cargo.c1.lashings': [],
  };
  expect(loaded(eased).failed).toEqual(['plan.lashing.c1.lashed']);
});

it('fails cargo on flat stoppers that would lift off or topple forward', () => {
  const stoppers = { [`${SET}.elevationDeg`]: 0, [`${SET}.count`]: 40 };
  const atTheBow = { ...stoppers, 'tow.kind': 'ship', 'tow.lengthM': 160, 'tow.breadthM': 22, 'cargo.c1.xM': 78 };
  // Case 4: 100 t × (0.8 g cos 15° − 78 m × 0.10335 rad/s²).
  expect(loaded(atTheBow).check('plan.lashing.c1.uplift')).toMatchObject({
    status: 'fail',
    required: expect.closeTo(48.11, 1),
  });
  expect(loaded({ ...stoppers, 'cargo.c1.lengthM': 2 }).failed).toEqual(['plan.lashing.c1.tip-lengthwise']);
});

it('eases the motions only for a tow that is both declared and known to be short', () => {
  const caseOf = (changes) =>
    loaded({ ...SHORT_BENIGN, 'weather.weatherRestricted': true, ...changes }).cargo.motions.number;
  expect(caseOf({})).toBe(9);
  expect(caseOf({ 'weather.benignArea': undefined })).toBe(7);
  expect(caseOf({ 'weather.weatherRestricted': undefined })).toBe(2);
  expect(caseOf({ 'route.contingencyHours': 12 })).toBe(2);
  expect(caseOf({ 'tug.freeSpeedKnots': undefined })).toBe(2);
  expect(caseOf({ 'tow.kind': 'jack-up', 'tow.breadthM': 70, 'tow.jackUpFooting': 'mat' })).toBe(15);
});

it('waits for the static inclination in sheltered water', () => {
  expect(lashing('slide-port', { ...SHORT_BENIGN, 'weather.serviceArea': 'sheltered' }).missingInputs).toEqual([
    'lashing.staticInclinationDeg',
  ]);
});

it('checks any number of items, each on its own', () => {
  const cargo = Array.from({ length: 12 }, (_, index) => ({
    ...CRATE,
    id: `c${index + 1}`,
    massT: index === 8 ? 120 : 50,
  }));
  const { checksByTopic, failed } = assessBarge({ cargo });
  expect(checksByTopic.cargo.filter(({ role }) => role === 'binding')).toHaveLength(12 * 10);
  expect(failed).toEqual(['isc.lashing.c9.slide-port', 'isc.lashing.c9.slide-starboard']);
});
