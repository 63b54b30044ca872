import { isMissing } from '../checks/missing.ts';
import { ASSUMPTION_LABELS, stepText } from '../checks/working.ts';
import { responsePlot, seawaySpeedPlot } from '../drawings/motion-plots.ts';
import { seawaySpeeds } from '../motions/seaway-speeds.ts';
import { fieldName } from '../plan/fields.ts';
import { designCases, responseRowsTable, seawaySpeedTable, workingAt } from '../tables/motion-tables.ts';
import { particulars } from '../tables/particulars.ts';
import { labelledBlock, type LabelledRow } from './labelled-block.ts';
import { INKS } from './pdf-palette.ts';
import { results, type Section } from './section-blocks.ts';

const PLOT_MM = 140;

export const motionsSection: Section = (pages, assessment) => {
  const { plan, motions, checksByTopic } = assessment;
  const { model, design, underWay } = motions;
  pages.particulars(particulars(plan, 'motions'));
  results(pages, 'Motions and heavy seas', checksByTopic.motions);
  if (isMissing(design)) {
    const needs = design.missing.map((path) => fieldName(plan, path)).join('; ');
    pages.text(`The design values are not worked out. They need: ${needs}.`, { colour: INKS.muted });
  }
  const cases = designCases(assessment);
  for (const { table } of cases) pages.table(table);
  if (!isMissing(model)) pages.drawing(responsePlot(model), PLOT_MM);
  if (cases.length > 0) {
    const { working, assumptions } = workingAt(assessment, cases, 0);
    labelledBlock(pages, 'Working of the design values amidships', [
      ...working.map((line): LabelledRow => [line.label, stepText(line)]),
      ...assumptions.map(({ kind, text }): LabelledRow => [ASSUMPTION_LABELS[kind], text]),
    ]);
    pages.y += 2;
  }
  if (plan.motions.beamResponses) pages.table(responseRowsTable('beam', plan.motions.beamResponses));
  if (plan.motions.headResponses) pages.table(responseRowsTable('head', plan.motions.headResponses));
  if (isMissing(underWay)) return;
  const speeds = seawaySpeeds(plan, underWay);
  pages.table(seawaySpeedTable(speeds, pages.forceUnit));
  pages.drawing(seawaySpeedPlot(speeds), PLOT_MM);
};
