// `towplan assess` on a folder of plans, timed from the start of its process to the end.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { range } from 'd3-array';
import { writePlan } from '../../dist/planning-core/plan/plan-file.js';
import { COMMAND, inOwnProcess, inTemporaryFolder, shown } from './measure.js';
import { example, EXAMPLES, varied } from './plans.js';

const TARGET = { seconds: 10, MB: 400 };
const PLANS = 100;

function assessMany(folder) {
  for (const index of range(PLANS)) {
    const plan = varied(example(EXAMPLES[index % EXAMPLES.length]), index);
    writeFileSync(join(folder, `${index}.towplan.json`), writePlan(plan));
  }
  return [[], ['--csv', '-']].map((flags) => inOwnProcess(COMMAND, ['assess', folder, ...flags], [0, 1]));
}

export function measure() {
  const [{ printed, ms, cpuMs, peakMB }, asCsv] = inTemporaryFolder(assessMany);
  const verdicts = printed.match(/^ {2}SHA-256 /gm)?.length;
  if (verdicts !== PLANS) throw new Error(`towplan assess gave ${verdicts} verdicts for ${PLANS} plans`);
  return {
    rows: [
      {
        work: `\`towplan assess\`, ${PLANS} plans`,
        measured: `${shown(ms / 1000)} s (CPU ${shown(cpuMs / 1000)} s), ${shown(peakMB)} MB; with \`--csv\` ${shown(asCsv.ms / 1000)} s, ${shown(asCsv.peakMB)} MB`,
        target: `${TARGET.seconds} s, ${TARGET.MB} MB`,
        holds: ms / 1000 <= TARGET.seconds && peakMB <= TARGET.MB,
      },
    ],
  };
}
