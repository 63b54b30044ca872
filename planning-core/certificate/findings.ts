import { digestOf } from '../plan/fingerprint.ts';
import type { Approval, Findings } from '../plan/certificate-schema.ts';
import { TOWLINES } from '../plan/log-schema.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { REGISTER_KINDS } from '../plan/register-kinds.ts';
import { SURVEY_RESULTS } from '../plan/survey-schema.ts';
import type { InputChange } from '../review/changed-inputs.ts';
import { itemText } from '../survey/checklist.ts';
import { isWritten } from '../survey/written.ts';
import { formatUtc } from '../text/time-text.ts';

export type Change = Pick<InputChange, 'name' | 'old' | 'new'>;

/** What an approval holds to among the records: all of the survey but its remarks and pictures, and any new towline. */
export function findingsOf({ survey, certificate, log }: Plan): Findings {
  return {
    organisation: certificate.organisation,
    place: survey.place,
    date: survey.date,
    answers: survey.answers
      .map((answer) => ({ ...answer, remark: undefined, seen: undefined }))
      .filter((answer) => digestOf(answer) !== digestOf({ id: answer.id })),
    documents: survey.documents.map((entry) => ({ ...entry, seen: undefined })),
    tugPapers: survey.tugPapers,
    renewals: log.inspections.flatMap(({ id, line, renewedUtc }) => (renewedUtc ? { id, line, renewedUtc } : [])),
  };
}

export function termChanges<Term extends { id: string }>(
  before: Term[],
  after: Term[],
  name: (term: Term) => string,
  wording: (term: Term | undefined) => string,
): Change[] {
  return [...new Map([...before, ...after].map((term) => [term.id, term])).values()].flatMap((term) => {
    const [old, now] = [before, after].map((terms) => terms.find(({ id }) => id === term.id));
    if (JSON.stringify(old) === JSON.stringify(now) || digestOf(old ?? null) === digestOf(now ?? null)) return [];
    const isAlike = wording(old) === wording(now);
    return [{ name: name(term), old: wording(old), new: isAlike ? 'the same words, given anew' : wording(now) }];
  });
}

const listed = (...texts: (string | false | undefined)[]): string =>
  texts.filter((text) => text !== false && isWritten(text)).join('; ') || 'none';

/** An approval is one surveyor's, of one survey, under one number. */
export function findingChanges(approval: Approval, plan: Plan): Change[] {
  const now = findingsOf(plan);
  const was = approval.findings ?? now;
  const particulars: [string, string | undefined, string | undefined][] = [
    ['Certificate number', approval.number, plan.certificate.number],
    ['Issuing organisation', was.organisation, now.organisation],
    ['Surveyor', approval.surveyor, plan.survey.surveyor],
    ['Place of survey', was.place, now.place],
    ['Date of survey', was.date, now.date],
  ];
  return [
    ...particulars
      .map(([name, old, present]) => ({ name, old: listed(old), new: listed(present) }))
      .filter((change) => change.old !== change.new),
    ...termChanges(
      was.answers,
      now.answers,
      ({ id }) => `Survey: ${itemText(id)}`,
      (answer) => {
        const { result, reason, deficiency, recommendation, closure, closedOn } = answer ?? {};
        return listed(result && SURVEY_RESULTS[result], reason, deficiency, recommendation, closure, closedOn);
      },
    ),
    ...termChanges(
      was.documents,
      now.documents,
      ({ kind }) => `Register: ${REGISTER_KINDS[kind]}`,
      (entry) => {
        const { name, number, issuer, expiresOn, neverExpires, waiver } = entry ?? {};
        return listed(name, number, issuer, expiresOn, neverExpires && 'no expiry', waiver);
      },
    ),
    ...termChanges(
      was.tugPapers,
      now.tugPapers,
      () => 'Register: a certificate of the tug',
      (entry) => listed(entry?.number, entry?.issuer),
    ),
    ...termChanges(
      was.renewals,
      now.renewals,
      ({ line = 'main' }) => `${TOWLINES[line]}, in the log`,
      (renewal) => (renewal ? `renewed ${formatUtc(Date.parse(renewal.renewedUtc))}` : 'not renewed'),
    ),
  ];
}
