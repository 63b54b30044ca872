import type { Plan } from '../plan/plan-schema.ts';
import type { Answer, Photograph } from '../plan/survey-schema.ts';
import type { ChecklistItem, ChecklistPart } from './checklist-item.ts';
import { hasChangedSince, subjectDigest } from './subjects.ts';
import { clausesOf, isAskedOf } from './tow-facts.ts';
import { TOW_PARTS } from './tow-items.ts';
import { TUG_PARTS } from './tug-items.ts';
import { isWritten } from './written.ts';

export const CHECKLIST: readonly ChecklistPart[] = [...TOW_PARTS, ...TUG_PARTS];

const ITEMS = new Map(
  CHECKLIST.flatMap(({ about, items }) => items.map((item) => [item.id, { about, ...item }] as const)),
);

export const itemText = (id: string): string =>
  ITEMS.get(id)?.text ?? `Item “${id}”, which this version’s checklist does not hold`;

export const ITEM_STATES = {
  open: 'Not surveyed',
  satisfactory: 'Satisfactory',
  'not-applicable': 'Not applicable',
  'reason-needed': 'Reason needed',
  deficient: 'Deficient',
  closed: 'Put right',
  changed: 'Changed since seen',
} as const;

export type ItemState = keyof typeof ITEM_STATES;

export interface SurveyLine {
  id: string;
  text: string;
  clauses: string;
  /** False for an answer that is kept from before the tow was changed. */
  applies: boolean;
  answer: Answer | undefined;
  photographs: Photograph[];
  state: ItemState;
}

export interface SurveyPart {
  title: string;
  lines: SurveyLine[];
}

/** Once written down, a deficiency outlives a change of the answer. */
export const hasDeficiency = (answer: Answer | undefined): answer is Answer =>
  answer?.result === 'deficient' || isWritten(answer?.deficiency) || isWritten(answer?.recommendation);

function stateAsAnswered(answer: Answer | undefined): ItemState {
  const { result, reason, closure, closedOn } = answer ?? {};
  if (hasDeficiency(answer)) return isWritten(closure) && closedOn !== undefined ? 'closed' : 'deficient';
  if (result === 'not-applicable') return isWritten(reason) ? result : 'reason-needed';
  return result ?? 'open';
}

const SETTLED: readonly ItemState[] = ['satisfactory', 'not-applicable', 'closed'];

function stateOf(plan: Plan, answer: Answer | undefined, applies: boolean): ItemState {
  const state = stateAsAnswered(answer);
  const isStale = applies && answer && hasChangedSince(answer.seen, plan, ITEMS.get(answer.id)?.about);
  return isStale && SETTLED.includes(state) ? 'changed' : state;
}

export const isSettled = ({ state, applies }: SurveyLine): boolean =>
  applies ? SETTLED.includes(state) : state !== 'deficient';

/** The checklist of this tow, and last whatever was recorded of items that it no longer holds. */
export function surveyParts(plan: Plan): SurveyPart[] {
  const answers = new Map(plan.survey.answers.map((answer) => [answer.id, answer]));
  const lineOf = (item: ChecklistItem, applies: boolean): SurveyLine => ({
    id: item.id,
    text: item.text,
    clauses: clausesOf(item),
    applies,
    answer: answers.get(item.id),
    photographs: plan.survey.photographs.filter((photograph) => photograph.item === item.id),
    state: stateOf(plan, answers.get(item.id), applies),
  });
  const parts = CHECKLIST.map(({ title, items }) => ({
    title,
    lines: items.filter((item) => isAskedOf(plan, item)).map((item) => lineOf(item, true)),
  }));
  const asked = new Set(parts.flatMap(({ lines }) => lines.map(({ id }) => id)));
  const recorded = new Set([...answers.keys(), ...plan.survey.photographs.map(({ item }) => item)]);
  const itemWith = (id: string): ChecklistItem => ITEMS.get(id) ?? { id, text: itemText(id) };
  const kept = [...recorded].filter((id) => !asked.has(id)).map((id) => lineOf(itemWith(id), false));
  return [...parts, { title: 'No longer asked of this tow', lines: kept }].filter(({ lines }) => lines.length > 0);
}

export const surveyLines = (plan: Plan): SurveyLine[] => surveyParts(plan).flatMap(({ lines }) => lines);

/** The plan with an answer for the item, so that its fields can be typed in. */
export function withAnswer(plan: Plan, id: string, change: Partial<Answer> = {}): Plan {
  const { answers } = plan.survey;
  const held = answers.some((answer) => answer.id === id) ? answers : [...answers, { id }];
  const changed = held.map((answer) => (answer.id === id ? { ...answer, ...change } : answer));
  return { ...plan, survey: { ...plan.survey, answers: changed } };
}

/** Gives the item its result, or with none given confirms it, as seen on the plan as it now stands. */
export function withFinding(plan: Plan, id: string, change: Pick<Answer, 'result'> = {}): Plan {
  const about = ITEMS.get(id)?.about;
  return withAnswer(plan, id, { ...change, seen: about && subjectDigest(plan, about) });
}
