import { readCargoList } from '../../planning-core/cargo/cargo-list.ts';
import { readFleetList } from '../../planning-core/fleet/fleet-list.ts';
import { decodeText } from '../../planning-core/formats/decode-text.ts';
import { readEscortRuns, readHullForces } from '../../planning-core/formats/escort-records.ts';
import { leverFileText } from '../../planning-core/formats/lever-file.ts';
import { pullLogTables } from '../../planning-core/formats/pull-log-table.ts';
import { readPullLog } from '../../planning-core/formats/pull-log.ts';
import { readResponseFile } from '../../planning-core/formats/response-table.ts';
import { openRouteFile, routesIn } from '../../planning-core/formats/route-file.ts';
import { readWeatherFile } from '../../planning-core/formats/weather-file.ts';
import { readWorldPortIndex } from '../../planning-core/formats/world-port-index.ts';
import { InputError } from '../../planning-core/input-error.ts';
import { readEntry } from '../../planning-core/plan/field-text.ts';
import { fieldAt } from '../../planning-core/plan/fields.ts';
import { planSchema } from '../../planning-core/plan/plan-schema.ts';

export function typedInto(path, text) {
  const { value, error } = readEntry(fieldAt(planSchema, path), text, 'kN');
  if (error !== undefined) throw new InputError(error);
  return value;
}

async function weather(content) {
  const { scatter, record } = await readWeatherFile(content);
  return scatter ?? record.points;
}

/** For each table in test/fixtures/tables: from a file's bytes to what it holds, or else an InputError. */
export const READERS = {
  waypoints: async (content) => routesIn(await openRouteFile(content)).routes.map((route) => ({ ...route, name: '' })),
  series: weather,
  scatter: weather,
  levers: async (content) => typedInto('stability.gzTable', await leverFileText(content)),
  responses: (content) => readResponseFile(content, 'beam'),
  escort: readEscortRuns,
  hull: readHullForces,
  'pull-log': async (content) => {
    const { readings, question } = readPullLog(await pullLogTables(content), {});
    if (question) throw new InputError(question);
    return readings;
  },
  cargo: async (content) => {
    const { items, faults } = readCargoList(decodeText(content));
    if (faults.length > 0) throw new InputError(faults.join(' '));
    return items;
  },
  fleet: async (content) => (await readFleetList(content)).tugs,
  curve: async (content) => typedInto('tug.pullCurve', decodeText(content)),
  ports: async (content) => readWorldPortIndex(content).ports,
};
