import { awaiting, condition, type Finding, type Subject } from '../checks/finding.ts';
import { missing } from '../checks/missing.ts';
import { figure, given, step, type Figure } from '../checks/working.ts';
import { maxBy } from '../numeric.ts';
import type { Inspection } from '../plan/log-schema.ts';
import type { FieldPath, Plan } from '../plan/plan-schema.ts';
import { formatBrief } from '../text/format.ts';
import { inTimeOrder, renewalOf } from './log-rows.ts';
import { loggedLine, type LoggedLine } from './towlines.ts';

/** ISC 4.1.8. */
const MOST_LOSS_PERCENT = 10;

export interface InspectedLine {
  inspection: Inspection;
  line: LoggedLine;
  /** In per cent: the greater of the loss that was judged and that which the diameter shows. */
  loss: Figure | undefined;
  outcome: 'renew' | 'renewed' | 'keep' | 'open';
  reason: string;
}

export const OUTCOME_LABELS: Record<InspectedLine['outcome'], string> = {
  renew: 'Renew ✗',
  renewed: 'Since renewed',
  keep: 'May stay in use',
  open: 'Not judged',
};

function lossByDiameter(d: number | undefined, d0: number | undefined): Figure | undefined {
  if (d === undefined || d0 === undefined) return undefined;
  return figure(step('Loss of section', 'a = 100 × (1 − (d / d0)²)', { d, d0 }, 100 * (1 - (d / d0) ** 2), '%'));
}

function inspected(inspection: Inspection, plan: Plan): InspectedLine {
  const line = loggedLine(plan, inspection);
  const { areaLossPercent, diameterMm, isDistorted, hasBadTermination, renewedUtc } = inspection;
  const judged =
    areaLossPercent === undefined ? undefined : figure(given('Loss of section', 'a', areaLossPercent, '%'));
  const measured = lossByDiameter(diameterMm, line.diameterMm);
  const loss = maxBy(
    [judged, measured].filter((one) => one !== undefined),
    ({ value }) => value,
  );
  const faults = [
    loss && loss.value > MOST_LOSS_PERCENT + 1e-9 && `${formatBrief(loss.value)} % of its section is lost`,
    isDistorted && 'the rope is distorted',
    hasBadTermination && 'a termination is damaged',
  ].filter(Boolean);
  const found = { inspection, line, loss };
  if (faults.length > 0) {
    const isRenewed = renewalOf(inspection) !== undefined;
    const tooEarly = renewedUtc && !isRenewed ? ['its renewal is dated before this inspection'] : [];
    return { ...found, outcome: isRenewed ? 'renewed' : 'renew', reason: [...faults, ...tooEarly].join('; ') };
  }
  // A diameter shows wear, but no broken wire and no corrosion within.
  if (!judged) return { ...found, outcome: 'open', reason: 'the loss of section is not stated' };
  return { ...found, outcome: 'keep', reason: `at most ${MOST_LOSS_PERCENT} % of its section is lost` };
}

export const inspectedLines = (plan: Plan): InspectedLine[] =>
  inTimeOrder(plan.log.inspections).map((inspection) => inspected(inspection, plan));

/** A later, kinder inspection does not mend a line: only its renewal does. */
export const renewalsDue = (plan: Plan): string[] =>
  inspectedLines(plan)
    .filter(({ outcome }) => outcome === 'renew')
    .map(({ line, reason }) => `${line.name} must be renewed (ISC 4.1.8): ${reason}.`);

/** The one record that bears on the verdict: a condemned line no longer has its certificate's strength. */
export function condemnedTowline(plan: Plan): Finding[] {
  const due = renewalsDue(plan);
  const subject: Subject = {
    id: 'isc.towline.condition',
    title: 'No towline awaits renewal',
    clause: 'ISC 4.1.8',
    field: 'log.inspections',
    weight: 'always-binding',
  };
  if (due.length > 0) return [condition(subject, false, due.join(' '))];
  // A figure that could not be read may be one that condemns the line.
  const unread = Object.keys(plan.unreadEntries).filter((path) =>
    /^log\.inspections\..+\.(areaLossPercent|diameterMm)$/.test(path),
  );
  return unread.length > 0 ? [awaiting(subject, missing(...(unread as FieldPath[])))] : [];
}
