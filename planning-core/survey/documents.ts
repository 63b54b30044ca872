import type { Assessment } from '../assessment/assess.ts';
import type { CheckStatus } from '../checks/check.ts';
import { known } from '../checks/missing.ts';
import type { Plan } from '../plan/plan-schema.ts';
import type { RegisterEntry } from '../plan/survey-schema.ts';
import { lowerFirst } from '../text/format.ts';
import { MS_PER_HOUR } from '../units.ts';
import { REGISTER_KINDS, type RegisterKind } from '../plan/register-kinds.ts';
import { DOCUMENT_LIST, type NeededDocument } from './document-list.ts';
import { clausesOf, EACH, isAskedOf } from './tow-facts.ts';
import { isWritten } from './written.ts';

/** Each is worded to be shown as it is. */
export type DocumentGap = 'missing' | 'details missing' | 'expires too soon' | 'voyage not dated';
export type DocumentState = DocumentGap | 'valid' | 'not required';

export interface RegisterLine {
  kind: RegisterKind;
  name: string;
  clause: string;
  state: DocumentState;
  /** Undefined for a document that the tow needs and the register lacks. */
  entry: RegisterEntry | undefined;
}

export interface TugDocument extends Pick<RegisterLine, 'name' | 'clause' | 'state'> {
  /** Its last day, or "never". */
  term: string | undefined;
  /** Where it is entered. */
  path: string;
}

export interface MissingDocument {
  name: string;
  clause: string;
  state: DocumentGap;
}

/** The arrival with its contingency: as planned, or in the mean sea if that is later. */
export function voyageEndMs({ plan, passage, duration }: Assessment): number | undefined {
  const { departureMs, arrivalMs } = passage;
  const hours = known(duration)?.value;
  if (departureMs === undefined || arrivalMs === undefined || hours === undefined) return undefined;
  return Math.max(departureMs + hours * MS_PER_HOUR, arrivalMs + (plan.route.contingencyHours ?? 0) * MS_PER_HOUR);
}

function stateOf(entry: RegisterEntry, assessment: Assessment): DocumentState {
  if (isWritten(entry.waiver)) return 'not required';
  const { expiresOn } = entry;
  const endMs = voyageEndMs(assessment);
  const lapseMs = expiresOn === undefined ? Infinity : Date.parse(expiresOn) + 24 * MS_PER_HOUR;
  if (lapseMs <= (endMs ?? assessment.passage.departureMs ?? -Infinity) && expiresOn) return 'expires too soon';
  const isUnread = `survey.documents.${entry.id}.expiresOn` in assessment.plan.unreadEntries;
  const hasTerm = expiresOn !== undefined || (entry.neverExpires && !isUnread);
  if (!isWritten(entry.number) || !isWritten(entry.issuer) || !hasTerm) return 'details missing';
  const isDated = endMs !== undefined && assessment.plan.route.contingencyHours !== undefined;
  return expiresOn && !isDated ? 'voyage not dated' : 'valid';
}

function numberNeeded(plan: Plan, document: NeededDocument): number {
  const plans = document.each ? EACH[document.each](plan).map((member) => member.plan) : [plan];
  return plans.filter((one) => isAskedOf(one, document)).length;
}

/** Every entry of the register, and a line for each needed document that has none. */
export function registerLines(assessment: Assessment): RegisterLine[] {
  const { plan } = assessment;
  return (Object.keys(DOCUMENT_LIST) as RegisterKind[]).flatMap((kind): RegisterLine[] => {
    const document = DOCUMENT_LIST[kind];
    const line = { kind, name: REGISTER_KINDS[kind], clause: clausesOf(document) };
    const entries = plan.survey.documents.filter((entry) => entry.kind === kind);
    const needed = numberNeeded(plan, document);
    const held = entries.map((entry) => {
      const described = kind === 'other' ? entry.name : `${line.name} (${entry.name})`;
      const name = isWritten(entry.name) && described ? described : line.name;
      return { ...line, name, state: stateOf(entry, assessment), entry };
    });
    const lacking = Array.from({ length: Math.max(0, needed - held.length) }, (_, index): RegisterLine => {
      const name = needed > 1 ? `${line.name}, ${held.length + index + 1} of ${needed}` : line.name;
      return { ...line, name, state: 'missing', entry: undefined };
    });
    return [...held, ...lacking];
  });
}

export const isGap = (state: DocumentState): state is DocumentGap => state !== 'valid' && state !== 'not required';

/** The tug's certificates are inputs of the plan, entered with the tug. The register shows them as they are judged there. */
export function tugDocuments({ tug }: Assessment): TugDocument[] {
  const clause = 'ISC 4.1.2; BKI 3.E.1.4';
  if (tug.service.certificates.length === 0)
    return [{ name: 'Tug: certificates', clause, state: 'missing', term: undefined, path: 'tug.service.certificates' }];
  return tug.service.certificates.map(({ name, expiresOn, standing, finding }) => {
    const states: Record<CheckStatus, DocumentState> = {
      pass: 'valid',
      fail: 'expires too soon',
      missing: expiresOn ? 'voyage not dated' : 'missing',
      'not-applicable': standing === 'not-prescribed' ? 'not required' : 'valid',
    };
    const term = expiresOn ?? (standing === 'permanent' ? 'never' : undefined);
    return { name: `Tug: ${lowerFirst(name)}`, clause, state: states[finding.status], term, path: finding.field };
  });
}

/** The documents that this tow needs and the register lacks, or that are not shown to outlast the voyage. */
export const missingDocuments = (assessment: Assessment): MissingDocument[] =>
  [...registerLines(assessment), ...tugDocuments(assessment)].flatMap(({ name, clause, state }) =>
    isGap(state) ? [{ name, clause, state }] : [],
  );
