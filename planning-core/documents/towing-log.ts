import type { Assessment } from '../assessment/assess.ts';
import { inspectedLines, renewalsDue } from '../log/inspections.ts';
import { departureOf, logRows, positionOf, timeOf } from '../log/log-rows.ts';
import { progressOf } from '../log/progress.ts';
import { draftReports } from '../log/reports.ts';
import { loggedLine, rigsOf } from '../log/towlines.ts';
import type { Log } from '../plan/log-schema.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { vesselNames } from '../plan/vessel-names.ts';
import { entryCells, entryColumns, INSPECTION_COLUMNS, inspectionsTable } from '../tables/log-tables.ts';
import { asTyped } from '../tables/particulars.ts';
import { fixesTable, progressParticulars, progressWarnings } from '../tables/progress-tables.ts';
import { words, type Column } from '../tables/table.ts';
import { voyageName } from '../tables/voyage-particulars.ts';
import { formatForceBoth } from '../text/format.ts';
import { formatPosition } from '../text/position-text.ts';
import { formatUtc } from '../text/time-text.ts';
import type { ForceUnit } from '../units.ts';
import type { DocumentWriter } from './document-writer.ts';
import type { PdfPages } from './pdf-pages.ts';
import { INKS, NAVY, VERDICT_INKS } from './pdf-palette.ts';

const columnsIn = (unit: ForceUnit): Column[] => [...entryColumns(unit), words('Position, fuel, remarks')];
const ENTRY_WIDTHS_MM = [28, 15, 20, 13, 17, 30, 51];
const INSPECTION_WIDTHS_MM = [28, 26, 18, 30, 72];
const BLANK_ROW_MM = 12.5;

/** What is not known is left blank, to be written in. */
const stated = <T>(value: T | undefined, text: (value: T) => string): string =>
  value === undefined ? '' : text(value);

const eventText = (event: Log['connected']): string =>
  [stated(timeOf(event.timeUtc), formatUtc), stated(positionOf(event), formatPosition)].filter(Boolean).join('\n');

function ruled(pages: PdfPages, columns: Column[], widthsMm: number[], rows: string[][], rowMm = 0): void {
  pages.grid({
    columns: columns.map((column, index) => ({ ...column, widthMm: widthsMm[index] })),
    rows,
    sizePt: 7,
    boxes: { leastMm: rowMm },
  });
}

const blankRows = (count: number, columns: Column[]): string[][] =>
  Array.from({ length: count }, () => columns.map(() => ''));

function head(pages: PdfPages, assessment: Assessment): void {
  const { plan } = assessment;
  const { log, gear } = plan;
  pages.text('Towing Log', { sizePt: 20, bold: true, colour: NAVY, after: 0.5 });
  pages.note(`${voyageName(assessment)}. Kept under ISC 4.1.9, with the contents of its Appendix 4.`);
  for (const due of renewalsDue(plan)) pages.panel('Renew the towline', due, VERDICT_INKS['not-fit']);
  pages.particulars([
    ['Tug', vesselNames(plan, 'tug')],
    ['Tow', vesselNames(plan, 'tow')],
    ['Master', plan.towingMaster ?? ''],
    ['Length of a bridle leg', stated(gear.bridle.legLengthM, (lengthM) => `${lengthM} m`)],
    ['Towline connected', eventText(log.connected)],
    ['Departed', stated(departureOf(log), formatUtc)],
    ['Arrived', stated(timeOf(log.arrivedUtc), formatUtc)],
    ['Towline released', eventText(log.released)],
  ]);
  const columns = [
    'Line',
    'Breaking load',
    'Length, diameter',
    'Hours before',
    'Inspected',
    'Lubricated',
    'Maintained',
    'Report',
  ];
  const ropes = rigsOf(plan).flatMap(({ id: rig, gear: own }) =>
    // The tows of one tug share its spare.
    (rig?.startsWith('tow-') ? (['main'] as const) : (['main', 'spare'] as const)).map((line) => ({ rig, own, line })),
  );
  const rows = ropes.map(({ rig, own, line }) => {
    const { key, name, mblKN, diameterMm } = loggedLine(plan, { line, rig });
    const { lengthM } = own[`${line}Towline`];
    const { hoursBefore, lubricatedOn = '', maintainedOn = '', reference = '' } = rig === undefined ? log[line] : {};
    const inspected = inspectedLines(plan).findLast((one) => one.line.key === key && one.inspection.timeUtc);
    return [
      name,
      stated(mblKN, formatForceBoth).replace(' (', '\n('),
      `${stated(lengthM, (m) => `${asTyped(m)} m`)}\n${stated(diameterMm, (mm) => `${mm} mm`)}`,
      stated(hoursBefore, String),
      inspected?.inspection.timeUtc?.slice(0, 10) ?? '',
      lubricatedOn,
      maintainedOn,
      reference,
    ];
  });
  ruled(pages, columns.map(words), [32, 22, 18, 15, 20, 20, 21, 26], rows);
}

