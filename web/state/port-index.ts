import type { DBSchema } from 'idb';
import { useEffect } from 'react';
import { fetchPorts } from '../../data/browser-files.ts';
import type { PortIndex } from '../../planning-core/formats/world-port-index.ts';
import { mergePortLists, type ListedPort } from '../../planning-core/route/port-search.ts';
import { briefDatabase } from './database.ts';
import { sharedState } from './shared-state.ts';
import { messageOf } from './use-loaded.ts';

export interface LoadedIndex extends PortIndex {
  fileName: string;
}

interface Store extends DBSchema {
  indexes: { key: string; value: LoadedIndex };
}

interface PortState {
  /** Undefined until the built-in ports and the stored index have both been asked for. */
  ports?: ListedPort[];
  builtIn?: ListedPort[];
  /** Why the built-in ports are absent. */
  listProblem?: string;
  index?: LoadedIndex;
  /** Why the index in use is not the one that the browser holds. */
  storageProblem?: string;
}

/** Apart from the plans, so that neither a full store nor a new version of it puts a plan at risk. */
const DATABASE = 'towplan-ports';
const INDEX_KEY = 'world-port-index';

const shared = sharedState<PortState>({});
let isStarted = false;

function publish(changed: PortState): void {
  const state = shared.get();
  const { builtIn, index } = { ...state, ...changed };
  const isSameList = builtIn === state.builtIn && index === state.index;
  const ports = isSameList ? state.ports : index ? mergePortLists(builtIn ?? [], index.ports) : builtIn;
  shared.set({ ...state, ...changed, ports });
}

const inDatabase = briefDatabase<Store>(DATABASE, (created) => void created.createObjectStore('indexes'));

/** A full store gives an error with a name and no message. */
const causeOf = (error: unknown): string => messageOf(error) || String(error);

const builtInPorts = (): Promise<PortState> =>
  fetchPorts().then(
    (builtIn) => ({ builtIn, listProblem: undefined }),
    (error: unknown) => ({ listProblem: messageOf(error) }),
  );

const storedIndex = (): Promise<PortState> =>
  inDatabase((database) => database.get('indexes', INDEX_KEY)).then(
    (index) => ({ index }),
    (error: unknown) => ({ storageProblem: `This browser could not look for a stored index (${causeOf(error)}).` }),
  );

function loadOnce(): void {
  if (isStarted) return;
  isStarted = true;
  void Promise.all([builtInPorts(), storedIndex()]).then(([list, stored]) =>
    // An index that the user loaded meanwhile is the newer.
    publish(shared.get().index ? list : { ...list, ...stored }),
  );
}

export const retryBuiltInPorts = (): void => void builtInPorts().then(publish);

export async function keepPortIndex(index: LoadedIndex): Promise<void> {
  try {
    await inDatabase((database) => database.put('indexes', index, INDEX_KEY));
    publish({ index, storageProblem: undefined });
  } catch (error) {
    publish({
      index,
      storageProblem: `This browser would not store the index (${causeOf(error)}). It lasts until the page closes.`,
    });
  }
}

export async function removePortIndex(): Promise<void> {
  try {
    await inDatabase((database) => database.delete('indexes', INDEX_KEY));
    publish({ index: undefined, storageProblem: undefined });
  } catch (error) {
    publish({
      index: undefined,
      storageProblem: `This browser would not delete the index (${causeOf(error)}). It may be back on the next visit.`,
    });
  }
}

export function usePortState(): PortState {
  useEffect(() => loadOnce(), []);
  return shared.useValue();
}

/** The built-in ports, merged with the World Port Index where the user has loaded it. The same array until either changes. */
export const usePortList = (): ListedPort[] | undefined => usePortState().ports;
