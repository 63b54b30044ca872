import { describe, expect, it } from 'vitest';
import { loadFonts } from '../../data/node-files.ts';
import { renderDocument } from '../../planning-core/documents/render.ts';
import { runCalculator } from '../../planning-core/index.ts';
import { escortEnvelopes } from '../../planning-core/rules/bcs/escort-balance.ts';
import { bcsRating, bvManoeuvrability } from '../../planning-core/rules/escort-ratings.ts';
import { escortRatingTable, escortSocietiesTable } from '../../planning-core/tables/escort-tables.ts';
import { assessTugEscort } from '../../planning-core/tug/escort.ts';
import { ESCORT_TUG_ESCORT } from '../support/escort-tug.ts';
import { pdfPages } from '../support/pdf-text.ts';
import { assessBarge, atlas, barge } from '../support/plans.ts';
import { C1, levers, tugChanges } from './stability-support.ts';

function escort(changes = {}) {
  const found = assessTugEscort({ tug: barge(tugChanges(changes)).tug });
  return { ...found, one: (id) => found.findings.find((finding) => finding.id === id) };
}

const RADIAN = 180 / Math.PI;
const run = (speedKnots, towlineKN, towlineDeg, heelDeg, more) => ({
  speedKnots,
  towlineKN,
  towlineDeg,
  heelDeg,
  ...more,
});

