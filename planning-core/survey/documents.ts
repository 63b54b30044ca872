import type { Assessment } from '../assessment/assess.ts';
import { known } from '../checks/missing.ts';
import type { RegisterEntry } from '../plan/survey-schema.ts';
import { MS_PER_HOUR } from '../units.ts';
import { DOCUMENT_LIST, type RegisterKind } from './document-list.ts';
import { clausesOf, isAskedOf } from './tow-facts.ts';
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
  return expiresOn && endMs === undefined ? 'voyage not dated' : 'valid';
}

/** Every entry of the register, and a line for each needed document that has none. */
export function registerLines(assessment: Assessment): RegisterLine[] {
  const { plan } = assessment;
  return (Object.keys(DOCUMENT_LIST) as RegisterKind[]).flatMap((kind): RegisterLine[] => {
    const document = DOCUMENT_LIST[kind];
    const line = { kind, name: document.label, clause: clausesOf(document) };
    const entries = plan.survey.documents.filter((entry) => entry.kind === kind);
    if (entries.length === 0) return isAskedOf(plan, document) ? [{ ...line, state: 'missing', entry: undefined }] : [];
    return entries.map((entry) => {
      const described = kind === 'other' ? entry.name : `${line.name} (${entry.name})`;
      const name = isWritten(entry.name) && described ? described : line.name;
      return { ...line, name, state: stateOf(entry, assessment), entry };
    });
  });
}

export const isGap = (state: DocumentState): state is DocumentGap => state !== 'valid' && state !== 'not required';

/** The documents that this tow needs and the register lacks, or that are not shown to outlast the voyage. */
export const missingDocuments = (assessment: Assessment): MissingDocument[] =>
  registerLines(assessment).flatMap(({ name, clause, state }) => (isGap(state) ? [{ name, clause, state }] : []));
