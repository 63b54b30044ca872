import { ifKnown, isMissing, known, missingFrom, type Missing } from '../../checks/missing.ts';
import { figure, given, method, step, type Figure } from '../../checks/working.ts';
import type { Plan } from '../../plan/plan-schema.ts';
import type { Criterion } from '../../stability/criterion.ts';
import { areaMRad, lastHeelDeg, rangeAbove, type LeverCurve } from '../../stability/lever-curve.ts';
import { displacementOf, windMoment } from '../../stability/loading.ts';
import { AIR_DENSITY_KG_M3, RADIANS_PER_DEGREE } from '../../units.ts';
import { READINGS } from '../readings.ts';
import { isBoundBy, liesOutsideBki } from '../rule-sets.ts';

/** ISC 3.2.1. */
const DESIGN_WINDS_MPS = { unrestricted: 36, offshore: 36, coastal: 30.9, sheltered: 25.8, longDistance: 51.5 };

const LONGEST_SHORT_HOURS = 72;

/** ISC 3.1.9 brings other structures under chapter 3. */
export const takesChapterThree = (plan: Plan): boolean =>
  liesOutsideBki(plan) || (plan.tow.kind === 'other' && isBoundBy(plan, 'isc.stability'));

export const isLongDistance = ({ stability, weather }: Plan, duration: Figure | Missing): boolean =>
  stability.longDistance === true ||
  ((weather.serviceArea ?? 'unrestricted') === 'unrestricted' &&
    (known(duration)?.value ?? Infinity) > LONGEST_SHORT_HOURS);

export function drillingWindLever(plan: Plan, isLong: boolean): Figure | Missing {
  const [moment, displacement] = [windMoment(plan, true), displacementOf(plan)];
  if (isMissing(moment) || isMissing(displacement)) return missingFrom(moment, displacement);
  const V = DESIGN_WINDS_MPS[isLong ? 'longDistance' : (plan.weather.serviceArea ?? 'unrestricted')];
  const [ρ, Sw, Δ] = [AIR_DENSITY_KG_M3, moment.value, displacement.value];
  const lever = step(
    'Wind heeling lever',
    'l = 0.5 × ρ × V² × Sw / (9810 × Δ)',
    { ρ, V, Sw, Δ },
    (0.5 * ρ * V ** 2 * Sw) / (9810 * Δ),
    'm',
  );
  return figure(lever, moment, displacement, READINGS.steadyWindLever, READINGS.longDistance);
}

const SHORT_TABLE = method(
  'The GZ table ends before the second intercept. The least ratio that it leaves open is taken: GZ equal to the wind lever from there to flooding. A longer table may give more.',
);

function areaRatio(curve: LeverCurve, lever: Figure, floodingDeg: number): Figure {
  const endDeg = rangeAbove(curve, lever.value)?.toDeg ?? lastHeelDeg(curve);
  // The ratio falls again on the way to the intercept, so a table that is cut short would flatter it.
  const isCutShort = endDeg === lastHeelDeg(curve) && endDeg < floodingDeg && (curve.at(-1)?.leverM ?? 0) > lever.value;
  const θ = isCutShort ? floodingDeg : endDeg;
  const values = {
    Ar: areaMRad(curve, 0, endDeg) + lever.value * (θ - endDeg) * RADIANS_PER_DEGREE,
    l: lever.value,
    θ,
  };
  return figure(
    step(
      'Ratio of the areas',
      'k = Ar / (l × θ × π / 180)',
      values,
      values.Ar / (values.l * θ * RADIANS_PER_DEGREE),
      '',
    ),
    lever,
    given('Second intercept, or flooding', 'θ', θ, '°'),
    given('Area under the GZ curve to there', 'Ar', values.Ar, 'm·rad'),
    isCutShort && SHORT_TABLE,
  );
}

export function drillingCriteria({ stability: { floodingDeg = 0 } }: Plan, windLever: Figure | Missing): Criterion[] {
  const vanishingDeg = (curve: LeverCurve): number => rangeAbove(curve, 0)?.toDeg ?? 0;
  const rows: Omit<Criterion, 'assumptions'>[] = [
    { id: 'gm', title: 'Metacentric height', clause: '(1)', unit: 'm', least: 0.3, measure: (_, { gm }) => gm },
    {
      id: 'vanishing',
      title: 'Angle of vanishing stability',
      clause: '(2)',
      unit: '°',
      least: 35,
      mark: { heelDeg: 35, text: 'least range' },
      measure: (_, { whole }) => vanishingDeg(whole),
    },
    {
      id: 'area',
      title: 'Area under the GZ curve',
      clause: '(2)',
      unit: 'm·rad',
      least: 0.1,
      measure: (curve) => areaMRad(curve, 0, vanishingDeg(curve)),
    },
    {
      id: 'wind-ratio',
      title: 'Righting area over wind-heeling area',
      clause: '(3)',
      unit: '',
      least: 1.4,
      measure: (curve) => ifKnown(windLever, (lever) => areaRatio(curve, lever, floodingDeg)),
    },
  ];
  return rows.map((row) => ({
    ...row,
    id: `isc.stability.${row.id}`,
    clause: `ISC 3.2.1${row.clause}`,
    assumptions: row.id === 'area' ? [READINGS.areaToFlooding] : [],
  }));
}
