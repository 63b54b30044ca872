import { maxBy } from '../numeric.ts';
import type { EscortRun, HullForce } from '../plan/tug-escort-schema.ts';
import { BALANCE_METHOD } from '../rules/bcs/escort-balance.ts';
import { ESCORT_SOCIETIES, heelLimitDeg, LEAST_RATIO_AB, LEAST_RATIO_CD } from '../rules/escort-criteria.ts';
import { formatBrief, formatForce, formatNumber, inForceUnit, NO_VALUE } from '../text/format.ts';
import { forcesOf } from '../tug/escort-forces.ts';
import type { SocietyAnswer } from '../tug/escort-stability.ts';
import type { ConditionEscort, TugEscortAssessment } from '../tug/escort.ts';
import type { ForceUnit } from '../units.ts';
import { figures, words, type Table } from './table.ts';
import { BV_NOTE, forceLimitText, heelText, limitText, outcomeText } from './tug-stability-tables.ts';

const brief = (value: number | undefined): string => (value === undefined ? NO_VALUE : formatBrief(value));

function governingText(answers: SocietyAnswer[]): string {
  const moments = answers.map(({ limit }) => limit?.momentKNm ?? NaN);
  const lowest = answers.filter((_, index) => (moments[index] ?? NaN) < Math.min(...moments) + 0.5);
  const names = lowest.map(({ society }) => ESCORT_SOCIETIES[society].label);
  if (names.length === answers.length) return 'All three allow the same moment, so none governs alone. ';
  return names.length > 0 ? `Governing, with the lowest moment: ${names.join(', ')}. ` : '';
}

export function escortSocietiesTable({ name, hull, answers }: ConditionEscort, unit: ForceUnit): Table {
  const row = (label: string, cell: (answer: SocietyAnswer) => string | undefined): string[] => [
    label,
    ...answers.map((answer) => cell(answer) ?? NO_VALUE),
  ];
  const heelLimitText = ({ society }: SocietyAnswer): string | undefined => {
    const limitDeg = hull && heelLimitDeg(society, hull);
    if (limitDeg === undefined) return undefined;
    return { lr: `${limitDeg}°`, bv: `Deck edge, ${formatBrief(limitDeg)}°`, bcs: 'None' }[society];
  };
  const rows = [
    row(`A over B, at least ${LEAST_RATIO_AB}`, ({ areas }) => areas && limitText(areas.ratioAB, 2)),
    row(`C over D, at least ${LEAST_RATIO_CD}`, ({ areas }) => areas && limitText(areas.ratioCD, 2)),
    row('Comes to rest at', ({ areas }) => heelText(areas)),
    row('Third criterion: heel within', heelLimitText),
    row(`Greatest moment, ${unit}·m`, ({ limit }) => limit && limitText(inForceUnit(limit.momentKNm, unit), 0)),
    row('Heel at that moment', ({ limit }) => limit && `${limitText(limit.heelDeg, 1)}°`),
    row('Result', ({ findings }) => outcomeText(findings)),
  ];
  return {
    title: `${name}: escort stability`,
    columns: [words('Quantity'), ...answers.map(({ society }) => figures(ESCORT_SOCIETIES[society].label))],
    rows: hull ? rows : [],
    note: `${governingText(answers)}${BV_NOTE}`,
  };
}

export function escortRatingTable(escort: TugEscortAssessment, unit: ForceUnit): Table {
  const { ratings, manoeuvrability, conditions } = escort;
  const standing = (society: SocietyAnswer['society']): string =>
    outcomeText(conditions.flatMap(({ answers }) => answers.find((one) => one.society === society)?.findings ?? []));
  const row = (society: SocietyAnswer['society'], what: string, rating: string | undefined): string[][] =>
    rating ? [[`${ESCORT_SOCIETIES[society].label}: ${what}`, rating, standing(society)]] : [];
  const greatest = (key: 'steeringKN' | 'brakingKN'): string | undefined => {
    const best = maxBy(ratings, (rating) => rating[key]);
    return best && `${forceLimitText(best[key], unit)} at ${best.speedKnots} kn`;
  };
  return {
    title: 'Escort ratings',
    columns: [words('Society'), figures('Rating'), words('Its stability')],
    rows: [
      ...ratings.flatMap(({ bcs, speedKnots }) =>
        row('bcs', `rating at ${speedKnots} kn`, bcs && `(${limitText(bcs.value, 0)}, ${speedKnots})`),
      ),
      ...ratings.flatMap(({ lr, speedKnots }) => row('lr', `numeral at ${speedKnots} kn`, lr)),
      ...row('bv', 'steering force', greatest('steeringKN')),
      ...row('bv', 'braking force', greatest('brakingKN')),
      ...row('bv', 'manoeuvrability', manoeuvrability && forceLimitText(manoeuvrability.value, unit)),
    ],
    note: 'From the records of all loading conditions. BCS: steering in tonnes, speed. LR: steering and braking in tonnes, speed, manoeuvring time. A rating stands only where its stability is met, and only the society can assign it.',
  };
}

