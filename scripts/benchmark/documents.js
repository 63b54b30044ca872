// The towing plan: the making of the PDF, which is what the app waits for, and the whole command around it.
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { greatest, max } from 'd3-array';
import { loadAtlas } from '../../dist/data/index.js';
import { loadFonts } from '../../dist/data/node-files.js';
import { writePlan } from '../../dist/planning-core/plan/plan-file.js';
import { callAfresh, COMMAND, inOwnProcess, inTemporaryFolder, shown } from './measure.js';
import { assessedForScreen } from './on-screen.js';
import { example, EXAMPLES, loadedBarge, TOWS } from './plans.js';

const TARGET = { seconds: 2, MB: 2 };
const LARGE = '200 waypoints and 20 cargo items';

const planNamed = (name) => (name === LARGE ? loadedBarge(TOWS.BKI) : example(name));

/** As in the app: the plan is assessed already, nothing of the PDF's is loaded, and jsPDF packs the streams. */
export async function timePdf(name) {
  const [plan, atlas] = [planNamed(name), await loadAtlas()];
  const { assessment } = assessedForScreen(plan, atlas);
  const startMs = performance.now();
  const { renderDocument } = await import('../../dist/planning-core/documents/render.js');
  const { bytes } = renderDocument('plan', assessment, atlas, await loadFonts(plan), { nowMs: 0, programVersion: '0' });
  return { seconds: (performance.now() - startMs) / 1000, MB: bytes.length / 1e6 };
}

function timeCommand(name, folder) {
  const [input, output] = [join(folder, 'plan.towplan.json'), join(folder, 'plan.pdf')];
  writeFileSync(input, writePlan(planNamed(name)));
  const { ms } = inOwnProcess(COMMAND, ['report', input, '-o', output]);
  return { seconds: ms / 1000, MB: statSync(output).size / 1e6 };
}

export function measure() {
  const runs = inTemporaryFolder((folder) =>
    [...EXAMPLES, LARGE].map((name) => ({
      name,
      pdf: callAfresh(import.meta.url, 'timePdf', name),
      command: timeCommand(name, folder),
    })),
  );
  const {
    name,
    pdf: { seconds },
  } = greatest(runs, ({ pdf }) => pdf.seconds);
  const MB = max(runs, ({ pdf, command }) => Math.max(pdf.MB, command.MB));
  return {
    details: runs.map(({ name, pdf, command }) => ({
      'Towing plan': name,
      'The PDF, s': shown(pdf.seconds),
      MB: shown(pdf.MB),
      'All of `towplan report`, s': shown(command.seconds),
    })),
    rows: [
      {
        work: 'Towing plan PDF, from an assessed plan',
        measured: `${shown(seconds)} s at most (${name}), ${shown(MB)} MB`,
        target: `${TARGET.seconds} s, ${TARGET.MB} MB`,
        holds: seconds <= TARGET.seconds && MB <= TARGET.MB,
      },
    ],
  };
}
