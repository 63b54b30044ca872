import type { Check } from '../checks/check.ts';
import { ASSUMPTION_LABELS } from '../checks/working.ts';
import { fieldAt } from '../plan/fields.ts';
import { planSchema, type FieldPath, type Plan } from '../plan/plan-schema.ts';
import { particulars, type Particular } from '../tables/particulars.ts';
import { conductTable } from '../tables/pull-test-tables.ts';
import { words } from '../tables/table.ts';
import { formatForceBoth, lowerFirst } from '../text/format.ts';
import { checksOf } from '../tug/assessed-tug.ts';
import { governingClaim } from '../tug/pull-test.ts';
import { CONTINUOUS_MIN } from '../tug/tested-pull.ts';
import type { DocumentWriter } from './document-writer.ts';
import type { PdfPages } from './pdf-pages.ts';
import { BAND, NAVY, VERDICT_INKS } from './pdf-palette.ts';
import { tugPullTestSection } from './tug-pull-test-section.ts';

const TITLE = 'Bollard Pull Test Protocol';

const TUG_KEYS = [
  'name',
  'callSign',
  'owner',
  'propulsion',
  'powerKW',
  'lengthM',
  'perpendicularsM',
  'draughtM',
] as const;
const TEST_KEYS = ['date', 'place', 'witness', 'loadCell', 'calibratedUntil', 'draughtM'] as const;

/** Each with what ISC App. 3 and BKI 3.E.2 ask. */
const SITE_LIMITS = [
  ['towlineM', '300 m; if accepted, 2 × length', '100 m'],
  ['waterDepthM', '20 m; if accepted, 2 × draught', '10 m, and 2 × draught'],
  ['clearWaterM', '–', 'The tug’s length'],
  ['trimM', '0 to 2 % of length', '–'],
  ['windMps', 'At most 5 m/s', 'At most 5 m/s, if possible'],
  ['currentMps', 'At most 0.5 m/s', 'At most 0.5 m/s, if possible'],
  ['accuracyPercent', 'At most 2 %', 'Calibrated'],
] as const;

const labelAt = (path: FieldPath): string => fieldAt(planSchema, path).label;

function labelWithUnit(path: FieldPath): string {
  const { label, unit } = fieldAt(planSchema, path);
  return unit ? `${label}, ${unit}` : label;
}

/** What the plan does not give is left to be written in. */
function tugParticulars(plan: Plan): Particular[] {
  const stated = new Map(particulars(plan, 'tug'));
  return TUG_KEYS.map((key) => [labelAt(`tug.${key}`), stated.get(labelAt(`tug.${key}`)) ?? '']);
}

function writingGrid(pages: PdfPages, head: string[], body: string[][], rowMm: number): void {
  pages.keep(8 + rowMm * body.length);
  pages.grid({ columns: head.map(words), rows: body, boxes: { leastMm: rowMm, isCentred: true } });
}

function blankForm(pages: PdfPages, plan: Plan): void {
  pages.particulars(TEST_KEYS.map((key) => [labelWithUnit(`tug.pullTest.${key}`), '']));
  pages.table({
    title: 'Site conditions',
    columns: ['Condition', 'ISC App. 3', 'BKI 3.E.2', 'Found at the test'].map(words),
    rows: SITE_LIMITS.map(([key, isc, bki]) => [labelWithUnit(`tug.pullTest.${key}`), isc, bki, '']),
  });
  pages.table(conductTable(plan.tug.pullTest));
  const halfMinutes = Array.from(
    { length: 2 * CONTINUOUS_MIN + 1 },
    (_, index) => `${index >> 1}:${index % 2 ? 30 : '00'}`,
  );
  const times = [...halfMinutes, 'Mean', 'Overload, 1 min'];
  pages.subheading('Readings at the continuous rating. Attach the recorder’s trace.', 8 + 7 * times.length);
  const head = ['Time, min:s', 'Pull, in ☐ kN  ☐ t', 'Engine output, kW', 'Engine speed, rpm', 'Heading and remarks'];
  writingGrid(
    pages,
    head,
    times.map((time) => [time, '', '', '', '']),
    7,
  );
}

/** A figure from a test that broke its conditions must not read as a clean one. */
function resultPanel(pages: PdfPages, checks: Check[]): void {
  const claim = governingClaim(checks);
  const binding = checks.filter(({ role }) => role === 'binding');
  const titlesOf = (status: Check['status']): string =>
    [...new Set(binding.filter((check) => check.status === status).map(({ title }) => lowerFirst(title)))].join('; ');
  const [failed, open] = [titlesOf('fail'), titlesOf('missing')];
  const pullKN = claim?.provided ?? undefined;
  pages.panel(
    pullKN === undefined ? 'No continuous bollard pull is shown' : `Continuous bollard pull ${formatForceBoth(pullKN)}`,
    [
      `By ${claim?.clause}.`,
      failed && `Not met: ${failed}.`,
      open && `Still open: ${open}.`,
      !failed && !open && 'Every binding condition is met, and the test bears out the certified pull.',
    ]
      .filter(Boolean)
      .join(' '),
    VERDICT_INKS[failed ? 'not-fit' : open ? 'incomplete' : 'fit'],
  );
}

/** Why each unmet check is unmet, and the readings behind them all. */
function whatChecksRestOn(pages: PdfPages, checks: readonly Check[]): void {
  for (const { status, clause, title, message } of checks) {
    if (status === 'fail' || status === 'missing') pages.text(`${title} (${clause}): ${message}`, { sizePt: 8 });
  }
  for (const { kind, text } of new Set(checks.flatMap(({ assumptions }) => assumptions))) {
    pages.note(`${ASSUMPTION_LABELS[kind]}: ${text}`);
  }
}

export const writePullTestProtocol: DocumentWriter = (pages, assessment) => {
  const { plan, tug } = assessment;
  const checks = checksOf(assessment, tug.pullTest);
  pages.text(TITLE, { sizePt: 18, bold: true, colour: NAVY, after: 3 });
  if (checks.length > 0) resultPanel(pages, checks);
  else
    pages.panel('Blank form', 'No test has been entered. Fill this in at the bollard.', { text: NAVY, ground: BAND });
  pages.heading('The tug');
  pages.particulars(tugParticulars(plan));
  pages.heading('The test');
  if (checks.length > 0) tugPullTestSection(pages, assessment);
  else blankForm(pages, plan);
  whatChecksRestOn(pages, checks);
  pages.heading('Signatures', 42);
  pages.text('This protocol is no certificate, and has no force until those who saw the test have signed it.');
  const signers = ['Master', 'Surveyor'].map((signer) => [signer, '', '', '']);
  writingGrid(pages, ['Witness', 'Name and organisation', 'Place and date', 'Signature'], signers, 12);
  return { title: TITLE };
};
