// Expected figures were calculated apart from the product, from BKI 3.D.3 and ISC App. 1.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { assessCargo } from '../../planning-core/assessment/cargo.ts';
import { placeOnDeck } from '../../planning-core/cargo/stowage.ts';
import { draftedConditions } from '../../planning-core/certificate/drafted-conditions.ts';
import { missing } from '../../planning-core/checks/missing.ts';
import { figure, given } from '../../planning-core/checks/working.ts';
import { runCalculator } from '../../planning-core/index.ts';
import { replaySetup } from '../../planning-core/replay/setup.ts';
import { bearingForceKN, CORNERS } from '../../planning-core/rules/bki/bearing-forces.ts';
import { methodsTable, waveLimitStatement } from '../../planning-core/tables/cargo-tables.ts';
import { limitsTable } from '../../planning-core/tables/window-tables.ts';
import { formatBrief } from '../../planning-core/text/format.ts';
import { assessBarge, assessed, barge, changed, CRATE, example, SHORT_BENIGN } from '../support/plans.ts';

const SET = 'cargo.c1.lashings.l1';
const WIRES = { ...CRATE.lashings[0], name: 'Wires', material: 'wire-single-use', breakingLoadKN: 540 };
const BRACE = {
  ...CRATE.lashings[0],
  kind: 'brace',
  yieldStressMPa: 235,
  sectionAreaMm2: 4000,
  leastInertiaCm4: 1000,
  freeLengthM: 3,
  weldThroatMm: 10,
  weldLengthMm: 1000,
};
const STOPPER = {
  id: 'l1',
  kind: 'stopper',
  yieldStressMPa: 235,
  plateLengthMm: 300,
  plateThicknessMm: 20,
  contactHeightMm: 20,
  weldThroatMm: 8,
  stands: 'sides',
  count: 2,
};
const STOUT = { ...STOPPER, plateThicknessMm: 80 };
const BY_BKI = {
  basis: 'BKI',
  'tow.gmM': 12,
  cargo: [{ ...CRATE, supportLengthM: 8, bearingLoadKN: 900, lashings: [WIRES] }],
};

/** Motions in proportion to Hs, with the route's statistics standing for 4 m. */
function fakeDesign(sailsOnForecast = true, alongMps2 = 1) {
  const of = (value) => figure(given('Fake', 'x', value, ''));
  const at = (_, heightM = 4) => ({
    beam: { angle: of(3 * heightM), alongDeck: of(alongMps2 * heightM), vertical: of(0.4 * heightM) },
    head: { angle: of(heightM), alongDeck: of(0.3 * heightM), vertical: of(0.5 * heightM) },
  });
  return { sailsOnForecast, at };
}

function secured(changes = {}, design = fakeDesign()) {
  const cargo = assessCargo(barge({ ...BY_BKI, ...changes }), { duration: missing('tug.freeSpeedKnots'), design });
  const findings = cargo.items.flatMap((item) => item.findings);
  return { ...cargo, find: (id) => findings.find((finding) => finding.id === id) };
}
const bki = (key, changes, design) => secured(changes, design).find(`bki.lashing.c1.${key}`);
const allowed = (set, changes = {}) => {
  const { ISC, BKI } = secured({ [SET]: set, ...changes }).items[0].sets;
  return [ISC[0].workingLoad.value, BKI[0].workingLoad.value];
};
const near = (...values) => values.map((value) => expect.closeTo(value, 1));

