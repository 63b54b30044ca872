import { fieldAt } from '../plan/fields.ts';
import { planSchema } from '../plan/plan-schema.ts';
import { particulars } from '../tables/particulars.ts';
import { words } from '../tables/table.ts';
import {
  designLoadsTable,
  repeatTestsTable,
  sideBySideTables,
  stressTable,
  WITHOUT_FIGURES,
} from '../tables/tug-equipment-tables.ts';
import { EQUIPMENT_SURVEY } from '../tables/tug-survey-tables.ts';
import { lowerFirst } from '../text/format.ts';
import { checksOf } from '../tug/assessed-tug.ts';
import { INKS } from './pdf-palette.ts';
import { results } from './section-blocks.ts';
import { titledParticulars, type TugSection } from './tug-blocks.ts';

const GROUPS = ['winch', 'hook', 'escortTowline', 'escortWinch'].map((key) => `tug.equipment.${key}`);

export const tugEquipmentSection: TugSection = (pages, assessed) => {
  const { plan } = assessed;
  const { equipment } = assessed.tug;
  const groups = GROUPS.map((path) => [fieldAt(planSchema, path).label, particulars(plan, path)] as const);
  if (groups.every(([, items]) => items.length === 0))
    pages.text('No winch or hook is described, so neither is checked in detail.', { colour: INKS.muted });
  pages.table(designLoadsTable(equipment, pages.forceUnit));
  for (const table of sideBySideTables(assessed, pages.forceUnit)) pages.table(table);
  pages.table(repeatTestsTable(assessed));
  pages.table(stressTable(equipment, pages.forceUnit));
  // The tables above hold every check that has figures.
  results(
    pages,
    'Further checks',
    checksOf(assessed, equipment).filter(({ id }) => WITHOUT_FIGURES.test(id)),
  );
  for (const [title, items] of groups) titledParticulars(pages, title, items);
  pages.particulars(particulars(plan, 'tug.equipment'));
  pages.table({
    title: 'Stressed parts, as analysed',
    columns: [words('Part'), words('Particulars')],
    rows: plan.tug.equipment.parts.map(({ id }, index) => [
      equipment.parts[index]?.name ?? '',
      particulars(plan, `tug.equipment.parts.${id}`, ['name'])
        .map(([label, value]) => `${lowerFirst(label)}: ${value}`)
        .join('; '),
    ]),
  });
  pages.table(EQUIPMENT_SURVEY);
};
