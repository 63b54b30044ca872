import { assess, type Assessment } from '../assessment/assess.ts';
import type { Atlas } from '../atlas.ts';
import { attempt } from '../formats/attempt.ts';
import type { Approval, CheckResult } from '../plan/certificate-schema.ts';
import { planFingerprint, surveyDigest } from '../plan/fingerprint.ts';
import { restorePlan } from '../plan/plan-file.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { inputsOf } from '../plan/records.ts';
import { memory, oncePerObject } from '../remembered.ts';
import { changedInputs } from '../review/changed-inputs.ts';
import type { ForceUnit } from '../units.ts';
import { exceeds } from './acceptances.ts';
import { approvedInputs } from './approved-inputs.ts';
import { findingChanges, findingsOf, termChanges, type Change } from './findings.ts';

/** A binding check whose result on the approved inputs is not the one that was recorded. */
export interface ResultDifference {
  title: string;
  approved: CheckResult | undefined;
  now: CheckResult | undefined;
}

/** The plan with a snapshot of itself as approved. The approval that this replaces is kept in brief. */
export function withApproval({ plan, fingerprint, checks }: Assessment, atUtc: string, programVersion: string): Plan {
  const { approval: replaced, earlierApprovals, conditions, acceptances, number = '' } = plan.certificate;
  const approval: Approval = {
    atUtc,
    surveyor: plan.survey.surveyor ?? '',
    number,
    programVersion,
    fingerprint,
    inputs: inputsOf(plan),
    surveyDigest: surveyDigest(plan),
    findings: findingsOf(plan),
    conditions,
    acceptances,
    results: checks.map(({ id, title, role, status, required, provided, unit }) => ({
      id,
      title,
      role,
      status,
      required,
      provided,
      unit,
    })),
  };
  const brief = (replaced ? [replaced] : []).map(({ atUtc, surveyor, number, programVersion, fingerprint }) => ({
    atUtc,
    surveyor,
    number,
    programVersion,
    fingerprint,
  }));
  return { ...plan, certificate: { ...plan.certificate, approval, earlierApprovals: [...earlierApprovals, ...brief] } };
}

type Snapshot = { plan: Plan; fault?: undefined } | { plan?: undefined; fault: string };

const snapshotOf = oncePerObject((approval: Approval): Snapshot => {
  const { value: plan, fault } = attempt(() => restorePlan(approval.inputs));
  if (!plan) return { fault: `in certificate.approval.inputs, ${fault}` };
  return planFingerprint(plan) === approval.fingerprint ? { plan } : { fault: 'it no longer gives its fingerprint' };
});

/** Undefined if the snapshot cannot be read, or no longer gives the fingerprint recorded with it. */
export const approvedPlan = (approval: Approval): Plan | undefined => snapshotOf(approval).plan;

/** What has changed since the approval and needs another (ISC 1.7.5). */
export function changesSinceApproval(plan: Plan, forceUnit: ForceUnit = 'kN'): Change[] {
  const { approval, conditions, acceptances } = plan.certificate;
  if (!approval) return [];
  const { plan: approved, fault } = snapshotOf(approval);
  if (!approved)
    return [{ name: `The snapshot of the approved plan (${fault})`, old: 'as recorded', new: 'damaged or altered' }];
  return [
    ...changedInputs(approvedInputs(approved), approvedInputs(plan), forceUnit),
    ...termChanges(
      approval.conditions,
      conditions,
      () => 'Condition',
      (edit) => (edit?.struck ? 'struck out' : (edit?.text ?? 'as drafted, if at all')),
    ),
    ...termChanges(
      approval.acceptances,
      acceptances,
      ({ title }) => `Acceptance: ${title}`,
      (acceptance) => acceptance?.reason ?? 'none',
    ),
    ...findingChanges(approval, plan),
  ];
}

const differ = (a: number | null, b: number | null): boolean =>
  a === null || b === null ? a !== b : exceeds(a, b) || exceeds(b, a);

function resultsDiffer({ approved, now }: ResultDifference): boolean {
  if (approved?.role !== 'binding' && now?.role !== 'binding') return false;
  // A check that has come or gone matters only if it was not met.
  if (!approved || !now) return ['fail', 'missing'].includes((approved ?? now)?.status ?? '');
  return (
    approved.status !== now.status ||
    approved.role !== now.role ||
    differ(approved.required, now.required) ||
    differ(approved.provided, now.provided)
  );
}

const differences = memory<ResultDifference[]>(1);

/** Assesses the approved inputs again, so that a difference comes from the program and never from a later edit. */
export function resultDifferences(approval: Approval, atlas: Atlas): ResultDifference[] {
  return differences(approval, '', () => {
    const plan = approvedPlan(approval);
    if (!plan) return [];
    const byId = (results: CheckResult[]): Map<string, CheckResult> => new Map(results.map((one) => [one.id, one]));
    const [recorded, present] = [byId(approval.results), byId(assess(plan, atlas).checks)];
    return [...new Map([...recorded, ...present]).values()]
      .map(({ id, title }) => ({ title, approved: recorded.get(id), now: present.get(id) }))
      .filter(resultsDiffer);
  });
}
