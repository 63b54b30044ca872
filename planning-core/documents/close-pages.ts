import type { RowInput, UserOptions } from 'jspdf-autotable';
import type { Particular } from '../tables/particulars.ts';
import type { Table } from '../tables/table.ts';
import { TEXT_WIDTH, type PdfPages } from './pdf-pages.ts';
import { INKS, NAVY } from './pdf-palette.ts';

interface Setting {
  sizePt: number;
  paddingMm: number;
  /** The items of a list share their lines. */
  runsOn: boolean;
}

const ROOMY: Setting = { sizePt: 8, paddingMm: 0.9, runsOn: false };
const CLOSER: Setting[] = [
  { sizePt: 7.5, paddingMm: 0.6, runsOn: false },
  { sizePt: 7, paddingMm: 0.5, runsOn: false },
  { sizePt: 7, paddingMm: 0.4, runsOn: true },
  { sizePt: 6.5, paddingMm: 0.3, runsOn: true },
];

const LABEL_MM = 25;
const LONGEST_UNBROKEN = 22;
const ALARMING_CELL = /^(Not fit|Incomplete|no headway)$/;

/** The blocks of a short document, in type as close as it takes. */
export class ClosePages {
  readonly pages: PdfPages;
  private readonly setting: Setting;

  constructor(pages: PdfPages, setting: Setting) {
    this.pages = pages;
    this.setting = setting;
  }

  heading(text: string): void {
    this.pages.y += 2 * this.setting.paddingMm;
    this.pages.keep(16);
    this.pages.text(text, { sizePt: this.setting.sizePt + 1.5, bold: true, colour: NAVY, after: 0.4 });
  }

  paragraph(title: string, text: string): void {
    this.heading(title);
    this.pages.text(text, { sizePt: this.setting.sizePt, after: 1 });
  }

  note(text: string): void {
    this.pages.text(text, { sizePt: this.setting.sizePt - 0.5, colour: INKS.muted, after: 1 });
  }

  /** One that `standsOut` keeps a line for each item, however close the type. */
  list(title: string, items: readonly string[], standsOut: boolean): void {
    const { pages } = this;
    const { sizePt, runsOn } = this.setting;
    if (runsOn && !standsOut) {
      this.paragraph(title, items.map((item) => `• ${item}`).join('  '));
      return;
    }
    this.heading(title);
    for (const item of items) {
      pages.keep(sizePt / 2);
      const top = pages.y;
      pages.text('•', { sizePt, colour: INKS.muted });
      pages.y = top;
      pages.text(item, { sizePt, indent: 3, after: 0.2 });
    }
    pages.y += 0.8;
  }

  private grid(options: UserOptions): void {
    const { sizePt, paddingMm } = this.setting;
    const cellPadding = { top: paddingMm, bottom: paddingMm, left: 1.2, right: 1.2 };
    this.pages.grid({ ...options, styles: { fontSize: sizePt, cellPadding } });
    this.pages.y -= 1.5;
  }

  table({ title, columns, rows, note }: Table, hasEvenColumns = false): void {
    if (rows.length === 0) return;
    this.heading(title);
    const cells = (texts: string[]): RowInput =>
      texts.map((text, index) => ({
        content: text,
        styles: {
          halign: columns[index]?.align ?? 'left',
          ...(ALARMING_CELL.test(text) && ({ textColor: INKS.bad, fontStyle: 'bold' } as const)),
        },
      }));
    const isShort = (index: number): boolean => rows.every((row) => (row[index]?.length ?? 0) <= LONGEST_UNBROKEN);
    const widthOf = (index: number): number | 'wrap' | 'auto' =>
      hasEvenColumns ? TEXT_WIDTH / columns.length : index > 0 && isShort(index) ? 'wrap' : 'auto';
    this.grid({
      head: [cells(columns.map(({ label }) => label))],
      body: rows.map(cells),
      columnStyles: Object.fromEntries(
        columns.map((_, index) => [
          index,
          { cellWidth: widthOf(index), ...(widthOf(index) === 'auto' && { minCellWidth: 38 }) },
        ]),
      ),
    });
    if (note) this.note(note);
  }

  /** Labels and values, in two columns read downwards. */
  particulars(items: readonly Particular[]): void {
    const half = Math.ceil(items.length / 2);
    const body = items.slice(0, half).map((left, index) => [...left, ...(items[half + index] ?? ['', ''])]);
    const [label, value] = [{ cellWidth: LABEL_MM, textColor: INKS.muted }, { cellWidth: TEXT_WIDTH / 2 - LABEL_MM }];
    this.grid({ body, columnStyles: { 0: label, 1: value, 2: label, 3: value } });
  }
}

/** Writes in the roomiest type that keeps to `mostPages`. Where none does, it runs over: nothing is left out to fit. */
export function fitted(pages: PdfPages, mostPages: number, write: (close: ClosePages) => void): void {
  const { pdf } = pages;
  for (const setting of [ROOMY, ...CLOSER]) {
    write(new ClosePages(pages, setting));
    if (pdf.getNumberOfPages() <= mostPages) return;
    pages.newPage();
    while (pdf.getNumberOfPages() > 1) pdf.deletePage(1);
    pdf.setPage(1);
  }
  write(new ClosePages(pages, ROOMY));
}
