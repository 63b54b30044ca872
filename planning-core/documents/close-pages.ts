import type { Particular } from '../tables/particulars.ts';
import type { Table } from '../tables/table.ts';
import { isShortColumn, particularsGrid, type Grid, type GridColumn } from './pdf-grid.ts';
import { TEXT_WIDTH } from './pdf-operators.ts';
import type { PdfPages } from './pdf-pages.ts';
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

  private grid(grid: Grid): void {
    const { sizePt, paddingMm } = this.setting;
    this.pages.grid({ ...grid, sizePt, padding: { aboveMm: paddingMm, sideMm: 1.2 } });
    this.pages.y -= 1.5;
  }

  table({ title, columns, rows, note }: Table, hasEvenColumns = false): void {
    if (rows.length === 0) return;
    this.heading(title);
    const sizeOf = (index: number): GridColumn => {
      if (hasEvenColumns) return { widthMm: TEXT_WIDTH / columns.length };
      return index > 0 && isShortColumn(rows, index) ? { widthMm: 'unbroken' } : { leastMm: 38 };
    };
    this.grid({
      columns: columns.map((column, index) => ({ ...column, ...sizeOf(index) })),
      rows,
      alarming: ALARMING_CELL,
    });
    if (note) this.note(note);
  }

  particulars(items: readonly Particular[]): void {
    this.grid(particularsGrid(items, LABEL_MM));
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
