import { known } from '../checks/missing.ts';
import { itemName } from '../plan/fields.ts';
import { particulars } from '../tables/particulars.ts';
import * as tables from '../tables/tug-outfit-tables.ts';
import { OUTFIT_SURVEY } from '../tables/tug-survey-tables.ts';
import { checksOf } from '../tug/assessed-tug.ts';
import { results } from './section-blocks.ts';
import type { TugSection } from './tug-blocks.ts';

export const tugOutfitSection: TugSection = (pages, assessed) => {
  const { plan, tug } = assessed;
  const checks = checksOf(assessed, tug.outfit);
  if (checks.length === 0) {
    pages.text('The anchors and the safety outfit have not been entered, and are not assessed.');
    return;
  }
  const tiers = plan.tug.outfit.tiers.flatMap((tier, index) =>
    particulars(plan, `tug.outfit.tiers.${tier.id}`, ['name']).map(([label, value]): [string, string] => [
      `${itemName(tier, 'Tier', index)}: ${label.toLowerCase()}`,
      value,
    ]),
  );
  pages.particulars([...particulars(plan, 'tug.outfit'), ...tiers]);
  pages.table(tables.equipmentNumberTable(tug.outfit));
  pages.table(tables.anchorsAndPumpsTable(checks));
  for (const demands of known(tug.outfit.topics) ?? []) pages.table(tables.outfitTopicTable(demands));
  pages.note(`${tables.MARKS_KEY} ${tables.BV_IS_A_PROPOSAL}`);
  results(pages, 'Checks of the outfit', checks);
  pages.table(OUTFIT_SURVEY);
};
