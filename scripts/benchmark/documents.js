// The towing plan: what a user of the app waits for, the same work in Node, and the whole command around it.
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { greatest, max } from 'd3-array';
import { loadAtlas } from '../../dist/data/index.js';
import { loadFonts } from '../../dist/data/node-files.js';
import { writePlan } from '../../dist/planning-core/plan/plan-file.js';
import { timePdfInApp } from './in-app.js';
import { callAfresh, COMMAND, inOwnProcess, inTemporaryFolder, shown } from './measure.js';
import { assessedForScreen } from './on-screen.js';
import { example, EXAMPLES, loadedBarge, TOWS } from './plans.js';

const TARGET = { seconds: 2, MB: 2 };
const LARGE = '200 waypoints and 20 cargo items';

const planNamed = (name) => (name === LARGE ? loadedBarge(TOWS.BKI) : example(name));

/** The app's work, from unbundled modules: the plan is assessed already, and nothing of the PDF's is loaded. */
export async function timePdf(name) {
  const [plan, atlas] = [planNamed(name), await loadAtlas()];
  const { assessment } = assessedForScreen(plan, atlas);
  const startMs = performance.now();
  const { renderDocument } = await import('../../dist/planning-core/documents/render.js');
  renderDocument('plan', assessment, atlas, await loadFonts(plan), { nowMs: 0, programVersion: '0' });
  return { seconds: (performance.now() - startMs) / 1000 };
}

function timeCommand(name, folder) {
  const [input, output] = [join(folder, 'plan.towplan.json'), join(folder, 'plan.pdf')];
  writeFileSync(input, writePlan(planNamed(name)));
  const { ms } = inOwnProcess(COMMAND, ['report', input, '-o', output]);
  return { seconds: ms / 1000, MB: statSync(output).size / 1e6 };
}

export async function measure() {
  const runs = [];
  for (const name of [...EXAMPLES, LARGE]) {
    runs.push({
      name,
      pdf: await timePdfInApp(planNamed(name)),
      inNode: callAfresh(import.meta.url, 'timePdf', name),
      command: inTemporaryFolder((folder) => timeCommand(name, folder)),
    });
  }
  const {
    name,
    pdf: { seconds },
  } = greatest(runs, ({ pdf }) => pdf.seconds);
  const MB = max(runs, ({ pdf, command }) => Math.max(pdf.MB, command.MB));
  return {
    details: runs.map(({ name, pdf, inNode, command }) => ({
      'Towing plan': name,
      'In the app, s': shown(pdf.seconds),
      MB: shown(pdf.MB),
      'The same in Node, s': shown(inNode.seconds),
      'All of `towplan report`, s': shown(command.seconds),
    })),
    rows: [
      {
        work: 'Towing plan PDF, in the app',
        measured: `${shown(seconds)} s at most (${name}), ${shown(MB)} MB`,
        target: `${TARGET.seconds} s, ${TARGET.MB} MB`,
        holds: seconds <= TARGET.seconds && MB <= TARGET.MB,
      },
    ],
  };
}
