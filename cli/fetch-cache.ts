import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { mkdir, readdir, readFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { HistoryCache } from '../data/open-meteo/history.ts';
import type { Ledger } from '../data/open-meteo/pacing.ts';
import { writeAtomically } from './files.ts';
import { complain } from './output.ts';

const EXTENSION = '.f32';

export const usualCacheFolder = (): string => join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'towplan');

/** A folder that cannot be written costs the fetch only its memory. */
export function folderStores(folder: string): { cache: HistoryCache; ledger: Ledger } {
  const pathOf = (key: string): string => join(folder, key + EXTENSION);
  const ledgerPath = join(folder, 'quota.json');
  let unwritten: unknown;
  let hasWarned = false;
  function warn(): void {
    if (!hasWarned) complain(`${folder}: cannot be written, so a fetch that stops will start again from the beginning`);
    hasWarned = true;
  }
  const cache: HistoryCache = {
    keys: async () => {
      const names = await readdir(folder).catch(() => []);
      return new Set(names.filter((name) => name.endsWith(EXTENSION)).map((name) => name.slice(0, -EXTENSION.length)));
    },
    get: (key) =>
      readFile(pathOf(key))
        .then((bytes) => new Float32Array(new Uint8Array(bytes).buffer))
        .catch(() => undefined),
    put: (key, samples) =>
      mkdir(folder, { recursive: true })
        .then(() => writeAtomically(pathOf(key), new Uint8Array(samples.slice().buffer)))
        .catch(warn),
  };
  const ledger: Ledger = {
    read: () => {
      try {
        return unwritten ?? (JSON.parse(readFileSync(ledgerPath, 'utf8')) as unknown);
      } catch {
        return undefined;
      }
    },
    write: (spending) => {
      try {
        mkdirSync(folder, { recursive: true });
        const partPath = `${ledgerPath}.${process.pid}`;
        writeFileSync(partPath, JSON.stringify(spending));
        renameSync(partPath, ledgerPath);
        unwritten = undefined;
      } catch {
        unwritten = spending;
        warn();
      }
    },
  };
  return { cache, ledger };
}
