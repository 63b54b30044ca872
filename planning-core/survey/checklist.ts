import type { Plan } from '../plan/plan-schema.ts';
import type { Answer, Photograph } from '../plan/survey-schema.ts';
import type { ChecklistItem, ChecklistPart } from './checklist-item.ts';
import { clausesOf, isAskedOf } from './tow-facts.ts';
import { TOW_PARTS } from './tow-items.ts';
import { TUG_PARTS } from './tug-items.ts';
import { isWritten } from './written.ts';

export const CHECKLIST: readonly ChecklistPart[] = [...TOW_PARTS, ...TUG_PARTS];

export const ITEM_STATES = {
  open: 'Not surveyed',
  satisfactory: 'Satisfactory',
  'not-applicable': 'Not applicable',
  'reason-needed': 'Reason needed',
  deficient: 'Deficient',
  closed: 'Put right',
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

function stateOf(answer: Answer | undefined): ItemState {
  const { result, reason, closure, closedOn } = answer ?? {};
  if (hasDeficiency(answer)) return isWritten(closure) && closedOn !== undefined ? 'closed' : 'deficient';
  if (result === 'not-applicable') return isWritten(reason) ? result : 'reason-needed';
  return result ?? 'open';
}

export const isSettled = ({ state, applies }: SurveyLine): boolean =>
  applies ? state === 'satisfactory' || state === 'not-applicable' || state === 'closed' : state !== 'deficient';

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
    state: stateOf(answers.get(item.id)),
  });
  const parts = CHECKLIST.map(({ title, items }) => ({
    title,
    lines: items.filter((item) => isAskedOf(plan, item)).map((item) => lineOf(item, true)),
  }));
  const asked = new Set(parts.flatMap(({ lines }) => lines.map(({ id }) => id)));
  const recorded = new Set([...answers.keys(), ...plan.survey.photographs.map(({ item }) => item)]);
  const itemWith = (id: string): ChecklistItem =>
    CHECKLIST.flatMap(({ items }) => items).find((item) => item.id === id) ?? {
      id,
      text: `Item “${id}”, which this version’s checklist does not hold`,
    };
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
