import { useCallback, useEffect } from 'react';
import { sumOf } from '../../planning-core/numeric.ts';
import type { Statistics } from '../../planning-core/plan/statistics-schema.ts';
import type { WeatherRecord } from '../../planning-core/weather/series.ts';
import { statisticsOf, withStatistics } from '../../planning-core/weather/statistics.ts';
import { deleteStoredRecord, keptHistories, storeRecord, storedRecord, type KeptHistory } from './history-store.ts';
import { sharedState } from './shared-state.ts';
import { messageOf } from './use-loaded.ts';
import { useWorkspace } from './workspace-context.ts';

interface Held {
  /** Absent where the browser was asked and has none. */
  record?: WeatherRecord;
  /** Why the browser would not store it. */
  refusal?: string;
}

const heldRecords = sharedState<Record<string, Held>>({});
const kept = sharedState<KeptHistory[]>([]);
const loading = new Set<string>();

/** Records are large, so memory keeps only this one and those that the browser refused. */
function hold(recordId: string, held: Held): void {
  const refused = Object.entries(heldRecords.get()).filter(([, { refusal }]) => refusal !== undefined);
  heldRecords.set({ ...Object.fromEntries(refused), [recordId]: held });
}

async function load(recordId: string): Promise<void> {
  if (loading.has(recordId)) return;
  loading.add(recordId);
  const record = await storedRecord(recordId).catch(() => undefined);
  loading.delete(recordId);
  if (!heldRecords.get()[recordId]) hold(recordId, { record });
}

const listKept = async (): Promise<void> => kept.set(await keptHistories().catch(() => []));

const sizeBytes = ({ points }: WeatherRecord): number =>
  sumOf(points, ({ values }) => sumOf(Object.values(values), (samples) => samples.byteLength));

/** Keeps the record that `statistics` were counted from. Where the browser refuses it, it lasts in memory. */
export async function keepHistory(record: WeatherRecord, statistics: Statistics): Promise<void> {
  const { recordId, source, fromUtc, toUtc, points } = statistics;
  const summary = { recordId, source, fromUtc, toUtc, pointCount: points.length, bytes: sizeBytes(record) };
  const refusal = await storeRecord({ ...summary, savedAtMs: Date.now() }, record).then(
    () => undefined,
    (error: unknown) => messageOf(error) || 'its storage is full',
  );
  hold(recordId, { record, refusal });
  await listKept();
}

/** Gives the open plan the record's statistics, and keeps the record. Rejects with an InputError where it has no waves. */
export function useAdoptHistory(): (record: WeatherRecord) => Promise<void> {
  const { edit } = useWorkspace();
  return useCallback(
    async (record) => {
      const statistics = statisticsOf(record);
      await keepHistory(record, statistics);
      edit((plan) => withStatistics(plan, statistics));
    },
    [edit],
  );
}

/** The history that the open plan's statistics were counted from, where this browser has it. */
export function useHistory(): Held & { isLoading: boolean } {
  const recordId = useWorkspace().plan.weather.statistics?.recordId;
  const records = heldRecords.useValue();
  const held = recordId === undefined ? undefined : records[recordId];
  const isLoading = recordId !== undefined && !held;
  useEffect(() => {
    if (isLoading) void load(recordId);
  }, [isLoading, recordId]);
  return { ...held, isLoading };
}

export function useKeptHistories(): KeptHistory[] {
  useEffect(() => void listKept(), []);
  return kept.useValue();
}

export async function deleteHistory(recordId: string): Promise<void> {
  await deleteStoredRecord(recordId);
  heldRecords.set({ ...heldRecords.get(), [recordId]: {} });
  await listKept();
}
