import { awaiting, condition, type Finding, type Subject } from '../checks/finding.ts';
import { ifKnown, known, missing, missingFrom, need, type Missing } from '../checks/missing.ts';
import type { Figure } from '../checks/working.ts';
import type { CargoItem } from '../plan/cargo-schema.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { canonical, oncePerObject, serialOf } from '../remembered.ts';
import {
  GENERAL_CRITERIA,
  generalCriteriaWithWind,
  pontoonCriteria,
  pontoonWindLever,
} from '../rules/imo/stability-criteria.ts';
import {
  drillingCriteria,
  drillingWindLever,
  isLongDistance,
  takesChapterThree,
} from '../rules/isc/drilling-stability.ts';
import { outfitFindings } from '../rules/isc/tow-outfit.ts';
import { bindingRuleSets } from '../rules/rule-sets.ts';
import { criterionFinding, type Criterion, type Floating, type HeelMark } from '../stability/criterion.ts';
import { curveBetween, type LeverCurve } from '../stability/lever-curve.ts';
import { LEAST_BOX_COEFFICIENT, rightingOf } from '../stability/loading.ts';
import { loadingFindings } from '../stability/loading-guard.ts';
import { tableFindings } from '../stability/table-guard.ts';
import { hullFormOf } from '../towing/towed-body.ts';
import { byInputs } from './by-inputs.ts';

export interface StabilityAssessment {
  curve: LeverCurve | undefined;
  gmM: number | undefined;
  windLever: Figure | undefined;
  marks: HeelMark[];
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

export const unusedLeverKeys = ({ source }: Plan['stability']): string[] =>
  source ? [source === 'table' ? 'hullKgM' : 'gzTable'] : [];

const isBoxLike = ({ tow }: Plan): boolean =>
  (tow.kind === 'barge' || tow.kind === 'other') &&
  hullFormOf(tow) !== 'ship' &&
  (tow.blockCoefficient ?? 1) >= LEAST_BOX_COEFFICIENT;

function criteriaOf(plan: Plan, duration: Figure | Missing): [Criterion[], windLever?: Figure | Missing] {
  if (takesChapterThree(plan)) {
    const windLever = drillingWindLever(plan, isLongDistance(plan, duration));
    return [drillingCriteria(plan, windLever), windLever];
  }
  if (plan.tow.kind === 'ship' && plan.cargo.length === 0) return [GENERAL_CRITERIA];
  return [(isPontoon(plan) ? pontoonCriteria : generalCriteriaWithWind)(plan), pontoonWindLever(plan)];
}

function stabilityOf(plan: Plan, duration: Figure | Missing): StabilityAssessment {
  const { source, floodingDeg = 180 } = plan.stability;
  const without = (finding: Finding): StabilityAssessment => ({
    curve: undefined,
    gmM: undefined,
    windLever: undefined,
    marks: [],
    findings: [finding, ...loadingFindings(plan), ...outfitFindings(plan)],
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
  const [criteria, windLever] = criteriaOf(plan, duration);
  return {
    curve: known(righting)?.curve,
    gmM: known(known(righting)?.gm)?.value,
    windLever: known(windLever),
    marks: criteria.flatMap(({ mark }) => (mark && mark.heelDeg > 0 ? mark : [])),
    findings: [
      ...loadingFindings(plan),
      ...(source === 'table' ? tableFindings(plan, criteria) : []),
      ...criteria.map((criterion) => criterionFinding(floating, criterion)),
      ...outfitFindings(plan),
    ],
  };
}

const withoutLashings = oncePerObject((item: CargoItem) => serialOf(canonical({ ...item, lashings: undefined })));

export const assessStability = byInputs(
  (plan, duration) => [
    plan.tow,
    plan.stability,
    plan.outfit,
    plan.cargo.map(withoutLashings),
    plan.weather.serviceArea,
    bindingRuleSets(plan),
    isLongDistance(plan, duration),
  ],
  stabilityOf,
);
