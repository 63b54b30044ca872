import type { Assessment } from '../assessment/assess.ts';
import { VERDICT_LABELS } from '../assessment/verdict.ts';
import type { Check } from '../checks/check.ts';
import { figureCells, figuresText } from '../checks/upper-limits.ts';
import { missingDocuments } from '../survey/documents.ts';
import { marginText, restsOnEstimate } from '../tables/check-tables.ts';
import { chanceText } from '../tables/season-table.ts';
import { figures, words, type Table } from '../tables/table.ts';
import { formatDuration, NO_VALUE } from '../text/format.ts';
import type { ForceUnit } from '../units.ts';
import type { InputChange } from './changed-inputs.ts';
import { exposureFigures } from './exposure.ts';
import { findingText, thinnestMargins, titlesOf } from './findings.ts';
import { hasTurned } from './moved-checks.ts';
import { AS_PLANNED, circumstancesText, type WhatIf } from './what-if.ts';

export const MARGINS_NOTE =
  'Among the binding checks that pass, counts of items aside. The margin beside the verdict is the least on a force.';

export const marginsTable = (checks: readonly Check[], unit: ForceUnit): Table => ({
  title: 'The five thinnest margins',
  columns: [words('Check'), words('Clause'), figures('Required'), figures('Provided'), figures('Margin')],
  rows: thinnestMargins(checks).map((check) => [
    `${check.title}${restsOnEstimate(check) ? ' (on an estimate)' : ''}`,
    check.clause,
    ...figureCells(check, unit),
    marginText(check),
  ]),
  note: MARGINS_NOTE,
});

export const documentsTable = (assessment: Assessment): Table => ({
  title: 'Not in the register, or not shown to last the voyage',
  columns: [words('Document'), words('Clause'), words('State')],
  rows: missingDocuments(assessment).map(({ name, clause, state }) => [name, clause, state]),
});

export const NO_DOCUMENT_MISSING = 'The register holds every document that this tow needs.';

/** Its result, and on a second line its figures. */
export function checkStanding(check: Check | undefined, unit: ForceUnit): string {
  if (!check) return 'No such check';
  return [findingText(check), figuresText(check, unit)].filter(Boolean).join('\n');
}

export const inputsTable = (changes: readonly InputChange[]): Table => ({
  title: 'Inputs changed',
  columns: [words('Input'), words('Earlier'), words('Later')],
  rows: changes.map(({ name, kind, old, new: now }) => [
    kind === 'added' || kind === 'removed' ? `${name} (${kind})` : name,
    old,
    now,
  ]),
});

/** The checks that the circumstances turn, or else the thinnest margin that they move. */
function effectText({ moved, circumstances }: WhatIf): string {
  if (circumstances === AS_PLANNED) return '';
  const turned = (lead: string, role: Check['role'], status: Check['status']): string[] => {
    const moves = moved.filter((move) => hasTurned(move) && move.new?.role === role && move.new.status === status);
    return moves.length > 0 ? [`${lead}: ${titlesOf(moves)}.`] : [];
  };
  const binding = [...turned('Now fails', 'binding', 'fail'), ...turned('Now lacks inputs', 'binding', 'missing')];
  const thinnest = moved.find((move) => move.new?.role === 'binding' && move.new.utilisation)?.new;
  const margin = thinnest ? `${thinnest.title} moves to ${marginText(thinnest)}.` : 'No binding margin moves.';
  return [...(binding.length > 0 ? binding : [margin]), ...turned('Advice no longer met', 'advice', 'fail')].join(' ');
}

export const whatIfTable = (cases: readonly WhatIf[]): Table => ({
  title: 'What if',
  columns: [words('Case'), words('Verdict'), figures('Duration'), figures('Wave limit'), words('What moves')],
  rows: cases.map((outcome) => {
    const { hours, chanceOfLimit } = exposureFigures(outcome.tried);
    return [
      circumstancesText(outcome.circumstances),
      VERDICT_LABELS[outcome.verdict],
      hours === undefined ? NO_VALUE : Number.isFinite(hours) ? formatDuration(hours) : 'no headway',
      chanceOfLimit === undefined ? NO_VALUE : chanceText(chanceOfLimit),
      [effectText(outcome), ...outcome.remarks].join(' '),
    ];
  }),
  note: 'The gear stays sized on the rated pull, and the rules’ own design weather stays as it is. Wave limit: the odds of meeting it.',
});