describe('BKI’s approximation', () => {
  it('takes the worse load condition, with wind and wash in one direction only, and no friction', () => {
    // Four wires of 200 kN at 30° and 60°.
    expect(bki('slide-port')).toMatchObject({ required: expect.closeTo(559.43, 1), provided: expect.closeTo(600, 6) });
    expect(bki('slide-aft')).toMatchObject({
      required: expect.closeTo(266.19, 1),
      provided: expect.closeTo(346.41, 2),
    });
    expect(bki('bearing')).toMatchObject({ required: expect.closeTo(574.4, 1), provided: 900, status: 'pass' });
    expect(bki('lift-off')).toMatchObject({ required: expect.closeTo(100.61, 1), provided: expect.closeTo(200, 6) });
  });

  it('takes a wave slope only where it exceeds the rule’s angle', () => {
    const forces = (waveSlopeDeg, kind = 'pontoon', lengthM = 80) =>
      runCalculator('bki-cargo-forces', {
        vessel: {
          kind,
          lengthM,
          breadthM: 20,
          gmM: 9,
          pitchPeriodS: 6,
          waterplaneAreaM2: 1600,
          volumeM3: 4000,
          waveSlopeDeg,
        },
        cargo: { massT: 100, xM: 0, yM: 0, cogAboveWaterlineM: 0 },
      });
    expect(forces(4.9)).toEqual(forces());
    expect(forces(5.1).rollingLongitudinalKN).toBeGreaterThan(forces().rollingLongitudinalKN);
    expect(forces(14.9).rollingTransverseKN).toBe(forces().rollingTransverseKN);
    expect(forces(15.1).rollingTransverseKN).toBeGreaterThan(forces().rollingTransverseKN);
    const rollDeg = (lengthM) => {
      const { rollingTransverseKN, rollingVerticalKN } = forces(undefined, 'ship', lengthM);
      return (Math.atan(rollingTransverseKN / rollingVerticalKN) * 180) / Math.PI;
    };
    expect([377, 403, 500].map(rollDeg)).toEqual(near(6, 5, 5));
  });

  it('gives no relief for a waterplane too small for the hull', () => {
    const forceKN = (areaM2) => bki('slide-port', { 'lashing.waterplaneAreaM2': areaM2 }).required;
    expect(forceKN(220)).toBeCloseTo(forceKN(0.95 * 91.5 * 24.5), 6);
    expect(forceKN(2200)).toBeGreaterThan(forceKN(220));
  });

  it('keeps the bearing forces in equilibrium with the loads', () => {
    const between = (min, max) => fc.double({ min, max, noNaN: true });
    const supports = fc.record({
      breadthM: between(1, 30),
      lengthM: between(1, 60),
      cogToStarboardM: between(-9, 9),
      cogForwardM: between(-9, 9),
    });
    const loads = fc.record({
      downKN: between(-500, 9000),
      toStarboardKNm: between(-9000, 9000),
      forwardKNm: between(-9000, 9000),
    });
    const balances = (standing, acting) => {
      const sum = (leverOf) =>
        CORNERS.reduce((all, corner) => all + bearingForceKN(standing, corner, acting) * leverOf(corner), 0);
      expect(sum(() => 1)).toBeCloseTo(acting.downKN, 5);
      expect(sum(({ side }) => ((side === 'port' ? -1 : 1) * standing.breadthM) / 2)).toBeCloseTo(
        acting.downKN * standing.cogToStarboardM + acting.toStarboardKNm,
        5,
      );
      expect(sum(({ end }) => ((end === 'aft' ? -1 : 1) * standing.lengthM) / 2)).toBeCloseTo(
        acting.downKN * standing.cogForwardM + acting.forwardKNm,
        5,
      );
    };
    fc.assert(fc.property(supports, loads, balances), { seed: 3, numRuns: 100 });
  });

  it('fails a corner that nothing holds down, or holds with no lever', () => {
    for (const changes of [
      { [`${SET}.side`]: 'port' },
      { [`${SET}.leads`]: 'aft' },
      { [`${SET}.tippingLeverM`]: 0 },
      { [SET]: STOPPER },
    ])
      expect(bki('lift-off', changes)).toMatchObject({ status: 'fail', provided: 0 });
  });

  it('is never fit without an input that BKI’s checks need', () => {
    const plan = barge({ ...BY_BKI, [`${SET}.count`]: 4, 'tug.bollardPullKN': 1000 });
    expect(assessed(plan)).toMatchObject({ failed: [], verdict: 'fit' });
    const paths = [
      'tow.gmM',
      ...['supportLengthM', 'supportBreadthM', 'bearingLoadKN', 'xM', 'yM'].map((key) => `cargo.c1.${key}`),
    ];
    for (const path of paths) expect(assessed(changed(plan, { [path]: undefined })).verdict, path).toBe('incomplete');
    for (const set of [BRACE, STOPPER]) {
      for (const key of Object.keys(set).filter((name) => /(Mm2?|M|MPa|Cm4|stands|count)$/.test(name)))
        expect(bki('slide-port', { [SET]: { ...set, [key]: undefined } }).missingInputs).toEqual([`${SET}.${key}`]);
    }
  });
});