export function wheelhouseTable({ conditions }: TugEscortAssessment, unit: ForceUnit): Table {
  const rows = conditions.flatMap(({ name, wheelhouse }) =>
    wheelhouse.map(({ speedKnots, permitted, setBy }) => [
      name,
      `${speedKnots} kn`,
      ...(permitted
        ? [
            `${limitText(permitted.heelDeg, 1)}°`,
            ...[permitted.towlineKN, permitted.steeringKN, permitted.brakingKN].map((one) => forceLimitText(one, unit)),
            setBy,
          ]
        : [NO_VALUE, NO_VALUE, NO_VALUE, NO_VALUE, 'No escort ✗']),
    ]),
  );
  return {
    title: 'Wheelhouse table: permissible heel and towline force',
    columns: [words('Condition'), ...['Speed', 'Heel', 'Towline', 'Steering', 'Braking'].map(figures), words('Set by')],
    rows,
    note: 'LR Ch 3, 2.3.7. Keep within both the heel and the towline force. Each is the most recorded in runs that meet the stability criteria of LR, BV and BCS. No force is above the escort towline’s rated one, where that is given.',
  };
}

export const runsTable = (name: string, runs: readonly EscortRun[], unit: ForceUnit): Table => ({
  title: `${name}: recorded runs, forces in ${unit}`,
  columns: ['kn', 'Towline', 'Angle, °', 'Drift, °', 'Steering', 'Braking', 'Heel, °', `${unit}·m`].map(figures),
  rows: runs.map((run) => {
    const { steeringKN, brakingKN } = forcesOf(run);
    const force = (valueKN: number | undefined): string =>
      valueKN === undefined ? NO_VALUE : formatNumber(inForceUnit(valueKN, unit), unit === 't' ? 1 : 0);
    const elevation = run.elevationDeg ? ` (${brief(run.elevationDeg)} up)` : '';
    const angles = [`${formatNumber(run.towlineDeg, 0)}${elevation}`, brief(run.driftDeg)];
    const heeling = [brief(run.heelDeg), force(run.heelingMomentKNm)];
    return [brief(run.speedKnots), force(run.towlineKN), ...angles, force(steeringKN), force(brakingKN), ...heeling];
  }),
});

export const hullForcesTable = (rows: readonly HullForce[]): Table => ({
  title: 'Hull coefficients',
  columns: ['Drift angle, °', 'Lift', 'Drag', 'Centre of pressure, m'].map(figures),
  rows: rows.map(({ driftDeg, lift, drag, centreM }) => [driftDeg, lift, drag, centreM].map(formatBrief)),
});

export const balanceTable = ({ envelopes }: TugEscortAssessment, unit: ForceUnit): Table => ({
  title: 'Preliminary balance of forces',
  columns: ['Speed', 'Most steering', 'Towline angle', 'Drift angle', 'Most braking'].map(figures),
  rows: (Array.isArray(envelopes) ? envelopes : []).flatMap(({ speedKnots, states }) => {
    const [steering, braking] = [maxBy(states, (one) => one.steeringKN), maxBy(states, (one) => one.brakingKN)];
    if (!steering || !braking) return [];
    const angles = [steering.towlineDeg, steering.driftDeg].map((angleDeg) => `${formatNumber(angleDeg, 0)}°`);
    return [
      [`${speedKnots} kn`, formatForce(steering.steeringKN, unit), ...angles, formatForce(braking.brakingKN, unit)],
    ];
  }),
  note: BALANCE_METHOD.text,
});
