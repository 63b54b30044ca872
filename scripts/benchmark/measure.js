import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export { median } from 'd3-array';

export const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

export const COMMAND = pathOf('../../dist/cli/towplan.js');

export function inTemporaryFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'towplan-benchmark-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** CPU time includes the compiler's and the collector's threads. */
export function timed(work) {
  const [startMs, startCpu] = [performance.now(), process.cpuUsage()];
  const result = work();
  const ms = performance.now() - startMs;
  const { user, system } = process.cpuUsage(startCpu);
  return { result, ms, cpuMs: (user + system) / 1000 };
}

/** Runs a script in a new process, and gives what it printed with that process's time and its peak memory. */
export function inOwnProcess(script, args, allowedStatuses = [0]) {
  const flags = ['--expose-gc', '--import', new URL('report-usage.js', import.meta.url).href];
  const { result, ms } = timed(() =>
    spawnSync(process.execPath, [...flags, script, ...args], {
      stdio: ['ignore', 'pipe', 'inherit', 'pipe'],
      encoding: 'utf8',
      maxBuffer: Infinity,
    }),
  );
  if (!allowedStatuses.includes(result.status)) throw new Error(`${script} ${args[0]} ended with ${result.status}`);
  return { printed: result.stdout, ms, ...JSON.parse(result.output[3]) };
}

/** Calls an export of one of these modules in a new process, so that nothing is remembered or compiled yet. */
export const callAfresh = (moduleUrl, name, ...args) =>
  JSON.parse(inOwnProcess(pathOf('call.js'), [moduleUrl, name, JSON.stringify(args)]).printed);

export const shown = (value) => value.toLocaleString('en-GB', { maximumSignificantDigits: 3 });

export const clockAndCpu = ({ ms, cpuMs }) => `${shown(ms)} (${shown(cpuMs)})`;
