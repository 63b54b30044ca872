import type * as z from 'zod';
import { atPlace, InputError } from '../input-error.ts';
import { fieldAt } from '../plan/fields.ts';
import {
  escortRunSchema,
  escortRunsSchema,
  hullForceSchema,
  hullForcesSchema,
  type EscortRun,
  type HullForce,
} from '../plan/tug-escort-schema.ts';
import { lowerFirst } from '../text/format.ts';
import { RADIANS_PER_DEGREE } from '../units.ts';
import type { TextRow } from './text-table.ts';
import { readTitledRows, rowsWithTitles, type TitledColumn, type TitledRow } from './titled-columns.ts';

const FORCE = { unit: 'kN', needsUnit: true } as const;

type RunKey = keyof EscortRun | 'steeringKN' | 'brakingKN';

const RUN_COLUMNS: TitledColumn<RunKey>[] = [
  { key: 'heelingMomentKNm', name: 'heeling moment', title: /^(heel.*)?moment/, unit: 'kN·m', needsUnit: true },
  { key: 'heelDeg', name: 'heel', title: /^(?!.*(arm|lever)).*\bheel/, unit: '°' },
  { key: 'driftDeg', name: 'drift angle', title: /drift|yaw angle|^beta|^β/, unit: '°' },
  { key: 'elevationDeg', name: 'elevation', title: /elevation|vertical.*angle|angle.*(above|vertical)/, unit: '°' },
  { key: 'towlineDeg', name: 'towline angle', title: /(line|rope).*(angle|deg|°)|^alpha|^α/, unit: '°' },
  { key: 'steeringKN', name: 'steering force', title: /^steering(?!.*angle)|^fs\b/, ...FORCE },
  { key: 'brakingKN', name: 'braking force', title: /^braking|^fb\b/, ...FORCE },
  { key: 'towlineKN', name: 'towline force', title: /tension|(line|rope)\b(?!.*(length|speed))|^ft\b/, ...FORCE },
  {
    key: 'speedKnots',
    name: 'speed',
    title: /^(?!.*(wind|current|ground|gps|rpm|engine|line|winch)).*speed|^v\b|^stw\b/,
    unit: 'kn',
  },
];

const HULL_COLUMNS: TitledColumn<keyof HullForce>[] = [
  { key: 'driftDeg', name: 'drift angle', title: /drift|angle|^beta|^β/, unit: '°' },
  { key: 'centreM', name: 'centre of pressure', title: /cent(re|er)|^x?cp\b/, unit: 'm', needsUnit: true },
  { key: 'lift', name: 'lift coefficient', title: /lift|^cl\b/, unit: '' },
  { key: 'drag', name: 'drag coefficient', title: /drag|^cd\b/, unit: '' },
];

function checked<Schema extends z.ZodType>(schema: Schema, data: unknown, whole: string): z.output<Schema> {
  const result = schema.safeParse(data, { reportInput: true });
  if (result.success) return result.data;
  const [{ path, input, message } = { path: [], input: undefined, message: '' }] = result.error.issues;
  const name = path.length > 0 ? lowerFirst(fieldAt(schema, path.join('.')).label) : whole;
  throw new InputError(`the ${name} ${input === undefined ? 'is missing' : message}`);
}

/** Port and starboard are alike, so signs are dropped, except that of a braking force. */
function runOf({ brakingKN, ...signed }: TitledRow<RunKey>['values']): EscortRun {
  const sizes: typeof signed = Object.fromEntries(Object.entries(signed).map(([key, value]) => [key, Math.abs(value)]));
  const { steeringKN, ...run } = sizes;
  const isPolar = run.towlineKN !== undefined && run.towlineDeg !== undefined;
  if (isPolar || steeringKN === undefined || brakingKN === undefined) return checked(escortRunSchema, run, 'run');
  if (brakingKN < 0) throw new InputError('the braking force is negative: give the towline’s force and angle instead');
  const levelKN = Math.hypot(steeringKN, brakingKN);
  const towlineKN = Number((levelKN / Math.cos((run.elevationDeg ?? 0) * RADIANS_PER_DEGREE)).toFixed(3));
  const towlineDeg = Number((Math.atan2(steeringKN, brakingKN) / RADIANS_PER_DEGREE).toFixed(3));
  return checked(escortRunSchema, { ...run, towlineKN, towlineDeg }, 'run');
}

/** Records belong to one GZ curve, so those of two conditions must not be pooled. */
function refuseMixedConditions(rows: TextRow[]): void {
  for (const [index, { cells }] of rows.entries()) {
    const column =
      cells.length > 2 ? cells.findIndex((cell) => /^(load(ing)?\W*)?condition$|^loading$/i.test(cell)) : -1;
    if (column >= 0 && new Set(rows.slice(index + 1).flatMap((row) => row.cells[column] || [])).size > 1)
      throw new InputError('the table holds more than one loading condition: import each into its own');
  }
}

/** The steady runs of one loading condition, from pasted text or a text, CSV or .xlsx file. */
export async function readEscortRuns(content: Uint8Array | string): Promise<EscortRun[]> {
  const rows = await rowsWithTitles(content, RUN_COLUMNS);
  refuseMixedConditions(rows);
  const runs = readTitledRows(rows, RUN_COLUMNS).map(({ number, values }) =>
    atPlace(`row ${number}`, () => runOf(values)),
  );
  return checked(escortRunsSchema, runs, 'table');
}

export async function readHullForces(content: Uint8Array | string): Promise<HullForce[]> {
  const forces = readTitledRows(await rowsWithTitles(content, HULL_COLUMNS), HULL_COLUMNS).map(({ number, values }) =>
    atPlace(`row ${number}`, () => checked(hullForceSchema, values, 'row')),
  );
  return checked(hullForcesSchema, forces, 'table');
}