function entries(pages: PdfPages, plan: Plan, unit: ForceUnit): void {
  pages.heading('Entries');
  const rows = logRows(plan).map((row) => {
    const { entry, queries } = row;
    const notes = [
      stated(positionOf(entry), formatPosition),
      stated(entry.fuelAboardT, (massT) => `Fuel aboard ${massT} t`),
      entry.isAbnormal && 'ABNORMAL OCCURRENCE',
      entry.remarks,
      ...queries.map((query) => `Towplan: ${query}`),
    ];
    return [...entryCells(row, unit), notes.filter(Boolean).join('\n')];
  });
  ruled(pages, columnsIn(unit), ENTRY_WIDTHS_MM, rows);
}

function signature(pages: PdfPages): void {
  pages.keep(14);
  pages.y += 6;
  pages.text('Date ______________________      Master’s signature ________________________________________', {
    colour: INKS.muted,
  });
}

function blankSheet(pages: PdfPages, entryCount: number, unit: ForceUnit): void {
  const columns = columnsIn(unit);
  pages.heading('Entries, twice a day');
  const carried = ['Hours carried forward', ...columns.slice(1).map(() => '')];
  ruled(pages, columns, ENTRY_WIDTHS_MM, [...blankRows(entryCount, columns), carried], BLANK_ROW_MM);
  pages.subheading('Towline inspections, before and after each tow (ISC 4.1.7, 4.1.8)');
  ruled(pages, INSPECTION_COLUMNS, INSPECTION_WIDTHS_MM, blankRows(2, INSPECTION_COLUMNS), 8);
  pages.note('Renew the line at a loss of section above 10 %, a distorted rope or a damaged termination.');
  signature(pages);
}

/** A log that has been begun is followed by a blank sheet, so that it can be carried on by hand. */
export const writeTowingLog: DocumentWriter = (pages, assessment, { atlas }) => {
  const { plan } = assessment;
  const { forceUnit } = pages;
  const isBegun = plan.log.entries.length + plan.log.inspections.length > 0;
  head(pages, assessment);
  if (isBegun) {
    if (plan.log.entries.length > 0) entries(pages, plan, forceUnit);
    pages.table({ ...inspectionsTable(plan), title: 'Towline inspections (ISC 4.1.8)' });
    signature(pages);
    const progress = progressOf(assessment, atlas);
    if (progress) {
      pages.heading('Progress');
      for (const warning of progressWarnings(progress, assessment))
        pages.text(warning, { bold: true, colour: INKS.bad });
      pages.particulars(progressParticulars(progress, assessment));
      pages.table(fixesTable(progress));
    }
    pages.heading('Draft reports (BKI 3.B.5.5)', 50);
    for (const { text } of draftReports(assessment, progress)) {
      pages.keep(50);
      pages.text(text, { sizePt: 8, after: 5 });
    }
    pages.newPage();
  } else {
    // A multiple tow's lines take the room of some entries.
    blankSheet(pages, Math.max(1, 8 - 2 * rigsOf(plan).length), forceUnit);
    pages.newPage();
  }
  blankSheet(pages, 12, forceUnit);
  return { title: 'Towing Log' };
};
