import type { RowInput } from 'jspdf-autotable';
import { TOPICS, type Assessment, type Topic } from '../assessment/assess.ts';
import type { Check } from '../checks/check.ts';
import { known } from '../checks/missing.ts';
import { ASSUMPTION_LABELS, stepText, type Assumption, type Figure, type Step } from '../checks/working.ts';
import { statusText } from '../tables/check-tables.ts';
import { figures, words } from '../tables/table.ts';
import { formatQuantity, formatUtilisation } from '../text/format.ts';
import type { PdfPages } from './pdf-pages.ts';
import { BAND, INKS, NAVY } from './pdf-palette.ts';

const LABEL_MM = 58;

interface Worked {
  title: string;
  outcome: string;
  failed: boolean;
  working: Step[];
  assumptions: Assumption[];
}

function workedCheck(check: Check): Worked {
  const { required, provided, unit, utilisation } = check;
  const compared =
    required === null && provided === null
      ? ''
      : `Required ${formatQuantity(required, unit, 'kN')}, provided ${formatQuantity(provided, unit, 'kN')}${utilisation === null ? '' : `, used ${formatUtilisation(utilisation)}`}.`;
  const outcome = [`${statusText(check)}.`, compared, check.message].filter(Boolean).join(' ');
  return { ...check, title: `${check.title} · ${check.clause}`, outcome, failed: check.status === 'fail' };
}

/** Figures that are no check's own. */
function workedFigures({ seaway, duration, shelter }: Assessment, topic: Topic): Worked[] {
  const byTopic: Partial<Record<Topic, Record<string, Figure | undefined>>> = {
    speed: {
      'Safe period and design wave, whole route · BKI 3.D.2.3': known(seaway)?.whole.timing?.designWave,
      'Duration for the rules': known(duration),
    },
    shelter: { 'Time between refuges · BKI 1.A.3, 3.D.2.3.5': known(shelter.exposure)?.exposed },
  };
  return Object.entries(byTopic[topic] ?? {}).flatMap(([title, figure]) =>
    figure ? [{ ...figure, title, outcome: '', failed: false }] : [],
  );
}

interface WorkedTopic {
  title: string;
  checks: Check[];
  further?: Worked[];
}

/** Every check with its working, and then each assumption once, by the number that the checks cite. */
export function writeWorkingOf(pages: PdfPages, topics: WorkedTopic[]): void {
  const cited: Assumption[] = [];
  const cite = (assumption: Assumption): string => {
    if (!cited.some(({ text }) => text === assumption.text)) cited.push(assumption);
    return `B${cited.findIndex(({ text }) => text === assumption.text) + 1} (${ASSUMPTION_LABELS[assumption.kind].toLowerCase()})`;
  };
  const { printable } = pages.typeface;

  function write({ title, outcome, failed, working, assumptions }: Worked): void {
    const body: RowInput[] = working.map((line) => [printable(line.label), printable(stepText(line))]);
    if (assumptions.length > 0) body.push(['Rests on', [...new Set(assumptions.map(cite))].join(', ')]);
    if (outcome)
      body.push([
        'Result',
        { content: printable(outcome), styles: { fontStyle: 'bold', textColor: failed ? INKS.bad : INKS.ink } },
      ]);
    pages.keep(Math.min(34, 8 + 5 * body.length));
    pages.grid({
      head: [[{ content: printable(title), colSpan: 2, styles: { fillColor: BAND, textColor: NAVY } }]],
      body,
      styles: { fontSize: 7.3, lineWidth: 0, cellPadding: { top: 0.6, bottom: 0.6, left: 1.5, right: 1.5 } },
      columnStyles: { 0: { cellWidth: LABEL_MM, textColor: INKS.muted } },
    });
    pages.y -= 1.2;
  }

  pages.newPage();
  pages.heading('Appendix A. Working');
  pages.note(
    'Each line gives a formula, the values put into it and the result. Angles are in degrees. B-numbers refer to Appendix B.',
  );
  for (const { title, checks, further = [] } of topics) {
    const worked = [...checks.filter(({ status }) => status !== 'not-applicable').map(workedCheck), ...further];
    if (worked.length === 0) continue;
    pages.y += 2;
    pages.subheading(title, 34);
    worked.forEach(write);
  }
  pages.y += 2;
  pages.table({
    title: 'Checks that do not apply',
    columns: [words('Check'), words('Clause'), words('Why')],
    rows: topics
      .flatMap(({ checks }) => checks)
      .filter(({ status }) => status === 'not-applicable')
      .map(({ title, clause, message }) => [title, clause, message]),
  });
  if (cited.length === 0) return;
  pages.heading('Appendix B. Assumptions and interpretations');
  pages.table({
    title: '',
    columns: [figures('No.'), words('Kind'), words('Statement')],
    rows: cited.map(({ kind, text }, index) => [`B${index + 1}`, ASSUMPTION_LABELS[kind], text]),
  });
}

export function writeWorking(pages: PdfPages, assessment: Assessment): void {
  const topics = (Object.entries(TOPICS) as [Topic, string][]).map(([topic, title]) => ({
    title,
    checks: assessment.checksByTopic[topic],
    further: workedFigures(assessment, topic),
  }));
  writeWorkingOf(pages, topics);
}
