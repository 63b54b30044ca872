/** A .towhist file is a zip: towhist.json, and for each point and quantity its samples as little-endian float32. */
import { strToU8, zipSync } from 'fflate';
import * as z from 'zod';
import { InputError, atPlace } from '../../input-error.ts';
import { checkSampleCount, LIMITS } from '../../limits.ts';
import { sumOf } from '../../numeric.ts';
import { latitude, longitude, prose } from '../../plan/field-types.ts';
import { bytesOf, recordIdOf } from '../../weather/record-id.ts';
import { QUANTITIES, sampleCount, type Quantity, type WeatherRecord } from '../../weather/series.ts';
import { readJson } from '../json.ts';
import { holdsEntry, unzipEntries } from '../zip.ts';

export const RECORD_EXTENSION = '.towhist';
const INDEX = 'towhist.json';
const VERSION = 1;
const DAMAGED = 'the history file is damaged';

const pointSchema = z.object({
  position: z.object({ lat: latitude(), lon: longitude() }).optional(),
  startMs: z.number().min(Date.UTC(1800, 0)).max(Date.UTC(2200, 0)),
  stepHours: z.number().min(0.01).max(24),
  count: z.int().min(0),
  quantities: z.array(z.enum(QUANTITIES)),
});

const indexSchema = z.object({
  version: z.literal(VERSION),
  recordId: z.string(),
  source: prose('Source'),
  notes: z.array(prose('Note')),
  points: z.array(pointSchema),
});

const entryName = (pointIndex: number, quantity: Quantity): string => `${pointIndex}/${quantity}.f32`;

/** Nothing is rounded, so the record read back has the same id and gives the same replay. */
export function writeRecordFile(record: WeatherRecord): Uint8Array {
  const entries: Record<string, Uint8Array> = {};
  const points = record.points.map((series, index) => {
    const { position, startMs, stepHours, values } = series;
    const quantities = QUANTITIES.filter((quantity) => values[quantity]);
    for (const quantity of quantities) {
      entries[entryName(index, quantity)] = bytesOf(values[quantity] ?? new Float32Array());
    }
    return { position, startMs, stepHours, count: sampleCount(series), quantities };
  });
  const index = { version: VERSION, recordId: recordIdOf(record), source: record.source, notes: record.notes, points };
  return zipSync({ [INDEX]: strToU8(JSON.stringify(index)), ...entries }, { level: 3, mtime: '2000-01-02' });
}

const indexEntry = (content: Uint8Array): Uint8Array | undefined =>
  unzipEntries(content, (name) => name === INDEX)[0]?.[1];

export const isRecordFile = (content: Uint8Array): boolean => holdsEntry(content, INDEX);

function readIndex(content: Uint8Array): z.infer<typeof indexSchema> {
  const data = atPlace(DAMAGED, () => readJson(indexEntry(content) ?? ''));
  const version = z.object({ version: z.number() }).safeParse(data).data?.version ?? VERSION;
  if (version > VERSION) {
    throw new InputError(`the history file is of version ${version}, from a later Towplan: update to read it`);
  }
  const { data: index, error } = indexSchema.safeParse(data);
  if (!index) throw new InputError(`${DAMAGED}: ${error.issues[0]?.path.join('.') ?? ''} is wrong in ${INDEX}`);
  return index;
}

export function readRecordFile(content: Uint8Array): WeatherRecord {
  const { recordId, source, notes, points } = readIndex(content);
  checkSampleCount(sumOf(points, ({ count, quantities }) => count * quantities.length));
  const sizes = new Map(
    points.flatMap(({ count, quantities }, index) =>
      quantities.map((quantity) => [entryName(index, quantity), count * Float32Array.BYTES_PER_ELEMENT] as const),
    ),
  );
  const mostMB = (LIMITS.samples * Float32Array.BYTES_PER_ELEMENT) / 1e6;
  const entries = new Map(atPlace(DAMAGED, () => unzipEntries(content, (name) => sizes.has(name), mostMB)));
  const samplesAt = (name: string): Float32Array => {
    const bytes = entries.get(name);
    if (!bytes || bytes.length !== sizes.get(name)) throw new InputError(`${DAMAGED}: ${name} is missing or cut short`);
    return new Float32Array(new Uint8Array(bytes).buffer);
  };
  const record = {
    source,
    notes,
    points: points.map(({ position, startMs, stepHours, quantities }, index) => ({
      position,
      startMs,
      stepHours,
      values: Object.fromEntries(quantities.map((quantity) => [quantity, samplesAt(entryName(index, quantity))])),
    })),
  };
  if (recordIdOf(record) !== recordId) throw new InputError(`${DAMAGED}: its samples are not those that were saved`);
  return record;
}