describe('permissible loads', () => {
  const SPECTRAL = { 'lashing.bkiMethod': 'spectral' };

  it('takes the column of Table 3.1 that goes with the accelerations', () => {
    expect(allowed(WIRES)).toEqual(near(270, 200));
    expect(allowed(WIRES, SPECTRAL)).toEqual(near(270, 225));
    expect(allowed({ ...WIRES, material: 'chain' }, SPECTRAL)).toEqual(near(180, 180));
    expect(allowed({ ...WIRES, fittingBreakingLoadKN: 450 })).toEqual(near(150, 150));
  });

  it.each([
    [200, 'structure-bending', 117.51],
    [235, 'fillet-weld-axial', 156.67],
    [355, 'structure-bending', 220.4],
    [355, 'fillet-weld-shear', 127.15],
  ])('credits steel of %d MPa as %s once', (yieldStressMPa, material, stressMPa) => {
    expect(allowed({ ...WIRES, material, yieldStressMPa, sectionAreaMm2: 1000 })[1]).toBeCloseTo(stressMPa, 1);
  });

  it('holds a brace to its buckling load, its weld or its section', () => {
    expect(allowed(BRACE)).toEqual(near(842.22 / 1.5, 842.22 / 2.8));
    expect(allowed({ ...BRACE, freeLengthM: 12 }, SPECTRAL)).toEqual(near(141.19 / 1.5, 141.19 / 2.5));
    expect(allowed({ ...BRACE, weldLengthMm: 200 })).toEqual(near(180.77, 180.77));
  });

  it('holds a stopper to shear when it is struck low, and to bending when struck high', () => {
    // The welds have 4,800 mm² and 240,000 mm³.
    expect(allowed(STOUT)).toEqual(near(433.85, 433.85));
    expect(allowed({ ...STOPPER, contactHeightMm: 300 })).toEqual(near(85.45, 125.33));
    expect(allowed({ ...STOPPER, contactHeightMm: 100 })).toEqual(near(256.36, 304.53));
  });

  it('holds a stopper to the crushing of its edge, and a thin one to its buckling', () => {
    // At most 40 mm of a 20 mm edge, at 235 / 1.5 MPa.
    expect(allowed(STOPPER)).toEqual(near(125.33, 125.33));
    // 79,000 × 6³ / (3 × 150) = 37.92 kN.
    const thin = { ...STOPPER, plateThicknessMm: 6, plateLengthMm: 600, contactHeightMm: 150 };
    expect(allowed(thin)).toEqual(near(37.92 / 1.5, 37.92 / 2.8));
  });

  it('lets a stopper resist only sliding towards itself, under both rule sets', () => {
    const { find } = secured({ [SET]: { ...STOUT, stands: 'port' }, 'cargo.c1.contact': 'wet-steel' });
    for (const rules of ['isc', 'bki']) {
      const held = ['port', 'starboard', 'forward', 'aft'].map(
        (way) => find(`${rules}.lashing.c1.slide-${way}`).provided,
      );
      expect(held).toEqual(near(867.69, 0, 0, 0));
    }
  });

  it('does not add wires to stoppers under BKI', () => {
    const mixed = (count) =>
      bki('slide-port', { 'cargo.c1.lashings': [WIRES, { ...STOUT, id: 'l2', count }] }).provided;
    expect([mixed(1), mixed(2)]).toEqual(near(600, 867.69));
  });
});

