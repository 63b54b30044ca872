import { withValueAt } from './paths.ts';
import type { Plan } from './plan-schema.ts';

const SOURCE_LENGTH = 300;

/** A new log, or none. Times within the old one mean nothing in it, so they go, and the run is the whole log. */
export function withPullLog(
  plan: Plan,
  log: { source: string; readings: string; durationMin: number } | undefined,
): Plan {
  const changes = {
    log: log && { source: log.source.slice(0, SOURCE_LENGTH), readings: log.readings },
    fromMin: log && 0,
    toMin: log?.durationMin,
    overloadRun: undefined,
    overloadFromMin: undefined,
    overloadToMin: undefined,
  };
  return Object.entries(changes).reduce((next, [key, value]) => withValueAt(next, `tug.pullTest.${key}`, value), plan);
}
