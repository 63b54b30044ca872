import type { Assessment } from '../assessment/assess.ts';
import type { Atlas } from '../atlas.ts';
import { plural } from '../text/format.ts';
import { resultDifferences } from './approval.ts';
import { CERTIFICATE_STATES, standingOf } from './standing.ts';

export interface ApprovalWarning {
  headline: string;
  detail: string;
}

const MOST_NAMED = 3;

const brief = (texts: string[]): string =>
  `${texts.slice(0, MOST_NAMED).join('; ')}${texts.length > MOST_NAMED ? `; and ${texts.length - MOST_NAMED} more` : ''}.`;

/** Why a recorded approval no longer stands as it was, the gravest first. The screen, the pages and the commands all say it. */
export function approvalWarnings(assessment: Assessment, atlas: Atlas): ApprovalWarning[] {
  const { approval } = assessment.plan.certificate;
  if (!approval) return [];
  const { changes, obstacles } = standingOf(assessment);
  const differences = resultDifferences(approval, atlas);
  return [
    changes.length > 0 && {
      headline: CERTIFICATE_STATES['reapproval-needed'],
      detail: `Changed: ${brief(changes.map(({ name }) => name))}`,
    },
    changes.length === 0 &&
      obstacles.length > 0 && {
        headline: 'Matters have arisen since the approval',
        detail: brief(obstacles.map(({ text }) => text)),
      },
    differences.length > 0 && {
      headline: 'Results differ from the approval',
      detail: `It was approved with Towplan ${approval.programVersion}, and this version differs in ${plural(differences.length, 'result')}: ${brief(differences.map(({ title }) => title))}`,
    },
  ].filter((warning) => warning !== false);
}

export const warningText = ({ headline, detail }: ApprovalWarning): string => `${headline}. ${detail}`;
