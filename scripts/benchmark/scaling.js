// Ten times the work. The costs of starting are left out, since they would flatter every ratio.
import { max, range } from 'd3-array';
import { loadAtlas } from '../../dist/data/index.js';
import { assess } from '../../dist/planning-core/assessment/assess.js';
import { replay } from '../../dist/planning-core/replay/replay.js';
import { replaySetup } from '../../dist/planning-core/replay/setup.js';
import { withHistory } from '../../dist/planning-core/weather/statistics.js';
import { madeUpHistory } from './history.js';
import { callAfresh, median, shown, timed } from './measure.js';
import { assessedForScreen } from './on-screen.js';
import { example, loadedBarge, TOWS, varied } from './plans.js';

const TARGET_RATIO = 12;
const RUNS = 3;

function heldMB() {
  // Buffers are freed a collection later than their owners.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

/** `inputFor` gives a new input for each run. The memory is what an input, its result and all that is remembered hold. */
function cost(runs, inputFor, work) {
  const beforeMB = heldMB();
  const done = range(1, runs + 1).map((run) => {
    const input = inputFor(run);
    return { input, ...timed(() => work(input)) };
  });
  return {
    heldMB: (heldMB() - beforeMB) / runs,
    ms: median(done, ({ ms }) => ms),
    peakMB: (process.resourceUsage().maxRSS * 1024) / 1e6,
  };
}

export async function assessing(sizes, isRouteNew) {
  const atlas = await loadAtlas();
  const [usual, plan] = [loadedBarge(TOWS.BKI), loadedBarge(TOWS.BKI, sizes)];
  const another = (from, run) => ({ ...varied(from, run), ...(!isRouteNew && { route: from.route }) });
  for (const run of range(1, RUNS + 1)) assessedForScreen(another(usual, -run), atlas);
  return cost(
    RUNS,
    (run) => another(plan, run),
    (input) => assessedForScreen(input, atlas),
  );
}

export async function replaying(years) {
  const atlas = await loadAtlas();
  const plan = example('dead-ship-rotterdam-aliaga');
  const { passage } = assess(plan, atlas);
  const work = (record) => replay(replaySetup(assess(withHistory(plan, record), atlas)), record, 'made-up');
  work(madeUpHistory(passage, 1));
  return cost(1, () => madeUpHistory(passage, years), work);
}

const CASES = [
  ['waypoints', 200, (waypoints) => ['assessing', { waypoints }, true]],
  ['cargo items', 20, (cargo) => ['assessing', { cargo }, false]],
  ['years of history', 2, (years) => ['replaying', years]],
];

export function measure() {
  const cases = CASES.map(([noun, count, call]) => {
    const [small, large] = [count, 10 * count].map((size) => callAfresh(import.meta.url, ...call(size)));
    const memory = Math.max(large.heldMB / small.heldMB, large.peakMB / small.peakMB);
    return { noun, count, small, large, time: large.ms / small.ms, memory };
  });
  return {
    details: cases.map(({ noun, count, small, large }) => ({
      'Ten times': `${count} → ${shown(10 * count)} ${noun}`,
      'Time, ms': `${shown(small.ms)} → ${shown(large.ms)}`,
      'Memory held, MB': `${shown(small.heldMB)} → ${shown(large.heldMB)}`,
      'Peak of the process, MB': `${shown(small.peakMB)} → ${shown(large.peakMB)}`,
    })),
    rows: cases.map(({ noun, time, memory }) => ({
      work: `Ten times the ${noun}`,
      measured: `${time.toFixed(1)} × the time, ${memory.toFixed(1)} × the memory`,
      target: `${TARGET_RATIO} ×`,
      holds: max([time, memory]) <= TARGET_RATIO,
    })),
  };
}
