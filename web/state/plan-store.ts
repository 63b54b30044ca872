import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { deleteRevisions, keepRevision, REVISION_GAP_MS } from './revision-store.ts';

/** `text` is the content of a plan file, so that browser and file share one way in and its migrations. */
export interface StoredPlan {
  id: string;
  savedAtMs: number;
  text: string;
  /** It was split off when two tabs changed one plan. */
  isCopy?: boolean;
}

interface Store extends DBSchema {
  plans: { key: string; value: StoredPlan };
}

let connection: Promise<IDBPDatabase<Store>> | undefined;

async function database(): Promise<IDBPDatabase<Store>> {
  const forget = (): void => (connection = undefined);
  connection ??= openDB<Store>('towplan', 1, {
    upgrade: (created) => void created.createObjectStore('plans', { keyPath: 'id' }),
    terminated: forget,
  });
  try {
    return await connection;
  } catch (error) {
    forget();
    throw error;
  }
}

export const newPlanId = (): string =>
  Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join('');

/** A damaged record must not hide the others, and its text is still offered as a file. */
function sound({ id, savedAtMs, text, isCopy }: Record<keyof StoredPlan, unknown> | StoredPlan): StoredPlan {
  return {
    id: String(id),
    savedAtMs: typeof savedAtMs === 'number' && Math.abs(savedAtMs) < 1e14 ? savedAtMs : 0,
    text: typeof text === 'string' ? text : '',
    isCopy: isCopy === true,
  };
}

export async function storedPlan(id: string): Promise<StoredPlan | undefined> {
  const stored = await (await database()).get('plans', id);
  return stored && sound(stored);
}

/** The latest first. */
export const storedPlans = async (): Promise<StoredPlan[]> =>
  (await (await database()).getAll('plans')).map(sound).sort((a, b) => b.savedAtMs - a.savedAtMs);

export async function deleteStoredPlan(id: string): Promise<void> {
  await (await database()).delete('plans', id);
  await deleteRevisions(id);
}

const lastRevisionMs = new Map<string, number>();

/** Keeps what a save replaces: at a plan's first change in this page, and then now and again. */
function keepReplaced({ id, savedAtMs, text }: StoredPlan): void {
  if (Date.now() - (lastRevisionMs.get(id) ?? 0) < REVISION_GAP_MS) return;
  lastRevisionMs.set(id, Date.now());
  // The plan itself is saved by now, and that is what the user is told of.
  keepRevision({ planId: id, savedAtMs, text }).catch(() => undefined);
}

/**
 * Stores `text` and gives the id that it now has. Where another tab has changed the plan since `lastSeenText`,
 * that is a new id, so neither tab's work is lost.
 */
export async function storePlan(id: string, text: string, lastSeenText: string | undefined): Promise<string> {
  const transaction = (await database()).transaction('plans', 'readwrite');
  const current = await transaction.store.get(id);
  const savedId = current && current.text !== lastSeenText && current.text !== text ? newPlanId() : id;
  await Promise.all([
    transaction.store.put({
      id: savedId,
      savedAtMs: Date.now(),
      text,
      isCopy: savedId !== id || current?.isCopy === true,
    }),
    transaction.done,
  ]);
  if (current && savedId === id && current.text !== text) keepReplaced(sound(current));
  return savedId;
}
