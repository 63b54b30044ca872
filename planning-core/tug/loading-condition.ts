import { awaiting, condition as holds, type Finding, type Subject } from '../checks/finding.ts';
import { ifKnown, missing, missingFrom, need, type Missing } from '../checks/missing.ts';
import { figure, given, override } from '../checks/working.ts';
import { itemName } from '../plan/fields.ts';
import { withValueAt } from '../plan/paths.ts';
import type { FieldPath } from '../plan/plan-schema.ts';
import type { Tug } from '../plan/tug-schema.ts';
import type { LoadingCondition } from '../plan/tug-stability-schema.ts';
import { tugCriteria } from '../rules/imo/tug-criteria.ts';
import { criterionFinding } from '../stability/criterion.ts';
import { curveBetween, lastHeelDeg, type LeverCurve } from '../stability/lever-curve.ts';
import { earliestPeakDeg, hollowed } from '../stability/table-levers.ts';
import { formatBrief, lowerFirst } from '../text/format.ts';
import { conditionDoubts } from './condition-doubts.ts';

export const CONDITIONS_PATH = 'tug.stability.conditions';
/** The inputs of a condition that only the escort criteria read. */
export const ESCORT_KEYS = ['escortMomentKNm', 'deckImmersionDeg'] as const;
export const NO_FLOODING_DEG = 180;
/** No area of the IS Code or of the escort criteria reaches further. */
export const WIDEST_AREA_DEG = 40;

export const BOOKLET_LEVERS = override(
  'The righting levers are the user’s own, corrected for free surface. The curve is straight between its points, and unknown beyond its last. The IS Code’s general criteria take the parabola through neighbouring points where that is worse.',
);

export interface NamedCondition {
  /** Without any input that is in doubt, so that nothing passes or is tabled on it. */
  condition: LoadingCondition;
  name: string;
  path: `${typeof CONDITIONS_PATH}.${string}`;
  doubt?: Missing & { why: string };
}

export const namedConditions = (tug: Tug): NamedCondition[] =>
  tug.stability.conditions.map((condition, index) => {
    const name = itemName(condition, 'Loading condition', index);
    const path = `${CONDITIONS_PATH}.${condition.id}` as const;
    const doubts = conditionDoubts(tug, condition);
    if (doubts.length === 0) return { condition, name, path };
    return {
      condition: doubts.reduce((credible, { key }) => withValueAt(credible, key, undefined), condition),
      name,
      path,
      doubt: {
        ...missing(...doubts.map(({ key }) => `${path}.${key}` as const)),
        why: doubts.map(({ why }) => why).join(' '),
      },
    };
  });

export const isUsedFor = (use: 'towing' | 'escort', { duty = 'all' }: LoadingCondition): boolean =>
  duty === 'all' || duty === use;

export const endsBefore = (curve: LeverCurve, heelDeg: number): boolean => lastHeelDeg(curve) < heelDeg;

export const shortTableText = (curve: LeverCurve): string =>
  `The GZ table ends too soon, at ${formatBrief(lastHeelDeg(curve))}°.`;

/** Adds to what a finding says, unless it has passed. */
export const remarking = (finding: Finding, remark: string | false | undefined): Finding =>
  remark && finding.status !== 'pass' ? { ...finding, message: `${remark} ${finding.message}`.trim() } : finding;

export const missingIf = (isSo: boolean, path: FieldPath): Missing => (isSo ? missing(path) : missing());

/** The IS Code's criteria, which bind whatever the basis. */
export function generalFindings({ condition, name, path, doubt }: NamedCondition, isSupplyForm: boolean): Finding[] {
  const { gzTable = [], floodingDeg = NO_FLOODING_DEG } = condition;
  const curve = curveBetween(hollowed(gzTable), 0, floodingDeg);
  const isShort = gzTable.length > 0 && endsBefore(gzTable, Math.min(WIDEST_AREA_DEG, floodingDeg));
  const righting = {
    curve,
    whole: gzTable,
    peakDeg: gzTable.length > 0 ? earliestPeakDeg(gzTable) : undefined,
    gm: ifKnown(need(condition, path, ['gmM']), ({ gmM }) => figure(given('Metacentric height', 'GM', gmM, 'm'))),
    basis: BOOKLET_LEVERS,
  };
  const upright = { righting, field: `${path}.gmM` as const, pending: missing() };
  const heeled = {
    righting: ifKnown(need(condition, path, ['gzTable']), () => righting),
    field: `${path}.gzTable` as const,
    pending: missingFrom(need(condition, path, ['floodingDeg']), missingIf(isShort, `${path}.gzTable`)),
  };
  const idOf = (key: string): string => `plan.tug-stability.${condition.id}.${key}`;
  const criteria = tugCriteria(curve, isSupplyForm).map((criterion) => {
    const isGm = criterion.id === 'gm';
    const title = `${name}: ${lowerFirst(criterion.title)}`;
    const found = criterionFinding(isGm ? upright : heeled, { ...criterion, id: idOf(criterion.id), title });
    const message = found.status === 'fail' ? 'Lower the centre of mass or add freeboard.' : found.message;
    return remarking({ ...found, message }, isShort && !isGm && shortTableText(gzTable));
  });
  if (!doubt) return criteria;
  const subject = { id: idOf('credible'), title: `${name}: inputs agree with the hull`, clause: 'Towplan' };
  return [awaiting({ ...subject, field: doubt.missing[0] ?? heeled.field }, doubt, doubt.why), ...criteria];
}

/** A criterion that the tug does not meet must be heard even where its publication does not bind. */
export function warningOf(subject: Omit<Subject, 'weight' | 'field'>, findings: Finding[], risk: string): Finding[] {
  const failed = findings.filter(({ status }) => status === 'fail');
  const [first] = failed;
  if (!first) return [];
  const named = failed.slice(0, 3).map(({ title, clause }) => `${title} (${clause})`);
  const more = failed.length > named.length ? `; and ${failed.length - named.length} more` : '';
  const message = `${risk} Not met: ${named.join('; ')}${more}.`;
  return [holds({ ...subject, field: first.field as FieldPath, weight: 'advice' }, false, message)];
}
