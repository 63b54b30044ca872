import type { Assessment } from '../assessment/assess.ts';
import { monthOutlooks, plannedMonth } from '../assessment/season.ts';
import { isMissing, known } from '../checks/missing.ts';
import { ASSUMPTION_LABELS, type Assumption } from '../checks/working.ts';
import { windowTimeline } from '../drawings/window-timeline.ts';
import { monthlyRecordTable } from '../tables/history-tables.ts';
import { particulars } from '../tables/particulars.ts';
import { monthTable, MONTH_TABLE_ASSUMPTIONS } from '../tables/season-table.ts';
import { safePeriodTable, scatterTable, sourcesTable } from '../tables/seaway-tables.ts';
import {
  forecastAgeText,
  forecastTable,
  limitsTable,
  periodTable,
  plannedDepartureText,
} from '../tables/window-tables.ts';
import { formatUtc } from '../text/time-text.ts';
import { departureWindow, stretchesOf } from '../window/departure-window.ts';
import type { PdfPages } from './pdf-pages.ts';
import { INKS } from './pdf-palette.ts';
import { results, type Section } from './section-blocks.ts';

function restingOn(pages: PdfPages, assumptions: readonly Assumption[]): void {
  for (const { kind, text } of assumptions)
    pages.text(`${ASSUMPTION_LABELS[kind]}: ${text}`, { sizePt: 7.5, colour: INKS.muted, after: 1 });
}

export const seasonSection: Section = (pages, assessment) => {
  const { plan, seaway, limits, checksByTopic } = assessment;
  pages.particulars([...particulars(plan, 'weather', ['ownScatter']), ...particulars(plan, 'route', ['departureUtc'])]);
  results(pages, 'Area and season', checksByTopic.area);
  const [worked, outlooks] = [known(seaway), known(monthOutlooks(assessment))];
  if (!worked || !outlooks) {
    pages.text('The wave statistics follow once the route and its speed are set.');
    return;
  }
  pages.table(safePeriodTable(worked));
  pages.table(sourcesTable(worked.whole));
  if (plan.weather.statistics) pages.table(monthlyRecordTable(plan.weather.statistics.points));
  pages.table(scatterTable(worked.whole.scatter));
  pages.table(monthTable(outlooks, limits.underWay.waveHeightM, plannedMonth(assessment)));
  restingOn(pages, [...worked.whole.assumptions, ...MONTH_TABLE_ASSUMPTIONS]);
};

function writeWindow(pages: PdfPages, assessment: Assessment, nowMs: number): void {
  const { passage, limits } = assessment;
  const [stretch] = stretchesOf(assessment);
  const window = stretch && departureWindow(assessment, stretch, nowMs);
  if (!window || isMissing(window)) {
    pages.text(
      window
        ? 'The plan holds a forecast, which is tested once the route, the tow and the tug are described.'
        : 'The plan holds no forecast. Two are to be had before departure (ISC 1.9.2, 1.9.4).',
    );
    return;
  }
  pages.text(`For ${window.stretch.name}, as at ${formatUtc(nowMs)}. ${forecastAgeText(window)}`);
  for (const bar of window.bars) pages.text(`${bar} No departure is a go.`, { bold: true, colour: INKS.bad });
  const planned = plannedDepartureText(window, passage, nowMs);
  if (planned) pages.text(planned, { bold: true });
  pages.drawing(windowTimeline(window, limits, passage.departureMs), 150);
  pages.table(periodTable(window));
  const { departures, forecast } = window;
  const { departureMs = NaN } = passage;
  const isForecast =
    departureMs >= Date.parse(forecast.fetchedUtc) && departureMs <= (departures.at(-1)?.timeMs ?? nowMs);
  const shown = departures.find(({ status }) => status === 'go') ?? departures[0];
  pages.table(forecastTable(window, isForecast ? departureMs : (shown?.timeMs ?? Date.parse(forecast.fetchedUtc))));
  pages.note(
    [...new Set(forecast.models.flatMap(({ source, notes }) => [source.replace(/\.?$/, '.'), ...notes]))].join(' '),
  );
  restingOn(pages, window.assumptions);
}

export const windowSection: Section = (pages, assessment, { nowMs }) => {
  pages.table(limitsTable(assessment.limits, assessment.cargo));
  writeWindow(pages, assessment, nowMs);
};