describe('escort stability', () => {
  /** GZ = θ / 50 up to 40°, so that A/B = (θC + 20) / (2 θC) and C/D = θD / (2 θC). */
  const resting = (heelDeg, more = {}) =>
    escort({
      [`${C1}.gzTable`]: levers(0, 0.2, 0.4, 0.6, 0.8, 0.5, 0),
      [`${C1}.escortRuns`]: undefined,
      [`${C1}.escortMomentKNm`]: (heelDeg / 50) * 9.81 * 900,
      ...more,
    });

  it.each(['lr', 'bv', 'bcs'])('holds %s to both ratios', (society) => {
    const status = (key, heelDeg, more) => resting(heelDeg, more).one(`${society}.escort.c1.${key}`).status;
    expect([13.3, 13.4].map((heelDeg) => status('area-ab', heelDeg))).toEqual(['pass', 'fail']);
    expect([14.2, 14.3].map((heelDeg) => status('area-cd', heelDeg))).toEqual(['pass', 'fail']);
    expect([9.9, 10.1].map((heelDeg) => status('area-cd', heelDeg, { [`${C1}.floodingDeg`]: 28 }))).toEqual([
      'pass',
      'fail',
    ]);
  });

  it('gives LR a limit of 15°, BV a dry deck, and BCS no third criterion', () => {
    expect([15, 15.1].map((heelDeg) => resting(heelDeg).one('lr.escort.c1.heel').status)).toEqual(['pass', 'fail']);
    expect([12.9, 13].map((heelDeg) => resting(heelDeg).one('bv.escort.c1.freeboard').status)).toEqual([
      'pass',
      'fail',
    ]);
    expect(resting(10).findings.filter(({ id }) => id.startsWith('bcs.escort.c1'))).toHaveLength(2);
    expect(resting(10, { [`${C1}.deckImmersionDeg`]: undefined }).one('bv.escort.c1.freeboard').status).toBe('missing');
  });

  it('finds the greatest moment of each society, and names the lowest', () => {
    const [loaded] = resting(10).conditions;
    expect(loaded.answers.map(({ limit }) => limit.heelDeg.toFixed(3))).toEqual(['13.333', '13.000', '13.333']);
    expect(loaded.answers[1].limit.momentKNm).toBeCloseTo(0.26 * 9.81 * 900, 2);
    expect(escortSocietiesTable(loaded, 'kN').note).toContain('lowest moment: BV proposal.');
  });

  it('ends C and D at the second meeting for LR alone', () => {
    const gz = [0, 0.4, 0.4, 0, -0.4].map((leverM, index) => [10 * index, leverM]);
    const result = runCalculator('escort-stability', {
      heelingMomentKNm: 1962,
      displacementT: 1000,
      downfloodingDeg: 60,
      gz,
    });
    // 7.5 m·deg over 0.2 m × 25°, and 6 m·deg over 0.2 m × 40°.
    expect(result.ratioCD).toBeCloseTo(1.5, 9);
    expect(result.bvAndBcsRatioCD).toBeCloseTo(0.75, 9);
    expect(result).toMatchObject({ lrHolds: true, bcsHolds: false, bvHolds: null });
  });

  it('fails and warns where the curves never meet, or the tug rests beyond 20°', () => {
    for (const heelDeg of [25, 45]) {
      const { findings, one } = resting(heelDeg);
      expect(new Set(findings.filter(({ id }) => id.includes('.c1.')).map(({ status }) => status))).toEqual(
        new Set(['fail']),
      );
      expect(one('plan.escort.warning').message).toContain('capsize');
    }
  });

  it('waits for a table that reaches 40°, which the calculators refuse', () => {
    expect(resting(5, { [`${C1}.gzTable`]: levers(0, 0.2, 0.4, 0.6) }).one('bcs.escort.c1.area-ab')).toMatchObject({
      status: 'missing',
      missingInputs: [`${C1}.gzTable`],
    });
    const gz = [0, 0.2, 0.4, 0.6].map((leverM, index) => [10 * index, leverM]);
    const input = { heelingMomentKNm: 100, displacementT: 900, downfloodingDeg: 50, gz };
    expect(() => runCalculator('escort-stability', input)).toThrow('gz ends at 30°');
  });

  it('takes the highest arm of the stated moment, a recorded moment and a recorded heel', () => {
    const armM = (...runs) => resting(5, { [`${C1}.escortRuns`]: runs }).conditions[0].arm.value;
    expect(armM(run(10, 500, 60, 2))).toBeCloseTo(0.1, 9);
    expect(armM(run(10, 500, 60, 8))).toBeCloseTo(0.16, 9);
    expect(armM(run(10, 500, 60, 8, { heelingMomentKNm: 0.3 * 9.81 * 900 }))).toBeCloseTo(0.3, 9);
    expect(armM(run(10, 500, 60, 55))).toBeCloseTo(0.8, 9);
  });

  it('does not pass on records that stop short of the greatest speed', () => {
    expect(escort().one('lr.escort.c1.heel').status).toBe('pass');
    for (const speedKnots of [12, undefined])
      expect(escort({ 'tug.escort.maxSpeedKnots': speedKnots }).one('lr.escort.c1.heel').status).toBe('missing');
    const steering = (towlineDeg) => escort({ [`${C1}.escortRuns`]: [run(10, 900, towlineDeg, 4)] });
    expect([29, 30].map((angle) => steering(angle).one('lr.escort.c1.heel').status)).toEqual(['missing', 'pass']);
    const at = (speedKnots) =>
      escort({ [`${C1}.escortRuns`]: [run(speedKnots, 900, 60, 4)] }).one('lr.escort.c1.heel').status;
    expect([9.7, 9.8].map(at)).toEqual(['missing', 'pass']);
    const speed = (speedKnots) => escort({ 'tug.escort.maxSpeedKnots': speedKnots }).one('lr.escort.speed').status;
    expect([10, 10.1].map(speed)).toEqual(['pass', 'fail']);
  });

  it('does not take records that were copied from another condition', () => {
    const { escortRuns } = escort().conditions[0].condition;
    const { one, conditions } = escort({ 'tug.stability.conditions.c2.escortRuns': escortRuns });
    expect([one('lr.escort.c1.heel').status, one('lr.escort.c2.heel').status]).toEqual(['pass', 'missing']);
    expect(conditions[1].wheelhouse).toEqual([]);
  });

  it('permits no speed in the wheelhouse where the stated moment is too high', () => {
    const { wheelhouse } = escort({ [`${C1}.escortMomentKNm`]: 5000 }).conditions[0];
    expect(wheelhouse.map(({ permitted }) => permitted)).toEqual([undefined, undefined, undefined]);
  });

  it('permits no force in the wheelhouse above the rated one', () => {
    const { wheelhouse } = escort({ 'tug.equipment.escortTowline.ratedForceKN': 800 }).conditions[0];
    expect(wheelhouse.map(({ permitted, setBy }) => [permitted.towlineKN, setBy])).toEqual([
      [690, 'Records'],
      [790, 'Records'],
      [800, 'Rated force'],
    ]);
  });

  it('is asked for with escort gear, and asks for that gear', () => {
    const { check } = assessBarge({ 'tug.equipment.escortTowline.mblKN': 3000 });
    expect(check('bcs.escort.given').status).toBe('missing');
    const recorded = assessBarge({ 'tug.stability.conditions': [{ id: 'c1', escortMomentKNm: 900 }] });
    expect(recorded.check('bcs.escort-towline.mbl').status).toBe('missing');
  });

  it('asks nothing of a tug that does not escort', () => {
    expect(assessTugEscort({ tug: barge().tug }).findings).toEqual([]);
    expect(assessBarge({ 'tug.notation': 'escort', 'alsoBinding.BCS': true }).waiting).toContain('bcs.escort.given');
  });
});

