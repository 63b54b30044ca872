import type { Check } from '../checks/check.ts';
import { trippingPlot } from '../drawings/heel-plots.ts';
import { itemName } from '../plan/fields.ts';
import { particulars } from '../tables/particulars.ts';
import { greatestPullTable, trippingTable } from '../tables/tug-stability-tables.ts';
import { STABILITY_SURVEY } from '../tables/tug-survey-tables.ts';
import { checksOf } from '../tug/assessed-tug.ts';
import { ESCORT_KEYS } from '../tug/loading-condition.ts';
import { stabilityAlarm } from '../tug/stability-alarm.ts';
import { POINTS_PATH } from '../tug/towing-situation.ts';
import type { PdfPages } from './pdf-pages.ts';
import { VERDICT_INKS } from './pdf-palette.ts';
import { results } from './section-blocks.ts';
import type { TugSection } from './tug-blocks.ts';

export const PLOT_WIDTH_MM = 135;
/** A plot has no heading of its own, so it stays on the page of its table. */
export const TABLE_WITH_PLOT_MM = 112;

export function writeAlarm(pages: PdfPages, checks: Check[], risk: 'towing' | 'escort'): void {
  const alarm = stabilityAlarm(checks, risk);
  if (alarm) pages.panel(alarm.headline, alarm.text, VERDICT_INKS['not-fit']);
}

/** The table of results has no room to say what an open check waits for. */
export function writeOpenPoints(pages: PdfPages, checks: Check[]): void {
  const messages = checks.filter(({ status }) => status === 'missing').map(({ message }) => message);
  for (const message of new Set(messages)) pages.note(message);
}

export const tugStabilitySection: TugSection = (pages, assessed) => {
  const { plan, tug } = assessed;
  const checks = checksOf(assessed, tug.stability);
  if (tug.stability.conditions.length === 0) {
    pages.text('No loading condition is given, so the towing stability is not assessed.');
    return;
  }
  writeAlarm(pages, checks, 'towing');
  pages.particulars(particulars(plan, 'tug.stability'));
  pages.table(greatestPullTable(tug.stability, pages.forceUnit));
  for (const [index, point] of plan.tug.stability.towingPoints.entries()) {
    pages.subheading(itemName(point, 'Towing point', index));
    pages.particulars(particulars(plan, `${POINTS_PATH}.${point.id}`, ['name']));
  }
  for (const loaded of tug.stability.conditions) {
    pages.subheading(loaded.name, 45);
    pages.particulars(particulars(plan, loaded.path, ['name', 'gzTable', ...ESCORT_KEYS]));
    const levers = loaded.condition.gzTable?.map(({ heelDeg, leverM }) => `${heelDeg}°: ${leverM}`);
    if (levers) pages.note(`GZ in metres. ${levers.join('; ')}`);
    for (const situation of loaded.situations) {
      pages.keep(TABLE_WITH_PLOT_MM);
      pages.table(trippingTable(loaded, situation, pages.forceUnit));
      pages.drawing(trippingPlot(loaded, situation), PLOT_WIDTH_MM);
    }
  }
  results(pages, 'Checks of towing stability', checks);
  writeOpenPoints(pages, checks);
  pages.table(STABILITY_SURVEY);
};