describe('sliding under BKI', () => {
  it('fails corner lashings that hold each force alone, but not both at once', () => {
    // The two wires at one corner pull 0.75 T across and 0.433 T along, so 4 T = Fq / 0.75 + Fl / 0.433.
    const { items, find } = secured();
    const tensionsKN = items[0].bkiCases.map(
      ({ force }) => (force.transverse.value / 0.75 + force.longitudinal.value / 0.43301) / 4,
    );
    expect(['slide-port', 'slide-aft'].map((key) => find(`bki.lashing.c1.${key}`).status)).toEqual(['pass', 'pass']);
    expect(find('bki.lashing.c1.slide-aslant')).toMatchObject({
      status: 'fail',
      utilisation: expect.closeTo(Math.max(...tensionsKN) / 200, 3),
    });
  });

  it('leaves them one force where stoppers take the other', () => {
    const lashings = [WIRES, { ...STOUT, id: 'l2', stands: 'ends' }];
    expect(bki('slide-aslant', { 'cargo.c1.lashings': lashings }).status).toBe('not-applicable');
  });

  it('fails lashings that all lie along one diagonal', () => {
    const lashings = [
      { ...WIRES, count: 20, side: 'port', leads: 'forward' },
      { ...WIRES, count: 20, id: 'l2', side: 'starboard', leads: 'aft' },
    ];
    expect(bki('slide-port', { 'cargo.c1.lashings': lashings }).status).toBe('pass');
    expect(bki('slide-aslant', { 'cargo.c1.lashings': lashings }).status).toBe('fail');
  });

  it('loads the fastenings nearer to the centre of mass more, whichever way it lies', () => {
    // 2 m off the middle of 8 m puts three quarters on one end.
    for (const forwardM of [2, -2])
      expect(bki('slide-port', { 'cargo.c1.cogForwardM': forwardM }).required).toBeCloseTo(1.5 * 559.43, 1);
    expect(bki('slide-aft', { 'cargo.c1.cogOffsetM': -0.5 }).required).toBeCloseTo(1.25 * 266.19, 1);
  });

  it('does not add fibre rope to wire', () => {
    const lashings = [WIRES, { ...WIRES, id: 'l2', material: 'fibre-rope' }];
    expect(bki('slide-port', { 'cargo.c1.lashings': lashings }).provided).toBeCloseTo(600, 6);
  });
});

describe('inputs that ease the forces', () => {
  it('counts a typed pitch period only so far', () => {
    const forceKN = (periodS) => bki('slide-aft', { 'lashing.pitchPeriodS': periodS }).required;
    expect(forceKN(30)).toBe(forceKN(10));
    expect(forceKN(9)).toBeGreaterThan(forceKN(10));
  });

  it('holds a typed wind to the gusts of the storm, or of the limit that the tow keeps to', () => {
    const wind = (changes) => secured({ 'lashing.windMps': 26, ...changes }).find('bki.lashing.wind');
    expect(wind({})).toMatchObject({ status: 'fail', required: 32.5 });
    expect(wind({ 'passage.storm.windMps': 5, 'weather.limits.windMps': 5 }).required).toBe(26);
    expect(wind({ 'lashing.bkiMethod': 'forecast-limit' })).toMatchObject({ status: 'pass', required: 26 });
  });

  it('asks for the wash of the sea on an item whose foot dips, on either side', () => {
    // 12.5 m out and 3 m up, at 15°, is 0.3375 m under.
    const awash = (yM, washKPa) => bki('awash', { 'cargo.c1.yM': yM, 'lashing.washKPa': washKPa });
    expect(awash(-10)).toMatchObject({ required: expect.closeTo(3.393, 2), missingInputs: ['lashing.washKPa'] });
    expect([awash(10, 3.3), awash(10, 3.4), awash(8.6)].map(({ status }) => status)).toEqual([
      'fail',
      'pass',
      'not-applicable',
    ]);
  });

  it('fails a tipping lever that the fastening’s angles cannot give', () => {
    // 4.5 m out and 4 m up, at 33.69° in the section, is 5.824 m. A brace of 3 m reaches 1.5 m up: 3.744 m.
    const fault = (set, tippingLeverM) =>
      secured({ [SET]: { ...set, tippingLeverM } }).find('plan.lashing.c1.lever-l1')?.message;
    expect([fault(WIRES, 5.8), fault(BRACE, 3.7)]).toEqual([undefined, undefined]);
    expect([fault(WIRES, 6.2), fault(BRACE, 4)]).toEqual(
      ['5.82 m', '3.74 m'].map((text) => expect.stringContaining(text)),
    );
  });

  it('rolls a box by its own GM in ISC’s formula, where that is the quicker', () => {
    const acrossKN = (changes) => secured({ 'tow.gmM': undefined, ...changes }).items[0].methods[0].forces.acrossKN;
    const box = (hullKgM) => ({ stability: { source: 'box', hullKgM, freeSurfaceTM: 0 } });
    // KG 3.0825 m and GM 18.176 m give 6.321 s.
    expect(acrossKN(box(3))).toBeCloseTo(100 * (5 * 0.2618 * (6.2832 / 6.321) ** 2 + 2.539) + 60, 0);
    expect(acrossKN(box(19))).toBe(acrossKN({}));
  });

  it('advises a controlled transport against the approximation', () => {
    const verified = (bkiMethod) =>
      secured({ 'motions.controlledTransport': true, 'lashing.bkiMethod': bkiMethod }).find('bki.lashing.verified');
    expect([verified().status, verified('spectral').status]).toEqual(['fail', 'pass']);
  });
});