describe('ratings', () => {
  const recorded = (runs, more) =>
    escort({ 'tug.stability.conditions.c2': undefined, [`${C1}.escortRuns`]: runs, ...more });

  it('credits no manoeuvre quicker than 30.8 s under BCS, or 31 s under BV', () => {
    expect([20, 30.8, 44].map((t) => bcsRating(981, t).value.toFixed(6))).toEqual([
      '100.000000',
      '100.000000',
      '70.000000',
    ]);
    expect([20, 31, 62].map((t) => bvManoeuvrability(600, t).value)).toEqual([600, 600, 300]);
  });

  it('rates the level parts of the pull, by each society', () => {
    const found = recorded([run(10, 981, 30, 8), run(10, 1200, 90, 9, { elevationDeg: 60 })]);
    // 600 kN is 61.2 t, and 57.1 t at 30.8 / 33. 981 kN × cos 30° is 86.6 t. 600 kN × 31 / 33 is 563.6 kN.
    expect(escortRatingTable(found, 'kN').rows.map((row) => row[1])).toEqual([
      '(57, 10)',
      'EPN (61, 86, 10, 33)',
      '600 kN at 10 kn',
      '849 kN at 10 kn',
      '563 kN',
    ]);
  });

  it('gives a simulation no time in its numeral, and a model test no numeral', () => {
    const numeral = (source) => recorded([run(10, 981, 30, 8)], { 'tug.escort.source': source }).ratings[0].lr;
    expect(['simulation', 'model'].map(numeral)).toEqual(['CFD EPN (50, 86, 10)', undefined]);
  });

  it('scales a fast run down but no slow run up, and lets BCS rate only at 8 or 10 kn', () => {
    const steeringKN = (speedKnots) => recorded([run(speedKnots, 441, 90, 8)]).ratings[0].steeringKN;
    expect(steeringKN(8.4)).toBeCloseTo(400, 9);
    expect(steeringKN(7.6)).toBe(441);
    expect([8.4, 8.6].map((speed) => recorded([run(speed, 441, 90, 8)]).one('bcs.escort.rating').status)).toEqual([
      'pass',
      'fail',
    ]);
  });

  it('permits in the wheelhouse no force as high as one that heeled the tug too far', () => {
    const runs = [
      run(6, 500, 60, 14),
      run(8, 600, 60, 9),
      run(10, 900, 5, 3),
      run(10, 800, 60, 14),
      run(10, 700, 40, 10.4),
    ];
    const [slow, middle, fast] = recorded(runs).conditions[0].wheelhouse;
    expect(slow.permitted).toBeUndefined();
    expect(middle).toMatchObject({ setBy: 'Records', permitted: { towlineKN: 600 } });
    expect(fast).toMatchObject({
      setBy: 'Stability',
      permitted: { towlineKN: 700, heelDeg: expect.closeTo(10.4, 6) },
    });
  });
});

