import type { Assessment } from '../assessment/assess.ts';
import type { CheckStatus } from '../checks/check.ts';
import { known } from '../checks/missing.ts';
import type { Plan } from '../plan/plan-schema.ts';
import type { RegisterEntry, Survey } from '../plan/survey-schema.ts';
import { lowerFirst } from '../text/format.ts';
import { MS_PER_HOUR } from '../units.ts';
import { REGISTER_KINDS, type RegisterKind } from '../plan/register-kinds.ts';
import { DOCUMENT_LIST, type NeededDocument } from './document-list.ts';
import { hasChangedSince, subjectDigest } from './subjects.ts';
import { clausesOf, EACH, isAskedOf } from './tow-facts.ts';
import { isWritten } from './written.ts';

/** Each is worded to be shown as it is. */
export type DocumentGap =
  'missing' | 'details missing' | 'expires too soon' | 'voyage not dated' | 'changed since seen';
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
  /** Where its expiry is entered. */
  path: string;
  /** Its id among the survey's `tugPapers`. Undefined until the tug has its certificates. */
  paperId: string | undefined;
  paper: Survey['tugPapers'][number] | undefined;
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
  if (hasChangedSince(entry.seen, assessment.plan, DOCUMENT_LIST[entry.kind].about)) return 'changed since seen';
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

/** The expiry of a tug's certificate is an input of the plan, and is judged there. The register adds its number and issuer. */
export function tugDocuments({ plan, tug }: Assessment): TugDocument[] {
  const clause = 'ISC 4.1.2; BKI 3.E.1.4';
  const blank = { clause, term: undefined, paperId: undefined, paper: undefined };
  if (tug.service.certificates.length === 0)
    return [{ ...blank, name: 'Tug: certificates', state: 'missing', path: 'tug.service.certificates' }];
  return tug.service.certificates.map(({ name, expiresOn, standing, finding }) => {
    const paperId = finding.id.replace(/^plan\.tug\./, '').replaceAll('.', '-');
    const paper = plan.survey.tugPapers.find(({ id }) => id === paperId);
    const whenSeen = isWritten(paper?.number) && isWritten(paper.issuer) ? 'valid' : 'details missing';
    const inDate = hasChangedSince(paper?.seen, plan, 'tug') ? 'changed since seen' : whenSeen;
    const states: Record<CheckStatus, DocumentState> = {
      pass: inDate,
      fail: 'expires too soon',
      missing: expiresOn ? 'voyage not dated' : 'missing',
      'not-applicable': standing === 'not-prescribed' ? 'not required' : inDate,
    };
    const term = expiresOn ?? (standing === 'permanent' ? 'never' : undefined);
    const state = states[finding.status];
    return { name: `Tug: ${lowerFirst(name)}`, clause, state, term, path: finding.field, paperId, paper };
  });
}

function withSeen<List extends 'documents' | 'tugPapers'>(plan: Plan, list: List, entry: Survey[List][number]): Plan {
  const entries: { id: string }[] = plan.survey[list];
  const held = entries.some(({ id }) => id === entry.id) ? entries : [...entries, entry];
  const changed = held.map((one) => (one.id === entry.id ? { ...one, ...entry } : one));
  return { ...plan, survey: { ...plan.survey, [list]: changed } };
}

/** Adds the document, or confirms it, as seen on the plan as it now stands. */
export function withDocument(plan: Plan, id: string, kind: RegisterKind): Plan {
  const { about } = DOCUMENT_LIST[kind];
  return withSeen(plan, 'documents', { id, kind, seen: about && subjectDigest(plan, about) });
}

export const withTugPaper = (plan: Plan, id: string): Plan =>
  withSeen(plan, 'tugPapers', { id, seen: subjectDigest(plan, 'tug') });

/** The documents that this tow needs and the register lacks, or that are not shown to outlast the voyage. */
export const missingDocuments = (assessment: Assessment): MissingDocument[] =>
  [...registerLines(assessment), ...tugDocuments(assessment)].flatMap(({ name, clause, state }) =>
    isGap(state) ? [{ name, clause, state }] : [],
  );
