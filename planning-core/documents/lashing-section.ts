import { methodsOf } from '../cargo/load-cases.ts';
import { cargoSection } from '../drawings/cargo-section.ts';
import { itemName } from '../plan/fields.ts';
import { cargoForcesTable, motionsText } from '../tables/cargo-tables.ts';
import { particulars } from '../tables/particulars.ts';
import { results, type Section } from './section-blocks.ts';

export const lashingSection: Section = (pages, { plan, cargo, checksByTopic }) => {
  if (cargo.items.length === 0) {
    pages.text('The plan carries no deck cargo.');
    return;
  }
  pages.particulars(particulars(plan, 'lashing'));
  if (cargo.motions && methodsOf(plan).defaultMotions) pages.text(motionsText(cargo.motions));
  for (const { item, name, loadCases } of cargo.items) {
    pages.subheading(name, 45);
    pages.particulars(particulars(plan, `cargo.${item.id}`, ['name']));
    pages.drawing(cargoSection(item, name, plan.tow), 110);
    for (const [index, set] of item.lashings.entries()) {
      pages.subheading(`Lashing: ${itemName(set, 'set', index)}`);
      pages.particulars(particulars(plan, `cargo.${item.id}.lashings.${set.id}`, ['name']));
    }
    pages.table(cargoForcesTable(loadCases, 'kN'));
    results(
      pages,
      'Sliding and tipping',
      checksByTopic.cargo.filter(({ field }) => field === `cargo.${item.id}.lashings`),
    );
  }
};
