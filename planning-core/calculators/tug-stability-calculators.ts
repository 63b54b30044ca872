import * as z from 'zod';
import { figure, given } from '../checks/working.ts';
import { InputError } from '../input-error.ts';
import { choice, fieldRegistry, group, leverTable, quantity, type LeverPoint } from '../plan/field-types.ts';
import { bvThrustShare } from '../rules/bv/thrust-share.ts';
import { escortAreas, escortMargin } from '../rules/escort-criteria.ts';
import { lrThrustShare, selfTrippingArm, type ThrustCouple, type Thrusters } from '../rules/lr/tripping.ts';
import { TUG_STABILITY_READINGS as READINGS } from '../rules/tug-stability-readings.ts';
import { lastHeelDeg, type LeverCurve } from '../stability/lever-curve.ts';
import { armOfMoment, escortRatios } from '../tug/escort-stability.ts';
import { greatestPullKN } from '../tug/heeling.ts';
import { endsBefore, WIDEST_AREA_DEG } from '../tug/loading-condition.ts';
import { workSelfTripping } from '../tug/tripping-findings.ts';
import { defineCalculator, type Calculator } from './calculator.ts';

/** A calculator's GZ table is a list of [degrees, metres]. */
export type LeverPair = [heelDeg: number, leverM: number];
export const leverPoints = (pairs: LeverPair[]): LeverPoint[] =>
  pairs.map(([heelDeg, leverM]) => ({ heelDeg, leverM }));
export const GZ_POINTS = leverTable('GZ table');

const gz = z
  .array(z.tuple([z.number(), z.number()]))
  .transform(leverPoints)
  .pipe(GZ_POINTS);
fieldRegistry.add(gz, { ...fieldRegistry.get(GZ_POINTS), kind: 'levers', label: 'GZ table' });

const displacementT = quantity('Displacement', 't', 5, 30_000);
const downfloodingDeg = quantity('Angle of flooding', '°', 1, 180);

const SAMPLE_GZ = [0, 0.41, 0.74, 0.9, 0.88, 0.72, 0.45, 0.1].map((leverM, index): LeverPair => [10 * index, leverM]);

const tooShort = (curve: LeverCurve, before: string): InputError =>
  new InputError(`gz ends at ${lastHeelDeg(curve)}°, before ${before}`);

const SITUATIONS = {
  conventional: { arrangement: 'conventional', over: 'stern' },
  'asd-over-stern': { arrangement: 'asd', over: 'stern' },
  'asd-over-bow': { arrangement: 'asd', over: 'bow' },
  'tractor-over-stern': { arrangement: 'tractor', over: 'stern' },
  'tractor-over-bow': { arrangement: 'tractor', over: 'bow' },
} as const satisfies Record<string, Partial<Thrusters>>;

const selfTrippingCalculator = defineCalculator({
  title: 'Self-tripping',
  clause: 'LR Ch 3, 2.3.3 and BV’s proposal',
  schema: group('Self-tripping', {
    arrangement: choice('Arrangement', {
      conventional: 'Conventional',
      'asd-over-stern': 'ASD, over the stern',
      'asd-over-bow': 'ASD, over the bow',
      'tractor-over-stern': 'Tractor, over the stern',
      'tractor-over-bow': 'Tractor, over the bow',
    }),
    bollardPullKN: quantity('Bollard pull', 'kN', 10, 10_000),
    displacementT,
    loadLineLengthM: quantity('Load line length', 'm', 5, 150),
    towingPointAboveThrustersM: quantity('Towing point above the propeller axis', 'm', 0.5, 30),
    towingPointToThrustersM: quantity('Towing point from the thrusters', 'm', 0, 150, 'Fore and aft'),
    downfloodingDeg,
    gz,
  }),
  example: {
    arrangement: 'asd-over-bow',
    bollardPullKN: 600,
    displacementT: 750,
    loadLineLengthM: 29,
    towingPointAboveThrustersM: 6.5,
    towingPointToThrustersM: 20,
    downfloodingDeg: 50,
    gz: SAMPLE_GZ,
  },
  work(input) {
    const situation = SITUATIONS[input.arrangement];
    const pull = figure(given('Bollard pull', 'BP', input.bollardPullKN, 'kN'), READINGS.selfTrippingArm);
    const shares = {
      lr: lrThrustShare({ ...input, ...situation, isSingle: false, toThrustersM: input.towingPointToThrustersM }),
      bv: bvThrustShare(situation.arrangement),
    };
    const outputs = Object.entries(shares).flatMap(([society, share]) => {
      const couple: ThrustCouple = { ...input, share, aboveThrustersM: input.towingPointAboveThrustersM, shiftM: 0 };
      const { balance, equilibrium, areaA, areaB } = workSelfTripping(input.gz, input.downfloodingDeg, couple, pull);
      if (balance.endsTooSoon) throw tooShort(input.gz, 'both flooding and the second meeting with the heeling arm');
      const limitKN = greatestPullKN(input.gz, input.downfloodingDeg, (pullKN) => selfTrippingArm(couple, pullKN));
      return Object.entries({
        EquilibriumDeg: equilibrium ?? null,
        AreaAMRad: areaA,
        AreaBMRad: areaB,
        Holds: areaA.value >= areaB.value,
        GreatestPullKN: limitKN ?? null,
      }).map(([key, value]) => [`${society}${key}`, value] as const);
    });
    return Object.fromEntries(outputs);
  },
});

const escortStabilityCalculator = defineCalculator({
  title: 'Escort stability',
  clause: 'LR Ch 3, 2.3.4, BCS G.2 and BV’s proposal',
  schema: group('Escort stability', {
    heelingMomentKNm: quantity('Heeling moment', 'kN·m', 1, 100_000),
    displacementT,
    downfloodingDeg,
    deckImmersionDeg: quantity('Heel that immerses the deck', '°', 0, 60, 'For BV only').optional(),
    gz,
  }),
  example: { heelingMomentKNm: 2400, displacementT: 750, downfloodingDeg: 50, deckImmersionDeg: 13, gz: SAMPLE_GZ },
  work({ heelingMomentKNm, displacementT: Δ, downfloodingDeg: floodingDeg, deckImmersionDeg, gz: curve }) {
    if (endsBefore(curve, Math.min(WIDEST_AREA_DEG, floodingDeg))) throw tooShort(curve, 'both flooding and 40°');
    const hull = { curve, floodingDeg, deckImmersionDeg };
    const arm = armOfMoment(heelingMomentKNm, Δ);
    const areas = escortAreas('lr', hull, arm.value);
    return {
      equilibriumDeg: areas.equilibriumDeg ?? null,
      ...escortRatios(areas, arm),
      bvAndBcsRatioCD: escortAreas('bcs', hull, arm.value).ratioCD,
      lrHolds: escortMargin('lr', hull, arm.value) >= 0,
      bvHolds: deckImmersionDeg === undefined ? null : escortMargin('bv', hull, arm.value) > 0,
      bcsHolds: escortMargin('bcs', hull, arm.value) >= 0,
    };
  },
});

export const TUG_STABILITY_CALCULATORS: [string, Calculator][] = [
  ['self-tripping', selfTrippingCalculator],
  ['escort-stability', escortStabilityCalculator],
];
