/** What a user types is never taken for markup, a formula or a drawing command. */
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { loadFonts } from '../../data/node-files.ts';
import { renderDocument } from '../../planning-core/documents/render.ts';
import { readRouteFile } from '../../planning-core/formats/route-file.ts';
import { ROUTE_FORMATS, writeRoute } from '../../planning-core/formats/route-writers.ts';
import { logCsv } from '../../planning-core/log/log-csv.ts';
import { errorRow, portfolioCsv, portfolioRow } from '../../planning-core/review/portfolio.ts';
import { pdfPages } from '../support/pdf-text.ts';
import { assessed, atlas, barge } from '../support/plans.ts';

const MARKUP = `</name><b a="1">&amp;']]>`;
const FORMULAS = ['=1+1', ' @SUM(A1)', '+1', '-1+1', 'a;=1+1', 'a\n=1+1', 'a\t=1+1', 'a;"=1+1', '＝1+1'];
const routeNamed = (name) => ({ name, waypoints: [1, 2].map((lat) => ({ name, lat, lon: 3, legType: 'rhumb' })) });

it.each(ROUTE_FORMATS)('reads back a name full of markup from %s', (format) => {
  const { content } = writeRoute(routeNamed(MARKUP), format);
  expect(readRouteFile(content).routes[0].waypoints.map(({ name }) => name)).toEqual([MARKUP, MARKUP]);
});

it.each(FORMULAS)('leaves no formula in any CSV for %j, whatever separator a spreadsheet expects', (text) => {
  const plan = barge({ title: text, 'tow.name': text, 'tug.name': text, 'log.entries': [{ id: 'e1', remarks: text }] });
  const files = [
    writeRoute(routeNamed(text), 'csv').content,
    logCsv(plan),
    portfolioCsv([portfolioRow(text, assessed(plan)), errorRow(text, text)]),
  ];
  for (const file of files) {
    expect(file).toMatch(/1|SUM/);
    const cells = [...Papa.parse(file, { delimiter: ',' }).data.flat(), ...file.split(/[;\t\n]/)];
    expect(cells.filter((cell) => /^[\s"]*[=+\-@＝]/.test(cell) && Number.isNaN(Number(cell)))).toEqual([]);
  }
});

it('prints PDF syntax as it was typed', async () => {
  const name = String.raw`A) Tj \( /JavaScript <b>`;
  const plan = barge({ title: name, 'tow.name': name, 'route.waypoints.w1.name': name });
  const stamp = { nowMs: Date.UTC(2027, 0, 5), programVersion: '1.2.3' };
  const { bytes } = renderDocument('certificate', assessed(plan), atlas, await loadFonts(plan), stamp);
  expect((await pdfPages(bytes)).join(' ')).toContain(name);
});