describe('on the spectral motions', () => {
  const TO_FORECAST = { 'lashing.bkiMethod': 'forecast-limit' };

  it('adds the wind, and marks the method that binds', () => {
    // 100 t × 4 m/s², 40 m² at 1.525 kPa, and 20 m² of spray.
    expect(bki('slide-port', { 'lashing.bkiMethod': 'spectral' }).required).toBeCloseTo(481, 6);
    const marked = (changes) =>
      methodsTable(secured(changes).items[0], 'kN').rows.flatMap((row) => (row.at(-1).includes('▶') ? row[0] : []));
    expect(marked({})).toEqual(['BKI approximation']);
    expect(marked({ 'lashing.bkiMethod': 'spectral', 'alsoBinding.ISC': true })).toEqual([
      'ISC formula',
      'ISC default motions',
      'Spectral, safe period',
    ]);
    expect(marked({ basis: 'ISC', 'lashing.method': 'section-2' })).toEqual(['ISC formula']);
    expect(marked(TO_FORECAST)).toEqual(['Spectral, Hs 5.9 m']);
  });

  it('finds the highest Hs that the weakest item allows', () => {
    // 675 kN of wires, less 81 kN of weather, on 100 t: 5.94 m/s².
    expect(secured()).toMatchObject({ highestWaveHeightM: 5.9, limitingWaveHeightM: undefined });
    expect(waveLimitStatement(secured(TO_FORECAST))).toMatchObject({
      headline: 'The fastenings limit the tow to Hs 5.9 m',
      text: expect.stringContaining('Crate: sliding to port'),
    });
    const heavier = { ...BY_BKI.cargo[0], id: 'c2', massT: 200, xM: -20, bearingLoadKN: 2000 };
    expect(secured({ ...TO_FORECAST, cargo: [...BY_BKI.cargo, heavier] }).limitingWaveHeightM).toBe(2.9);
  });

  it('designs to a lower limit that is typed', () => {
    expect(bki('slide-port', { ...TO_FORECAST, 'weather.limits.waveHeightM': 3 }).required).toBeCloseTo(381, 6);
  });

  it('sets no limit, and designs to the statistics, unless the tow sails on a forecast', () => {
    const { limitingWaveHeightM, find } = secured(TO_FORECAST, fakeDesign(false));
    expect(limitingWaveHeightM).toBeUndefined();
    expect(find('bki.lashing.on-forecast').status).toBe('fail');
    expect(find('bki.lashing.c1.slide-port').required).toBeCloseTo(481, 6);
    expect(secured({ ...TO_FORECAST, basis: 'ISC' }).limitingWaveHeightM).toBeUndefined();
  });

  it.each([
    [2.9, undefined, 'pass'],
    [3, undefined, 'fail'],
    [3, 1.5, 'pass'],
    [5.9, 0.2, 'pass'],
    [6, 0.2, 'fail'],
  ])('at %d m/s² a metre and a typed limit of %s, the limit is a %s', (alongMps2, typedM, status) => {
    const { find } = secured({ ...TO_FORECAST, 'weather.limits.waveHeightM': typedM }, fakeDesign(true, alongMps2));
    expect([find('bki.lashing.wave-limit').status, find('bki.lashing.c1.slide-port').status]).toEqual([status, status]);
  });

  it('passes nothing on motions that are missing or not finite', () => {
    for (const design of [missing('tow.gmM'), fakeDesign(true, NaN)]) {
      const { find, highestWaveHeightM } = secured(TO_FORECAST, design);
      expect(highestWaveHeightM).toBeUndefined();
      for (const key of ['wave-limit', 'c1.slide-aft', 'c1.lift-off', 'c1.bearing'])
        expect(find(`bki.lashing.${key}`).status).toBe('missing');
    }
  });

  it('lowers the tow’s weather limit, which reaches the certificate, the replay and the table of limits', () => {
    const assessment = assessBarge({
      ...BY_BKI,
      ...SHORT_BENIGN,
      ...TO_FORECAST,
      'weather.benignArea': undefined,
      'weather.weatherRestricted': true,
    });
    const { cargo, limits } = assessment;
    expect(draftedConditions(assessment).get('weather')).toContain(
      `Hs ${formatBrief(0.8 * cargo.limitingWaveHeightM)} m`,
    );
    expect(draftedConditions(assessment).get('monitoring')).toContain('independent');
    expect(draftedConditions(assessBarge()).has('monitoring')).toBe(false);
    expect(replaySetup(assessment).terms).toMatchObject({
      underWay: { waveHeightM: cargo.limitingWaveHeightM },
      lashingWaveHeightM: cargo.limitingWaveHeightM,
    });
    expect(limitsTable(limits, cargo).note).toContain('Here the cargo’s fastenings');
    expect(limitsTable({ ...limits, underWay: { waveHeightM: 1, windMps: 20 } }, cargo).note).not.toContain('Here');
    expect(cargo.limitingWaveHeightM).toBeLessThan(5);
    expect(limits.underWay.waveHeightM).toBe(cargo.limitingWaveHeightM);
  });
});

