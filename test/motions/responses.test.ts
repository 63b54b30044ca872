import { describe, expect, it } from 'vitest';
import { beamResponse, headResponse } from '../../planning-core/motions/closed-form.ts';
import { atLever, momentsOf } from '../../planning-core/motions/moments.ts';
import { responseModel } from '../../planning-core/motions/response-model.ts';
import { FREQUENCIES_RADPS, spectralDensity } from '../../planning-core/motions/spectrum.ts';
import { tableCheck } from '../../planning-core/motions/table-check.ts';
import { sensesOf, tableResponse } from '../../planning-core/motions/table-response.ts';
import { CRATE } from '../support/plans.ts';
import { BOXES, density, modelOf, planOf, rowsOf, tablesOf, trueDeviation } from './support.ts';

const BARGE = BOXES[2];
const SLENDER = BOXES.filter(({ lengthM, breadthM }) => lengthM >= 2.5 * breadthM);
const STILL = { heaveM: 0, angleRad: 0, shiftM: 0, shiftCosine: 1, heaveCosine: 1 };

describe('in long waves', () => {
  const ω = 0.01;
  const roll = { periodS: 7, dampingRatio: 0.04, stiffnessM3: 700 };
  it.each([
    ['head', headResponse(BARGE, 0, ω)],
    ['beam', beamResponse(BARGE, roll, ω)],
  ])('the hull follows the water in a %s sea', (_, { heaveM, angleRad, shiftM }) => {
    for (const ratio of [heaveM, shiftM, angleRad / (ω ** 2 / 9.81)]) expect(ratio).toBeCloseTo(1, 3);
  });
});

it('meets a head sea at the encounter frequency', () => {
  // 6 kn is 3.087 m/s, and a wave of 1 rad/s runs at 9.81 m/s.
  expect(headResponse(BARGE, 6, 1).encounterRadps).toBeCloseTo(1 + 3.0867 / 9.81, 4);
});

it('gives no zero and no undamped resonance, however flat the barge', () => {
  // At a breadth of 4π draughts the published damping vanishes at resonance.
  const flat = { lengthM: 90, breadthM: 8 * Math.PI, draughtM: 2 };
  const heaves = FREQUENCIES_RADPS.filter((ω) => ω < 3).map((ω) => headResponse(flat, 0, ω).heaveM);
  expect(Math.min(...heaves)).toBeGreaterThan(0);
  expect(Math.max(...heaves)).toBeLessThan(1.05);
});

describe('spectral moments', () => {
  /** A response whose square is ω to this power. */
  const momentsWith = (power, spectrum, tzS) => {
    const responses = FREQUENCIES_RADPS.map((ω) => ({ ...STILL, encounterRadps: ω, heaveM: ω ** (power / 2 - 2) }));
    const { m0, m2 } = momentsOf('vertical', responses, spectrum)(tzS);
    return [m0[0], m2[0]];
  };

  it.each(['pierson-moskowitz', 'jonswap'])('give back Hs and Tz in a %s sea', (spectrum) => {
    for (const tzS of [5, 9, 16]) {
      const [m0, m2] = momentsWith(0, spectrum, tzS);
      expect(4 * Math.sqrt(m0)).toBeCloseTo(1, 2);
      expect((2 * Math.PI * Math.sqrt(m0 / m2)) / tzS).toBeCloseTo(1, 2);
    }
  });

  it('match the gamma function’s closed form', () => {
    // mn = (Hs²/16) b^(n/4) Γ(1 − n/4), with b = (2π/Tz)⁴/π.
    const b = ((2 * Math.PI) / 9) ** 4 / Math.PI;
    for (const [n, gamma] of [
      [-1, 0.9064025],
      [1, 1.2254167],
    ])
      expect(momentsWith(n, 'pierson-moskowitz', 9)[0] / ((b ** (n / 4) * gamma) / 16)).toBeCloseTo(1, 3);
    expect(spectralDensity('pierson-moskowitz', 7, 0.8)).toBeCloseTo(density(1, 7, 0.8), 12);
  });
});

