// The command's own function, run in this process: thirty starts of Node would take minutes.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { getDocumentProxy } from 'unpdf';
import { afterAll, afterEach, expect, it, vi } from 'vitest';
import { reportCommand } from '../../cli/report.ts';
import { complain } from '../../cli/output.ts';
import { writePlan } from '../../planning-core/plan/plan-file.ts';
import { barge, EXAMPLE_NAMES, examplePath } from '../support/plans.ts';

vi.mock('../../cli/output.ts');
vi.mock('../../data/index.ts', async (original) => {
  const atlas = await (await original()).loadAtlas();
  return { loadAtlas: async () => atlas };
});

const folder = mkdtempSync(join(tmpdir(), 'towplan-'));
const output = join(folder, 'out.pdf');
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.clearAllMocks());

const TITLES = {
  plan: /^Towing Plan/,
  certificate: /Certificate of (Fitness for Towage|Conveyance)/,
  survey: /Survey Report/,
  review: /^Review/,
  log: /^Towing Log/,
};

it.each(EXAMPLE_NAMES)(
  'prints the five documents of %s',
  async (name) => {
    for (const [document, title] of Object.entries(TITLES)) {
      await reportCommand(examplePath(name), { document, output });
      const bytes = readFileSync(output);
      expect(bytes.length).toBeLessThan(2e6);
      const pdf = await getDocumentProxy(new Uint8Array(bytes));
      const { items } = await (await pdf.getPage(1)).getTextContent();
      const text = items.map(({ str }) => str).join(' ');
      expect(text.trim()).toMatch(title);
      expect(text).toContain(`Page 1 of ${pdf.numPages}`);
      if (document === 'review') expect(pdf.numPages).toBeLessThanOrEqual(2);
      if (document === 'plan') expect(text).toContain('Appendix B');
    }
    expect(complain).not.toHaveBeenCalled();
  },
  180_000,
);

it('names on standard error each character that has no glyph', async () => {
  const path = join(folder, 'plan.json');
  writeFileSync(path, writePlan(barge({ 'tug.name': '해 🚢' })));
  await reportCommand(path, { document: 'log', output });
  expect(complain.mock.calls).toMatchObject([{ 0: expect.stringContaining('해 as [U+D574], 🚢 as [U+1F6A2]') }]);
});
