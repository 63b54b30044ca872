import type { DBSchema } from 'idb';
import { MS_PER_MINUTE } from '../../planning-core/units.ts';
import { briefDatabase } from './database.ts';

/** A plan as it stood before later changes. */
export interface Revision {
  planId: string;
  savedAtMs: number;
  text: string;
}

interface Store extends DBSchema {
  revisions: { key: [string, number]; value: Revision };
}

export const REVISION_GAP_MS = 10 * MS_PER_MINUTE;
const MOST_REVISIONS = 30;
/** For one plan, so that the revisions of one with photographs do not crowd out the plans themselves. */
const MOST_CHARACTERS = 30e6;

const inDatabase = briefDatabase<Store>('towplan-revisions', (created) => {
  created.createObjectStore('revisions', { keyPath: ['planId', 'savedAtMs'] });
});

const until = (planId: string, lastMs: number): IDBKeyRange => IDBKeyRange.bound([planId, -Infinity], [planId, lastMs]);

/** The latest first. */
export const revisionsOf = (planId: string): Promise<Revision[]> =>
  inDatabase(async (database) => (await database.getAll('revisions', until(planId, Infinity))).reverse());

export const deleteRevisions = (planId: string, lastMs = Infinity): Promise<void> =>
  inDatabase((database) => database.delete('revisions', until(planId, lastMs)));

export async function keepRevision(revision: Revision): Promise<void> {
  await inDatabase((database) => database.put('revisions', revision));
  let characters = 0;
  const firstDropped = (await revisionsOf(revision.planId)).find(
    ({ text }, index) => ((characters += text.length) > MOST_CHARACTERS && index > 0) || index >= MOST_REVISIONS,
  );
  if (firstDropped) await deleteRevisions(revision.planId, firstDropped.savedAtMs);
}
