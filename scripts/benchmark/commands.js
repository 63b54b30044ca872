// Whole commands, each timed from the start of its process to the end.
import { mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { greatest, range } from 'd3-array';
import { writePlan } from '../../dist/planning-core/plan/plan-file.js';
import { inOwnProcess, pathOf, shown } from './measure.js';
import { example, EXAMPLES, loadedBarge, TOWS, varied } from './plans.js';

const PDF_TARGET = { seconds: 2, MB: 2 };
const ASSESS_TARGET = { seconds: 10, MB: 400 };
const PLANS = 100;
const COMMAND = pathOf('../../dist/cli/towplan.js');

function row(work, { ms, cpuMs, MB }, target) {
  return {
    work,
    measured: `${shown(ms / 1000)} s (CPU ${shown(cpuMs / 1000)} s), ${shown(MB)} MB`,
    target: `${target.seconds} s, ${target.MB} MB`,
    holds: ms / 1000 <= target.seconds && MB <= target.MB,
  };
}

function report(plan, folder) {
  const [input, output] = [join(folder, 'plan.towplan.json'), join(folder, 'plan.pdf')];
  writeFileSync(input, writePlan(plan));
  return { ...inOwnProcess(COMMAND, ['report', input, '-o', output]), MB: statSync(output).size / 1e6 };
}

function assessMany(folder) {
  mkdirSync(folder);
  for (const index of range(PLANS)) {
    const plan = varied(example(EXAMPLES[index % EXAMPLES.length]), index);
    writeFileSync(join(folder, `${index}.towplan.json`), writePlan(plan));
  }
  const run = inOwnProcess(COMMAND, ['assess', folder], [0, 1]);
  const verdicts = run.printed.match(/^ {2}SHA-256 /gm)?.length;
  if (verdicts !== PLANS) throw new Error(`towplan assess gave ${verdicts} verdicts for ${PLANS} plans`);
  return { ...run, MB: run.peakMB };
}

export function measure() {
  const folder = mkdtempSync(join(tmpdir(), 'towplan-benchmark-'));
  try {
    const examples = EXAMPLES.map((name) => report(example(name), folder));
    const worst = { ...greatest(examples, ({ ms }) => ms), MB: Math.max(...examples.map(({ MB }) => MB)) };
    return {
      rows: [
        row('Towing plan PDF by `towplan report`, worst of the examples', worst, PDF_TARGET),
        row('The same with 200 waypoints and 20 cargo items', report(loadedBarge(TOWS.BKI), folder), PDF_TARGET),
        row(`\`towplan assess\`, ${PLANS} plans`, assessMany(join(folder, 'plans')), ASSESS_TARGET),
      ],
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
