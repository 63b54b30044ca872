import type { Assessment } from '../assessment/assess.ts';
import { fieldName } from '../plan/fields.ts';
import { plural } from '../text/format.ts';
import { hasDeficiency, isSettled, surveyLines, type SurveyLine } from './checklist.ts';
import { missingDocuments } from './documents.ts';
import { isWritten } from './written.ts';

/** Something that stands in the way, and the path of the input that deals with it. */
export interface Obstacle {
  text: string;
  path: string;
}

export interface SurveyProgress {
  asked: number;
  settled: number;
  /** Open and closed. */
  deficiencies: SurveyLine[];
  /** The survey is complete when there is none. */
  obstacles: Obstacle[];
}

export const counted = (count: number, noun: string, said: string, path: string | undefined): Obstacle[] =>
  count > 0 && path !== undefined ? [{ text: `${plural(count, noun)} ${said}`, path }] : [];

export function blankOrUnread(
  { plan }: Assessment,
  section: string,
  wanted: Record<string, string | undefined>,
): Obstacle[] {
  const unread = Object.keys(plan.unreadEntries).filter((path) => path.startsWith(`${section}.`));
  const blank = Object.keys(wanted)
    .filter((key) => !isWritten(wanted[key]))
    .map((key) => `${section}.${key}`);
  return [...new Set([...blank, ...unread])].map((path) => ({
    text: `${fieldName(plan, path)} ${unread.includes(path) ? 'cannot be read' : 'is blank'}`,
    path,
  }));
}

export function surveyProgress(assessment: Assessment): SurveyProgress {
  const { surveyor, place, date } = assessment.plan.survey;
  const lines = surveyLines(assessment.plan);
  const asked = lines.filter(({ applies }) => applies);
  const items = (state: SurveyLine['state'], said: string): Obstacle[] => {
    const found = lines.filter((line) => line.state === state && !isSettled(line));
    return counted(found.length, 'item', said, `survey.answers.${found[0]?.id}`);
  };
  return {
    asked: asked.length,
    settled: asked.filter(isSettled).length,
    deficiencies: lines.filter(({ answer }) => hasDeficiency(answer)),
    obstacles: [
      ...items('deficient', 'with an open deficiency'),
      ...items('open', 'not yet surveyed'),
      ...items('changed', 'surveyed before the plan changed'),
      ...items('reason-needed', 'marked not applicable with no reason'),
      ...counted(
        missingDocuments(assessment).length,
        'document',
        'missing or not shown to be valid',
        'survey.documents',
      ),
      ...blankOrUnread(assessment, 'survey', { surveyor, place, date }),
    ],
  };
}