it('advises of a controlled transport’s headway where a plan designs to its motions and does not declare one', () => {
  const headway = (bkiMethod) => assessBarge({ ...BY_BKI, lashing: { bkiMethod } }).check('bki.motions.headway');
  expect(headway('approximation').status).toBe('not-applicable');
  expect(headway('spectral')).toMatchObject({ role: 'advice', required: expect.any(Number) });
});

describe('stowage', () => {
  it('fails supports that reach over the side or the end', () => {
    const status = (changes) => secured(changes).find('plan.lashing.c1.on-deck').status;
    expect([10.25, 10.3].map((yM) => status({ 'cargo.c1.yM': yM }))).toEqual(['pass', 'fail']);
    expect([-46.3, -46.4].map((xM) => status({ 'cargo.c1.xM': xM }))).toEqual(['pass', 'fail']);
    expect(status({ 'cargo.c1.xM': -46.3, 'cargo.c1.supportLengthM': undefined })).toBe('fail');
  });

  it('advises where outlines overlap', () => {
    const beside = (yM) =>
      secured({ cargo: [CRATE, { ...CRATE, id: 'c2', yM }] }).find('plan.lashing.c2.clear')?.status;
    expect([-1, -0.9, -1].map(beside)).toEqual([undefined, 'fail', undefined]);
  });

  it('keeps a moved item on the deck, to a tenth of a metre', () => {
    const { tow } = barge();
    expect(placeOnDeck(CRATE, tow, { xM: 3.14, yM: -0.04 })).toEqual({ xM: 3.1, yM: 0 });
    expect(placeOnDeck({ ...CRATE, cogOffsetM: 1 }, tow, { xM: -99, yM: 99 })).toEqual({ xM: -40.7, yM: 11.2 });
  });
});

it('finds the example of a controlled transport fit on the spectral motions, and ISC’s checks met too', () => {
  const { verdict, cargo, checksByTopic } = assessed(example('controlled-transport-jakarta-makassar'));
  expect(verdict).toBe('fit');
  expect(checksByTopic.motions[0]).toMatchObject({ id: 'bki.motions.headway', role: 'binding', status: 'pass' });
  expect(cargo.items[0].methods.filter(({ isDesignedTo }) => isDesignedTo)).toMatchObject([
    { label: 'Spectral, safe period' },
  ]);
  expect(checksByTopic.cargo.filter(({ status }) => status === 'fail' || status === 'missing')).toEqual([]);
});