/** The product's deviation over the panel method's, for each quantity, lever and sea. */
function ratios(box, model, heading) {
  const reachM = 0.4 * (heading === 'beam' ? box.breadthM : box.lengthM);
  const levers = { angle: [0], alongDeck: [0.1 * box.breadthM, 0.6 * box.breadthM], vertical: [0, reachM] };
  return Object.entries(levers).flatMap(([quantity, leversM]) =>
    leversM.flatMap((leverM) =>
      [4, 6, 8, 10, 14].map((tzS) => {
        const variances = model[heading].candidates.map((candidate) => atLever(candidate[quantity](tzS).m0, leverM));
        return Math.sqrt(Math.max(...variances)) / trueDeviation(box, heading, quantity, leverM, tzS);
      }),
    ),
  );
}

describe('against a panel method', () => {
  it.each(BOXES)('the closed form is never the lower, $lengthM m with GM $gmM m', (box) => {
    const isSlender = SLENDER.includes(box);
    const model = modelOf(box, isSlender ? {} : { ...tablesOf(box), 'motions.beamResponses': undefined });
    expect(Math.abs(model.roll.period.value / box.rollPeriodS - 1)).toBeLessThan(0.06);
    for (const heading of isSlender ? ['beam', 'head'] : ['beam']) {
      const all = ratios(box, model, heading).sort((a, b) => a - b);
      expect(all[0]).toBeGreaterThanOrEqual(1);
      expect(all[all.length >> 1]).toBeLessThan(3);
    }
  });

  it('its tables give its own accelerations, whichever way their axes point', () => {
    const turned = (table) => table.map((row) => row.map((value, index) => (index === 5 ? value + 180 : value)));
    for (const tables of [BARGE, { beam: turned(BARGE.beam), head: turned(BARGE.head) }]) {
      const model = modelOf(BARGE, tablesOf(tables));
      for (const ratio of [...ratios(BARGE, model, 'beam'), ...ratios(BARGE, model, 'head')])
        expect(Math.abs(ratio - 1)).toBeLessThan(0.03);
    }
  });

  it.each([
    ['phases', (table) => table.map((row) => row.slice(0, 4))],
    ['sway and surge', (table) => table.map((row) => row.slice(0, 3))],
    ['the waves shorter than 7 s', (table) => table.filter(([periodS]) => periodS > 7)],
    ['the waves longer than 11 s', (table) => table.filter(([periodS]) => periodS < 11)],
  ])('its tables give no less without %s', (_, cut) => {
    const model = modelOf(BARGE, tablesOf({ beam: cut(BARGE.beam), head: cut(BARGE.head) }));
    expect(Math.min(...ratios(BARGE, model, 'beam'), ...ratios(BARGE, model, 'head'))).toBeGreaterThan(0.98);
  });
});

