import { bindingChecks, verdictOf } from '../assessment/verdict.ts';
import { Check } from '../checks/check.ts';
import { RULE_SETS } from '../rules/rule-sets.ts';
import { statusText } from '../tables/check-tables.ts';
import { particulars } from '../tables/particulars.ts';
import { words } from '../tables/table.ts';
import {
  allTugChecks,
  countedChecks,
  needsAttention,
  recordChecks,
  societySummaryTable,
  topicChecks,
  topicSummaryTable,
  TUG_TOPICS,
  unstatedTopics,
  type TugTopic,
} from '../tables/tug-summary-tables.ts';
import { plural } from '../text/format.ts';
import type { AssessedTug } from '../tug/assessed-tug.ts';
import type { PdfPages } from './pdf-pages.ts';
import { NAVY, VERDICT_INKS } from './pdf-palette.ts';
import type { TugSection } from './tug-blocks.ts';
import { tugEquipmentSection } from './tug-equipment-section.ts';
import { tugEscortSection } from './tug-escort-section.ts';
import { tugOutfitSection } from './tug-outfit-section.ts';
import { tugPullTestSection } from './tug-pull-test-section.ts';
import { tugServiceSection } from './tug-service-section.ts';
import { tugStabilitySection } from './tug-stability-section.ts';
import { writeWorkingOf } from './working-appendix.ts';

const SECTIONS: Record<TugTopic, TugSection> = {
  service: tugServiceSection,
  equipment: tugEquipmentSection,
  stability: tugStabilitySection,
  escort: tugEscortSection,
  pullTest: tugPullTestSection,
  outfit: tugOutfitSection,
};

/** It speaks of the tug's own checks, and never of the tow's fitness. */
const outcomePanel: TugSection = (pages, assessed) => {
  const counted = countedChecks(assessed, allTugChecks(assessed));
  const binding = bindingChecks(counted);
  const [passed, failed, open] = ['pass', 'fail', 'missing'].map(
    (wanted) => binding.filter(({ status }) => status === wanted).length,
  );
  const unmet = counted.filter(({ role, status }) => role !== 'binding' && status === 'fail').length;
  const unstated = unstatedTopics(assessed);
  const verdict = unstated.length > 0 && failed === 0 ? 'incomplete' : verdictOf(binding);
  const { hasVoyage, assessedOn } = assessed.tug.service;
  const headlines = { fit: 'The binding checks are passed', 'not-fit': 'The tug FAILS', incomplete: 'INCOMPLETE' };
  const statements = [
    binding.length === 0
      ? 'Too little is stated of the tug for any binding check.'
      : `Of ${plural(binding.length, 'binding check')}: ${passed} passed, ${failed} failed, ${open} open.`,
    unstated.length > 0 && `Nothing is stated of ${unstated.join(', nor of ')}.`,
    unmet > 0 && `It falls short in ${plural(unmet, 'check')} made for comparison.`,
    hasVoyage
      ? 'Whether it can make this tow is for the towing plan to say.'
      : `The tug is assessed alone${assessedOn ? `, as on ${assessedOn}` : ''}: no route or tow is checked.`,
    assessed.plan.formation.tugs.length > 0 && 'The further tugs are not covered.',
    'Survey is still to follow.',
  ];
  pages.panel(headlines[verdict], statements.filter(Boolean).join(' '), VERDICT_INKS[verdict]);
};

const cover: TugSection = (pages, assessed) => {
  const { plan } = assessed;
  pages.text('Tug Report', { sizePt: 24, bold: true, colour: NAVY, after: 0.5 });
  pages.text(plan.tug.name ?? 'Unnamed tug', { sizePt: 13, after: 3 });
  outcomePanel(pages, assessed);
  pages.particulars(particulars(plan, 'tug', ['name', 'pullCurve']));
  pages.table(societySummaryTable(assessed));
};

const findings: TugSection = (pages, assessed) => {
  const checks = allTugChecks(assessed);
  const counted = new Set(countedChecks(assessed, checks));
  pages.table(topicSummaryTable(assessed));
  pages.table({
    title: 'Not met, or binding and open',
    columns: [words('Check'), words('Result'), words('What would mend it')],
    rows: checks
      .filter(needsAttention)
      .map((check) => [
        `${check.title} (${check.clause})`,
        statusText(counted.has(check) ? check : new Check(check, 'advice')),
        check.message,
      ]),
  });
  const cited = Object.entries(RULE_SETS).filter(([name]) =>
    checks.some(({ id }) => id.startsWith(`${name.toLowerCase()}.`)),
  );
  pages.note(cited.map(([name, { publication }]) => `${name}: ${publication}.`).join('\n'));
};

export function writeTugReport(pages: PdfPages, assessed: AssessedTug): { title: string } {
  cover(pages, assessed);
  findings(pages, assessed);
  for (const [index, [topic, title]] of TUG_TOPICS.entries()) {
    pages.heading(`${index + 1}. ${title}`, 70);
    SECTIONS[topic](pages, assessed);
  }
  writeWorkingOf(pages, [
    { title: 'The record', checks: recordChecks(assessed) },
    ...TUG_TOPICS.map(([topic, title]) => ({ title, checks: topicChecks(assessed, topic) })),
  ]);
  return { title: 'Tug Report' };
}
