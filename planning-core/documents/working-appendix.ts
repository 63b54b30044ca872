import { TOPICS, type Assessment, type Topic } from '../assessment/assess.ts';
import type { Check } from '../checks/check.ts';
import { known } from '../checks/missing.ts';
import { comparedText } from '../checks/upper-limits.ts';
import { ASSUMPTION_LABELS, stepText, type Assumption, type Figure, type Step } from '../checks/working.ts';
import { statusText } from '../tables/check-tables.ts';
import { figures, words } from '../tables/table.ts';
import { formatForceBoth, formatQuantity, formatUtilisation, upperFirst } from '../text/format.ts';
import type { ForceUnit } from '../units.ts';
import { labelledBlock, PLAIN, type LabelledRow } from './labelled-block.ts';
import type { PdfPages } from './pdf-pages.ts';
import { INKS } from './pdf-palette.ts';

interface Worked {
  title: string;
  outcome: string;
  failed: boolean;
  working: readonly Step[];
  assumptions: readonly Assumption[];
}

function workedCheck(check: Check, forceUnit: ForceUnit): Worked {
  const { unit, utilisation, working, assumptions } = check;
  // The working ends in kN, so a reader of tonnes is given both.
  const shown = (value: number | null): string =>
    value !== null && unit === 'kN' && forceUnit === 't' ? formatForceBoth(value) : formatQuantity(value, unit, 'kN');
  const sides = comparedText(check, shown);
  const used = utilisation === null ? '' : `, used ${formatUtilisation(utilisation)}`;
  const compared = sides && `${upperFirst(sides)}${used}.`;
  const outcome = [`${statusText(check)}.`, compared, check.message].filter(Boolean).join(' ');
  return { working, assumptions, title: `${check.title} · ${check.clause}`, outcome, failed: check.status === 'fail' };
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
    figure ? [{ working: figure.working, assumptions: figure.assumptions, title, outcome: '', failed: false }] : [],
  );
}

interface WorkedTopic {
  title: string;
  checks: Check[];
  further?: Worked[];
}

/** Gives the rows of one check after another. A formula is worked once: a later check gives its result, and says where. */
function stepWriter(): (working: readonly Step[], name: string) => LabelledRow[] {
  interface Written {
    /** The check in which it was worked. */
    source: string;
    result?: string;
  }
  const byText = new Map<string, Written>();
  // Many checks hold the very same step, which need not be put into words again.
  const byStep = new Map<Step, Written>();
  return (working, name) => {
    const taken = new Map<string, string[]>();
    const rows: LabelledRow[] = [];
    for (const line of working) {
      let written = byStep.get(line);
      if (!written) {
        const text = stepText(line);
        written = line.formula === null ? undefined : byText.get(line.label + text);
        if (!written) rows.push([line.label, text]);
        if (line.formula === null) continue;
        if (!written) byText.set(line.label + text, (written = { source: name }));
        byStep.set(line, written);
      }
      if (written.source === name) continue;
      written.result ??= stepText({ ...line, formula: null });
      taken.set(written.source, [...(taken.get(written.source) ?? []), written.result]);
    }
    return [
      ...[...taken].map(([source, results]): LabelledRow => [`As worked in ${source}`, results.join('; ')]),
      ...rows,
    ];
  };
}

/** Every check with its working, and then each assumption once, by the number that the checks cite. */
export function writeWorkingOf(pages: PdfPages, topics: WorkedTopic[]): void {
  const cited = new Map<string, Assumption & { name: string }>();
  function cite({ kind, text }: Assumption): string {
    const { name } = cited.get(text) ?? { name: `B${cited.size + 1}` };
    if (!cited.has(text)) cited.set(text, { kind, text, name });
    return `${name} (${ASSUMPTION_LABELS[kind].toLowerCase()})`;
  }

  const stepRows = stepWriter();
  let count = 0;

  function write({ title, outcome, failed, working, assumptions }: Worked): void {
    const name = `A${++count}`;
    const rows = stepRows(working, name);
    if (assumptions.length > 0) rows.push(['Rests on', [...new Set(assumptions.map(cite))].join(', ')]);
    if (outcome) rows.push(['Result', outcome, { ...PLAIN, bold: true, colour: failed ? INKS.bad : INKS.ink }]);
    labelledBlock(pages, `${name}. ${title}`, rows);
  }

  pages.newPage();
  pages.heading('Appendix A. Working');
  pages.note(
    'Each line gives a formula, the values put into it and the result. A formula that several checks share is worked once. Forces are in kN, and angles in degrees. B-numbers refer to Appendix B.',
  );
  for (const { title, checks, further = [] } of topics) {
    const worked = [
      ...checks.filter(({ status }) => status !== 'not-applicable').map((check) => workedCheck(check, pages.forceUnit)),
      ...further,
    ];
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
  if (cited.size === 0) return;
  pages.heading('Appendix B. Assumptions and interpretations');
  pages.table({
    title: '',
    columns: [figures('No.'), words('Kind'), words('Statement')],
    rows: [...cited.values()].map(({ name, kind, text }) => [name, ASSUMPTION_LABELS[kind], text]),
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
