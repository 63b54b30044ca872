import type { Assessment } from '../assessment/assess.ts';
import { isCheckOf, isFurtherCheck, type FormationLine } from '../assessment/formation.ts';
import { known } from '../checks/missing.ts';
import { formationDrawing } from '../drawings/formation-drawing.ts';
import { lineProfile } from '../drawings/line-profile.ts';
import { membersOf } from '../plan/formation-members.ts';
import { legLinesTable } from '../tables/catenary-tables.ts';
import { towlinesTable, towSharesTable, tugSharesTable } from '../tables/formation-tables.ts';
import { gearTable } from '../tables/gear-table.ts';
import { outfitTable } from '../tables/outfit-table.ts';
import { particulars } from '../tables/particulars.ts';
import { windageTable } from '../tables/pull-tables.ts';
import { windageOf } from '../towing/windage.ts';
import type { PdfPages } from './pdf-pages.ts';
import { results, type Section } from './section-blocks.ts';
import { writeStability } from './stability-blocks.ts';

const [DRAWING_MM, PROFILE_MM] = [160, 140];

function furtherVessel(
  pages: PdfPages,
  { plan, checksByTopic }: Assessment,
  { member, catenary, stability }: FormationLine,
): void {
  const { name, path } = member;
  if (!path) return;
  const isTow = membersOf(plan).tows.includes(member);
  const sections = isTow ? [path] : [path, `${path}.fuel`];
  pages.subheading(name, 40);
  pages.particulars(sections.flatMap((section) => particulars(plan, section)));
  const windage = isTow && known(windageOf(member.plan));
  if (windage) pages.table(windageTable(windage));
  if (stability) writeStability(pages, plan, member, stability);
  pages.table(gearTable(plan, `${path}.gear`, `Gear of ${name}`));
  pages.drawing(lineProfile(catenary, catenary.tightest, pages.forceUnit), PROFILE_MM);
  pages.table({ ...legLinesTable(catenary, pages.forceUnit), title: `Line of ${name} on each leg` });
  const own = checksByTopic.formation.filter((check) => isCheckOf(member, check) && check.role !== 'comparison');
  // The heading names the vessel once for them all.
  const unnamed = (title: string): string =>
    title.slice(`${name}, `.length).replace(/^./, (first) => first.toUpperCase());
  results(
    pages,
    `Checks of ${name}`,
    own.map((check) => check.titled(unnamed(check.title))),
  );
  if (isTow) pages.table(outfitTable(plan, member));
}

export const formationSection: Section = (pages, assessment) => {
  const { plan, formation, checksByTopic } = assessment;
  pages.drawing(formationDrawing(plan), DRAWING_MM);
  pages.particulars(particulars(plan, 'formation'));
  for (const table of [towSharesTable, tugSharesTable, towlinesTable]) pages.table(table(assessment, pages.forceUnit));
  results(
    pages,
    'Conditions of ISC App. 5',
    checksByTopic.formation.filter((check) => !isFurtherCheck(check)),
  );
  for (const line of formation.lines) furtherVessel(pages, assessment, line);
};
