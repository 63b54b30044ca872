import { envelopePlot } from '../drawings/escort-envelope.ts';
import { escortPlot } from '../drawings/heel-plots.ts';
import { keysOf, fieldAt } from '../plan/fields.ts';
import { planSchema } from '../plan/plan-schema.ts';
import {
  balanceTable,
  escortRatingTable,
  escortSocietiesTable,
  hullForcesTable,
  runsTable,
  wheelhouseTable,
} from '../tables/escort-tables.ts';
import { particulars } from '../tables/particulars.ts';
import { ESCORT_SURVEY } from '../tables/tug-survey-tables.ts';
import { checksOf } from '../tug/assessed-tug.ts';
import { results } from './section-blocks.ts';
import type { TugSection } from './tug-blocks.ts';
import { PLOT_WIDTH_MM, TABLE_WITH_PLOT_MM, writeAlarm, writeOpenPoints } from './tug-stability-section.ts';

export const tugEscortSection: TugSection = (pages, assessed) => {
  const { plan, tug } = assessed;
  const { escort } = tug;
  if (!escort.isClaimed) {
    pages.text('The tug is not put forward for escort duty.');
    return;
  }
  const checks = checksOf(assessed, escort);
  writeAlarm(pages, checks, 'escort');
  pages.particulars(particulars(plan, 'tug.escort'));
  pages.table(escortRatingTable(escort, pages.forceUnit));
  pages.table(wheelhouseTable(escort, pages.forceUnit));
  for (const loaded of escort.conditions) {
    const others = keysOf(fieldAt(planSchema, loaded.path).schema).filter((key) => key !== 'escortMomentKNm');
    if (loaded.hull) pages.keep(TABLE_WITH_PLOT_MM + 20);
    pages.table(escortSocietiesTable(loaded, pages.forceUnit));
    pages.drawing(escortPlot(loaded), PLOT_WIDTH_MM);
    pages.particulars(particulars(plan, loaded.path, others));
    pages.table(runsTable(loaded.name, loaded.condition.escortRuns ?? [], pages.forceUnit));
  }
  pages.drawing(envelopePlot(escort, pages.forceUnit), PLOT_WIDTH_MM);
  pages.table(balanceTable(escort, pages.forceUnit));
  if (plan.tug.escort.hullForces && typeof escort.envelopes === 'string') pages.note(escort.envelopes);
  pages.table(hullForcesTable(plan.tug.escort.hullForces ?? []));
  results(pages, 'Checks of escort', checks);
  writeOpenPoints(pages, checks);
  pages.table(ESCORT_SURVEY);
};
