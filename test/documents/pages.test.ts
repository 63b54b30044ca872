import { deflateSync } from 'node:zlib';
import { range } from 'd3-array';
import { expect, it } from 'vitest';
import { loadFonts } from '../../data/node-files.ts';
import { labelledBlock } from '../../planning-core/documents/labelled-block.ts';
import { brokenIntoLines } from '../../planning-core/documents/line-breaks.ts';
import { pdfBytes } from '../../planning-core/documents/pdf-bytes.ts';
import { PAGE } from '../../planning-core/documents/pdf-operators.ts';
import { PdfPages } from '../../planning-core/documents/pdf-pages.ts';
import { newPlan } from '../../planning-core/plan/new-plan.ts';
import { figures, words } from '../../planning-core/tables/table.ts';
import { pdfPages } from '../support/pdf-text.ts';

const fonts = await loadFonts(newPlan());
const columns = [words('Item'), figures('Mass')];

function written(write, deflate) {
  const pages = new PdfPages(fonts);
  write(pages);
  return pdfPages(pdfBytes(pages.pdf, deflate));
}

it('heads a long table on each page, and loses no row, nor a line of one that is taller than a page', async () => {
  const items = range(260).map((index) => `item${index}`);
  const rows = [...items.slice(0, 70), items.slice(70, 250).join('\n'), ...items.slice(250)].map((text) => [text, '1']);
  const pages = await written((flow) => flow.table({ title: '', columns, rows }));
  expect(pages.length).toBeGreaterThan(3);
  for (const page of pages) expect(page).toMatch(/^\s*Item Mass item/);
  expect(pages.join(' ').match(/item\d+/g)).toEqual(items);
});

it('leaves no title or head behind when the first row goes to the next page', async () => {
  const pages = await written((flow) => {
    flow.y = PAGE.height - PAGE.bottom - 30;
    flow.table({ title: 'Cargo', columns, rows: [['crate\n'.repeat(12), '1']] });
  });
  expect(pages.map((page) => page.trim().slice(0, 21))).toEqual(['', 'Cargo Item Mass crate']);
});

it('prints every Latin letter and sign, whichever deflate packs the page', async () => {
  // Among their glyphs' numbers are the bytes that a PDF's string must escape.
  const text = String.fromCharCode(...range(0x21, 0x7f), ...range(0xc0, 0x130));
  const native = (stream) => deflateSync(Buffer.from(stream, 'latin1')).toString('latin1');
  for (const deflate of [native, undefined]) {
    const [page] = await written((flow) => flow.text(text), deflate);
    expect(page.replaceAll(' ', '')).toBe(text);
  }
});

it('names a block of working again on each page that it runs on to', async () => {
  const results = range(100).map((index) => `F${index}`);
  const pages = await written((flow) => labelledBlock(flow, 'A1. Pull', [['Forces', results.join('\n')]]));
  expect(pages).toEqual([
    expect.stringMatching(/^A1. Pull Forces F0 /),
    expect.stringMatching(/^A1. Pull \(continued\) F/),
  ]);
  expect(pages.join(' ').match(/F\d+/g)).toEqual(results);
});

it.each([
  ['stops at Hs 5 m, so go', ['stops at Hs', '5 m, so go']],
  ['stops at Hs 5 men go', ['stops at Hs 5', 'men go']],
  ['1234567890123 m', ['1234567890123', 'm']],
  ['a bcdefghijklmnopq r', ['a bcdefghijkl', 'mnopq r']],
])('breaks “%s” into lines of 13 letters', (text, lines) => {
  expect(brokenIntoLines(text, ({ length }) => length, 13)).toEqual(lines);
});
