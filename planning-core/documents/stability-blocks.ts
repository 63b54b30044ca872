import { unusedLeverKeys, type StabilityAssessment } from '../assessment/stability.ts';
import { leverPlot } from '../drawings/lever-plot.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { particulars } from '../tables/particulars.ts';
import type { Member } from '../plan/formation-members.ts';
import type { PdfPages } from './pdf-pages.ts';

const DRAWING_MM = 140;

/** A tow's loading and its curve. A figure left over from the other source of levers is not printed. */
export function writeStability(pages: PdfPages, plan: Plan, tow: Member, assessed: StabilityAssessment): void {
  const { stability } = tow.plan;
  pages.particulars([
    ...particulars(plan, tow.pathOf('stability'), unusedLeverKeys(stability)),
    ...particulars(plan, tow.pathOf('outfit')),
  ]);
  pages.drawing(leverPlot(assessed, stability.floodingDeg), DRAWING_MM);
}