describe('the preliminary balance', () => {
  const model = ESCORT_TUG_ESCORT;
  const [{ states }] = escortEnvelopes(model, [10]);
  const pressureKN = 0.5 * 1.025 * ((10 * 1852) / 3600) ** 2 * model.referenceAreaM2;

  function hullAt(driftDeg) {
    const index = Math.max(
      1,
      model.hullForces.findIndex((row) => row.driftDeg >= driftDeg),
    );
    const [a, b] = model.hullForces.slice(index - 1);
    const mix = (key) => a[key] + ((b[key] - a[key]) * (driftDeg - a.driftDeg)) / (b.driftDeg - a.driftDeg);
    return { force: [-pressureKN * mix('drag'), pressureKN * mix('lift')], centreM: mix('centreM') };
  }

  /** About the leading end, of a force that acts `aftM` along the centreline. */
  const moment = (driftDeg, aftM, [x, y]) =>
    -aftM * (Math.cos(driftDeg / RADIAN) * y - Math.sin(driftDeg / RADIAN) * x);

  it('leaves no force and no moment over, within the thrust', () => {
    expect(states).toHaveLength(19);
    for (const { driftDeg, brakingKN, steeringKN, thrustAheadKN, thrustOutKN } of states) {
      const { force, centreM } = hullAt(driftDeg);
      const acting = [
        [centreM, force],
        [model.towingPointM, [brakingKN, -steeringKN]],
        [model.thrustersM, [thrustAheadKN, thrustOutKN]],
      ];
      const sum = (of) => acting.reduce((total, one) => total + of(one), 0);
      for (const left of [sum(([, [x]]) => x), sum(([, [, y]]) => y), sum((one) => moment(driftDeg, ...one))])
        expect(left).toBeCloseTo(0, 6);
      expect(Math.hypot(thrustAheadKN, thrustOutKN)).toBeLessThan(model.thrustKN + 1e-3);
    }
  });

  it('reaches the steering force that a search over drift and thrust finds', () => {
    let mostKN = 0;
    for (let driftDeg = 1; driftDeg < 90; driftDeg += 0.25) {
      const { force, centreM } = hullAt(driftDeg);
      const acrossKN =
        -moment(driftDeg, centreM - model.towingPointM, force) / -(model.thrustersM - model.towingPointM);
      const alongKN = Math.sqrt(model.thrustKN ** 2 - acrossKN ** 2);
      const outKN = force[1] + acrossKN * Math.cos(driftDeg / RADIAN) + alongKN * Math.sin(driftDeg / RADIAN);
      const aheadKN = force[0] - acrossKN * Math.sin(driftDeg / RADIAN) + alongKN * Math.cos(driftDeg / RADIAN);
      if (aheadKN <= 0 && outKN > mostKN) mostKN = outKN;
    }
    expect(Math.max(...states.map(({ steeringKN }) => steeringKN)) / mostKN).toBeCloseTo(1, 2);
  });

  it('says why it cannot be worked', () => {
    expect(escort({ 'tug.escort.thrustersM': 5.1 }).envelopes).toContain('further from the leading end');
    expect(escort({ 'tug.arrangement': 'conventional' }).envelopes).toContain('steerable thrusters');
    expect(escort({ 'tug.escort.thrustKN': undefined }).envelopes).toEqual({ missing: ['tug.escort.thrustKN'] });
  });
});

it('prints the curves, the ratings, the wheelhouse table and any alarm in the tug report', async () => {
  const assessment = assessBarge(tugChanges({ 'tug.stability.asternPullKN': 2000 }));
  const imprint = { nowMs: Date.UTC(2027, 0, 5), programVersion: '1.2.3' };
  const { bytes, notices } = renderDocument('tug', assessment, atlas, await loadFonts(assessment.plan), imprint);
  const text = (await pdfPages(bytes)).join(' ');
  expect(notices).toEqual([]);
  for (const phrase of [
    'not stable enough to tow',
    'Greatest bollard pull that each condition can bear',
    'Area A must be at least area B',
    'EPN (71, 92, 10, 33)',
    'Wheelhouse table',
    'PRELIMINARY',
  ])
    expect(text).toContain(phrase);
});
