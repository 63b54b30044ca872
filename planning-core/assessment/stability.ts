import { awaiting, condition, type Finding, type Subject } from '../checks/finding.ts';
import { ifKnown, known, missing, missingFrom, need } from '../checks/missing.ts';
import type { Figure } from '../checks/working.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { GENERAL_CRITERIA, pontoonCriteria, pontoonWindLever } from '../rules/imo/stability-criteria.ts';
import { drillingCriteria, drillingWindLever } from '../rules/isc/drilling-stability.ts';
import { outfitFindings } from '../rules/isc/tow-outfit.ts';
import { liesOutsideBki } from '../rules/rule-sets.ts';
import { criterionFinding, type Floating } from '../stability/criterion.ts';
import { curveBetween, type LeverCurve } from '../stability/lever-curve.ts';
import { LEAST_BOX_COEFFICIENT, rightingOf } from '../stability/loading.ts';
import { tableFindings } from '../stability/table-guard.ts';
import { hullFormOf } from '../towing/towed-body.ts';

export interface StabilityAssessment {
  curve: LeverCurve | undefined;
  windLever: Figure | undefined;
  findings: Finding[];
}

const SOURCE: Subject = {
  id: 'plan.stability.source',
  title: 'Intact stability is calculated',
  clause: 'ISC 2.3.1; BKI 3.C.10',
  field: 'stability.source',
};

/** IS Code B 2.2.1: unmanned, full-bodied and over three times as broad as deep. Its criteria wait for any blank. */
const isPontoon = ({ tow, stability }: Plan): boolean =>
  tow.kind === 'barge' &&
  hullFormOf(tow) !== 'ship' &&
  !tow.ridingCrew &&
  !stability.generalCriteria &&
  (tow.blockCoefficient ?? 1) >= 0.9 &&
  (tow.breadthM ?? Infinity) > 3 * (tow.depthM ?? 0);

export const LEVER_KEYS = ['gzTable', 'hullKgM', 'freeSurfaceTM', 'floodingDeg'] as const;

const isBoxLike = ({ tow }: Plan): boolean =>
  (tow.kind === 'barge' || tow.kind === 'other') &&
  hullFormOf(tow) !== 'ship' &&
  (tow.blockCoefficient ?? 1) >= LEAST_BOX_COEFFICIENT;

export function assessStability(plan: Plan): StabilityAssessment {
  const { source, floodingDeg = 180 } = plan.stability;
  const without = (finding: Finding): StabilityAssessment => ({
    curve: undefined,
    windLever: undefined,
    findings: [finding, ...outfitFindings(plan)],
  });
  if (!source) {
    const isBegun = LEVER_KEYS.some((key) => plan.stability[key] !== undefined);
    return without(awaiting({ ...SOURCE, weight: isBegun ? 'always-binding' : 'advice' }, missing('stability.source')));
  }
  if (source === 'box' && !isBoxLike(plan)) {
    const message = `Only a barge or other box with a block coefficient of at least ${LEAST_BOX_COEFFICIENT} is worked as a box. Give this tow’s GZ table.`;
    return without(condition({ ...SOURCE, weight: 'always-binding' }, false, message));
  }
  const righting = rightingOf(plan);
  const floating: Floating = {
    righting: ifKnown(righting, (whole) => ({
      ...whole,
      whole: whole.curve,
      curve: curveBetween(whole.curve, 0, floodingDeg),
    })),
    field: source === 'box' ? 'stability.hullKgM' : 'stability.gzTable',
    pending: missingFrom(need(plan.stability, 'stability', ['floodingDeg']), need(plan.tow, 'tow', ['kind'])),
  };
  const [criteria, windLever] = liesOutsideBki(plan)
    ? [drillingCriteria(plan), drillingWindLever(plan)]
    : isPontoon(plan)
      ? [pontoonCriteria(plan), pontoonWindLever(plan)]
      : [GENERAL_CRITERIA, undefined];
  return {
    curve: known(righting)?.curve,
    windLever: known(windLever),
    findings: [
      ...(source === 'table' ? tableFindings(plan, criteria) : []),
      ...criteria.map((criterion) => criterionFinding(floating, criterion)),
      ...outfitFindings(plan),
    ],
  };
}
