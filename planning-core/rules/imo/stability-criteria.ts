import { isMissing, known, missingFrom, need, type Missing } from '../../checks/missing.ts';
import { figure, given, method, step, unverified, type Figure } from '../../checks/working.ts';
import { clamp } from '../../numeric.ts';
import type { Plan } from '../../plan/plan-schema.ts';
import type { Criterion } from '../../stability/criterion.ts';
import { areaMRad, curveBetween, peakOf, rangeAbove } from '../../stability/lever-curve.ts';
import { displacementOf, windMoment } from '../../stability/loading.ts';
import { GRAVITY_MPS2, RADIANS_PER_DEGREE } from '../../units.ts';

const IS_CODE = unverified(
  'ISC 2.3.1 and BKI 3.C.10 leave the criteria to the flag State. Those of the IMO Intact Stability Code 2008 are taken, second-hand, without its weather criterion.',
);
const PONTOON_WIND_PA = 540;

type Row = [
  id: string,
  title: string,
  unit: string,
  least: Criterion['least'],
  measure: Criterion['measure'],
  mark?: Criterion['mark'],
];

function criteria(part: string, rows: Row[]): Criterion[] {
  return rows.map(([id, title, unit, least, measure, mark]) => ({
    id: `plan.stability.${id}`,
    title,
    unit,
    least,
    measure,
    mark,
    clause: `IS Code ${part}`,
    assumptions: [IS_CODE],
  }));
}

const crestDeg = (...[curve, { peakDeg = Infinity }]: Parameters<Criterion['measure']>): number =>
  Math.min(peakOf(curve).heelDeg, peakDeg);

export const GENERAL_CRITERIA = criteria('A 2.2', [
  [
    'area-30',
    'Area under the GZ curve to 30°',
    'm·rad',
    0.055,
    (curve) => areaMRad(curve, 0, 30),
    { heelDeg: 30, text: 'areas to 30°' },
  ],
  [
    'area-40',
    'Area to 40° or flooding',
    'm·rad',
    0.09,
    (curve) => areaMRad(curve, 0, 40),
    { heelDeg: 40, text: 'and to 40°' },
  ],
  ['area-30-40', 'Area from 30° to 40° or flooding', 'm·rad', 0.03, (curve) => areaMRad(curve, 30, 40)],
  ['lever', 'Greatest GZ at 30° or more', 'm', 0.2, (curve) => peakOf(curveBetween(curve, 30, 180)).leverM],
  ['peak', 'Heel at the greatest GZ', '°', 25, crestDeg, { heelDeg: 25, text: 'earliest crest allowed' }],
  ['gm', 'Metacentric height', 'm', 0.15, (_, { gm }) => gm],
]);

export function pontoonWindLever(plan: Plan): Figure | Missing {
  const [moment, displacement] = [windMoment(plan, false), displacementOf(plan)];
  if (isMissing(moment) || isMissing(displacement)) return missingFrom(moment, displacement);
  const values = { p: PONTOON_WIND_PA, Sw: moment.value, g: GRAVITY_MPS2, Δ: displacement.value };
  const leverM = (values.p * values.Sw) / (1000 * values.g * values.Δ);
  return figure(step('Wind heeling lever', 'lw = p × Sw / (1000 × g × Δ)', values, leverM, 'm'), moment, displacement);
}

function leastRange({ tow }: Plan): Figure | Missing {
  const hull = need(tow, 'tow', ['lengthM']);
  if (isMissing(hull)) return hull;
  const L = clamp(hull.lengthM, 100, 150);
  return figure(
    step('Least range, the length held to 100–150 m', 'θr = 20 − (L − 100) / 10', { L }, 20 - (L - 100) / 10, '°'),
  );
}

/** The wind's heel is the demand, so that criterion is stated as the lever left at half the freeboard. */
function windHeel(plan: Plan): Row {
  const hull = need(plan.tow, 'tow', ['breadthM', 'depthM', 'draughtM']);
  const heelDeg = isMissing(hull) ? NaN : Math.atan((hull.depthM - hull.draughtM) / hull.breadthM) / RADIANS_PER_DEGREE;
  const leverAtHalfFreeboard: Criterion['measure'] = (curve) => {
    if (isMissing(hull)) return hull;
    const leverM = peakOf(curveBetween(curve, 0, heelDeg)).leverM;
    return figure(
      given('Greatest GZ up to that heel', 'GZ', leverM, 'm'),
      given('Heel that immerses half the freeboard', 'θf', heelDeg, '°'),
    );
  };
  return [
    'wind-heel',
    'Wind of 540 Pa held within half the freeboard',
    'm',
    pontoonWindLever(plan),
    leverAtHalfFreeboard,
    { heelDeg, text: 'half the freeboard' },
  ];
}

const IN_PLACE_OF_WEATHER = method(
  'The general criteria take no account of wind, so Towplan holds this tow to a pontoon’s wind heel as well.',
);

/** For a tow whose windage may be out of all proportion to its hull. */
export const generalCriteriaWithWind = (plan: Plan): Criterion[] => [
  ...GENERAL_CRITERIA,
  ...criteria('B 2.2', [windHeel(plan)]).map((one) => ({ ...one, assumptions: [IS_CODE, IN_PLACE_OF_WEATHER] })),
];

export function pontoonCriteria(plan: Plan): Criterion[] {
  const range = leastRange(plan);
  return criteria('B 2.2', [
    [
      'area-to-peak',
      'Area up to the greatest GZ',
      'm·rad',
      0.08,
      (curve, righting) => areaMRad(curve, 0, crestDeg(curve, righting)),
    ],
    windHeel(plan),
    [
      'range',
      'Range of stability',
      '°',
      range,
      (curve) => {
        const { fromDeg = 0, toDeg = 0 } = rangeAbove(curve, 0) ?? {};
        return toDeg - fromDeg;
      },
      { heelDeg: known(range)?.value ?? NaN, text: 'least range' },
    ],
  ]);
}
