import { known } from '../checks/missing.ts';
import { pullPlot } from '../drawings/pull-plot.ts';
import { rigDrawing } from '../drawings/rig-drawing.ts';
import { membersOf } from '../plan/formation-members.ts';
import { DURATION_COLUMNS } from '../rules/isc/towline.ts';
import { displacementOf } from '../stability/loading.ts';
import { gearComparisonTable } from '../tables/check-tables.ts';
import { gearTable } from '../tables/gear-table.ts';
import { outfitTable } from '../tables/outfit-table.ts';
import { particulars, type Particular } from '../tables/particulars.ts';
import {
  charterTable,
  criteriaTable,
  estimatesTable,
  goingAsternText,
  holdingTable,
  resistanceTable,
  windageTable,
} from '../tables/pull-tables.ts';
import { formatNumber } from '../text/format.ts';
import { GOING_ASTERN_METHOD } from '../towing/speed.ts';
import { writeCatenary } from './catenary-blocks.ts';
import { writeStability } from './stability-blocks.ts';
import { INKS } from './pdf-palette.ts';
import { narrative, results, type Section } from './section-blocks.ts';

const DRAWING_MM = 140;

export const vesselsSection: Section = (pages, { plan, pull, stability, checksByTopic }) => {
  const displacementT = plan.tow.displacementT === undefined ? known(displacementOf(plan))?.value : undefined;
  const estimated: Particular[] = displacementT
    ? [['Displacement', `${formatNumber(displacementT, 0)} t, estimated`]]
    : [];
  for (const [title, items] of [
    ['The tow', [...particulars(plan, 'tow'), ...estimated]],
    ['The tug', particulars(plan, 'tug')],
  ] as const) {
    pages.subheading(title, 40);
    if (items.length === 0) pages.text('Not yet described.', { colour: INKS.muted });
    pages.particulars(items);
  }
  const body = known(pull.body);
  if (body) pages.table(windageTable(body.windage));
  pages.subheading('Stability, trim and anchor', 40);
  writeStability(pages, plan, membersOf(plan).tows[0], stability);
  results(pages, '', checksByTopic.stability);
  pages.table(outfitTable(plan));
};

export const pullSection: Section = (pages, { pull, gear, checksByTopic }) => {
  pages.table(criteriaTable(pull, pages.forceUnit));
  if (pull.resistance) pages.table(resistanceTable(pull.resistance, pages.forceUnit));
  pages.table(holdingTable(pull.criteria, pages.forceUnit));
  pages.table(estimatesTable(pull, pages.forceUnit));
  pages.drawing(pullPlot(pull, pages.forceUnit), DRAWING_MM);
  if (pull.goingAstern) {
    pages.text(goingAsternText(pull.goingAstern), { bold: true, after: 1 });
    pages.note(GOING_ASTERN_METHOD.text);
  }
  if (
    checksByTopic.pull.some(({ role, status }) => role === 'binding' && (status === 'fail' || status === 'missing'))
  ) {
    pages.table(charterTable(gear.charter(pages.forceUnit), pages.forceUnit));
  }
  results(pages, 'Checks', [...checksByTopic.pull, ...checksByTopic.speed]);
};

export const gearSection: Section = (pages, assessment) => {
  const { plan, checksByTopic, gear } = assessment;
  pages.drawing(rigDrawing(assessment, pages.forceUnit), DRAWING_MM);
  narrative(pages, assessment, 'formation');
  pages.table(gearTable(plan, 'gear', 'Gear provided'));
  results(
    pages,
    'Required against provided',
    checksByTopic.gear.filter(({ role }) => role !== 'comparison'),
  );
  pages.note(`ISC Table 5.3.8 is read in the column for ${DURATION_COLUMNS[gear.column].label}.`);
  pages.table(gearComparisonTable(checksByTopic.gear, pages.forceUnit));
  writeCatenary(pages, assessment, DRAWING_MM);
};