describe('a table', () => {
  it('with no sway gives no less from an origin high above the water', () => {
    for (const box of BOXES) {
      const [upM, heightM] = [0.3 * box.breadthM, 0.6 * box.breadthM];
      const bare = { beam: box.beam.map((row) => row.slice(0, 3)), head: box.head.map((row) => row.slice(0, 3)) };
      const model = modelOf(box, { ...tablesOf(bare), 'motions.originAboveWaterlineM': upM });
      for (const heading of ['beam', 'head']) {
        const variances = model[heading].candidates.map(({ alongDeck }) => atLever(alongDeck(6).m0, heightM - upM));
        const trueMps2 = trueDeviation(box, heading, 'alongDeck', heightM, 6);
        expect(Math.sqrt(Math.max(...variances)) / trueMps2).toBeGreaterThan(0.98);
      }
    }
  });

  const checked = (box, tables, changes = {}) => {
    const plan = planOf(box, { ...tablesOf({ ...box, ...tables }), ...changes });
    return tableCheck(plan, responseModel(plan, 0));
  };

  it.each(BOXES)('passes in full, and fails when too coarse for its resonance, $lengthM m with GM $gmM m', (box) => {
    expect(checked(box, {}).status).toBe('pass');
    for (const first of [0, 1, 2, 3]) {
      const beam = box.beam.filter((_, index) => index % 4 === first);
      const isLow = Math.min(...ratios(box, modelOf(box, tablesOf({ ...box, beam })), 'beam')) < 0.9;
      if (isLow) expect(checked(box, { beam }).message).toContain('The beam-sea table needs more rows between');
    }
  });

  it('fails for another loading, or where it stops short and the closed form cannot stand in', () => {
    expect(checked(BOXES[9], { beam: BOXES[8].beam }).message).toContain('use the table of this loading');
    const short = (box) => checked(box, { head: box.head.filter(([periodS]) => periodS > 11) });
    expect(short(BARGE).status).toBe('pass');
    expect(short(BOXES[10])).toMatchObject({ status: 'fail', field: 'motions.headResponses' });
  });

  it('binds only where the fastenings are designed to it', () => {
    const weight = (bkiMethod) => checked(BARGE, {}, { basis: 'BKI', cargo: [CRATE], lashing: { bkiMethod } }).weight;
    expect(['approximation', 'spectral', 'forecast-limit'].map(weight)).toEqual(['advice', undefined, undefined]);
  });

  it('holds its end rows beyond them, where the closed form is less', () => {
    const rows = [4, 20].map((periodS) => ({ periodS, heaveM: 0.8, angleDeg: 1 }));
    const heaveAt = (periodS) =>
      tableResponse(rows, { heave: 1, shift: 1 }, STILL, (2 * Math.PI) / periodS, { xM: 0, aboveWaterlineM: 0 }).heaveM;
    expect([heaveAt(2), heaveAt(40)]).toEqual([0.2, 0.8]);
  });

  it('that stops short of a slow roll’s resonance does not settle the sense of its sway', () => {
    const { beam, rollPeriodS } = BOXES[7];
    const shiftSenses = (longestS) =>
      new Set(sensesOf(rowsOf(beam.filter(([periodS]) => periodS <= longestS))).map(({ shift }) => shift)).size;
    for (let longestS = 6; longestS < rollPeriodS; longestS += 0.5) expect(shiftSenses(longestS)).toBe(2);
  });
});

describe('the inputs', () => {
  it('lengthen the roll period with high cargo, and take a typed one as it is', () => {
    const periodWith = (changes) => modelOf(BARGE, { 'motions.rollRadiusM': undefined, ...changes }).roll;
    // Δ = 5141.4 t, kx² = (4141.4 × 7.7² + 1000 × (4² + 23²)) / Δ = 153.76, and the water adds 43.56 m².
    const tower = { ...CRATE, massT: 1000, cogAboveDeckM: 20 };
    expect(periodWith({ cargo: [tower] }).period.value).toBeCloseTo(8.331, 2);
    expect(periodWith({}).period.assumptions.map(({ kind }) => kind)).toEqual(['estimate', 'estimate']);
    expect(periodWith({ 'motions.rollPeriodS': 8 }).oscillators.map(({ periodS }) => periodS)).toEqual([8]);
  });

  it('cannot hide the resonance behind a period or a radius that GM rules out', () => {
    // 2π √((7.7² + 43.56) / (9.81 × 11.44)) = 6.015 s.
    for (const changes of [{ 'motions.rollPeriodS': 40 }, { 'motions.rollRadiusM': 90 }])
      expect(modelOf(BARGE, changes).roll.oscillators.at(-1).periodS).toBeCloseTo(6.015, 2);
  });

  it.each([
    [{ 'tow.gmM': undefined }, ['tow.gmM']],
    [{ 'tow.breadthM': 30.5 }, ['motions.headResponses']],
    [{ 'tow.kind': 'jack-up' }, ['motions.headResponses']],
    [{ 'tow.kind': 'semi-submersible' }, ['motions.beamResponses', 'motions.headResponses']],
    [{ ...tablesOf(BARGE), 'motions.originForwardM': undefined }, ['motions.originForwardM']],
    [{ 'motions.originForwardM': 0 }, ['motions.beamResponses']],
  ])('are awaited where the method cannot do without them, case %#', (changes, paths) => {
    expect(modelOf(BARGE, changes).missing).toEqual(paths);
  });
});
