import { methodsOf } from '../cargo/load-cases.ts';
import { keysInUse } from '../cargo/restraints.ts';
import { cargoSection } from '../drawings/cargo-section.ts';
import { deckPlan } from '../drawings/deck-plan.ts';
import type { LashingSet } from '../plan/cargo-schema.ts';
import { itemName } from '../plan/fields.ts';
import {
  bearingsTable,
  bkiCasesTable,
  fasteningsTable,
  methodsTable,
  motionsText,
  waveLimitStatement,
} from '../tables/cargo-tables.ts';
import { particulars } from '../tables/particulars.ts';
import { VERDICT_INKS } from './pdf-palette.ts';
import { results, type Section } from './section-blocks.ts';

const keysLeftOver = (set: LashingSet): string[] =>
  (Object.keys(set) as (keyof LashingSet)[]).filter((key) => !keysInUse(set).includes(key));

export const lashingSection: Section = (pages, { plan, cargo, checksByTopic }) => {
  if (cargo.items.length === 0) {
    pages.text('The plan carries no deck cargo.');
    return;
  }
  const limit = waveLimitStatement(cargo);
  if (limit && cargo.limitingWaveHeightM !== undefined)
    pages.panel(limit.headline, limit.text, VERDICT_INKS.incomplete);
  else if (limit) pages.text(`${limit.headline}. ${limit.text}`);
  pages.particulars(particulars(plan, 'lashing'));
  if (cargo.motions && methodsOf(plan).defaultMotions) pages.text(motionsText(cargo.motions));
  pages.drawing(deckPlan(cargo.items, plan.tow, pages.forceUnit), 160);
  const checks = [
    ...checksByTopic.cargo.filter(({ role }) => role !== 'comparison'),
    ...checksByTopic.cargo.filter(({ role, status }) => role === 'comparison' && status !== 'missing'),
  ];
  results(
    pages,
    'Basis of the design',
    checks.filter(({ field }) => field.startsWith('lashing.')),
  );
  for (const [number, secured] of cargo.items.entries()) {
    const { item, name } = secured;
    pages.subheading(`Item ${number + 1}: ${name}`, 45);
    pages.particulars(particulars(plan, `cargo.${item.id}`, ['name']));
    pages.drawing(cargoSection(secured, plan.tow, pages.forceUnit), 130);
    for (const [index, set] of item.lashings.entries()) {
      pages.subheading(`Fastening: ${itemName(set, 'set', index)}`);
      pages.particulars(particulars(plan, `cargo.${item.id}.lashings.${set.id}`, keysLeftOver(set)));
    }
    for (const table of [fasteningsTable, methodsTable, bkiCasesTable, bearingsTable])
      pages.table(table(secured, pages.forceUnit));
    results(
      pages,
      'Sliding, tipping and bearing',
      checks.filter(({ field }) => field.startsWith(`cargo.${item.id}.`)),
    );
  }
};
