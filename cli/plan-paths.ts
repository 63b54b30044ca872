import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { readInput } from './files.ts';

/** A browser saves a second copy as "a.towplan (1).json". */
const PLAN_NAME = /\.towplan\b.*\.json$/i;
const SAYS_IT_IS_A_PLAN = /"format"\s*:\s*"towplan"/;

const byName = new Intl.Collator('en', { numeric: true }).compare;

/** A file that cannot be opened may be a plan, so it is kept for the reader to complain of. */
const holdsPlan = (path: string): Promise<boolean> =>
  readInput(path, (content) =>
    SAYS_IT_IS_A_PLAN.test(Buffer.from(content).toString('latin1').replaceAll('\0', '')),
  ).catch(() => true);

/** The plans directly in a folder, in the order of their names. Undefined for a path that cannot be listed. */
export async function plansIn(folder: string): Promise<string[] | undefined> {
  const entries = folder === '-' ? undefined : await readdir(folder, { withFileTypes: true }).catch(() => undefined);
  if (!entries) return undefined;
  const names = entries.filter((entry) => entry.isFile() || entry.isSymbolicLink()).map(({ name }) => name);
  const paths: string[] = [];
  for (const name of names.filter((one) => /^[^.].*\.json$/is.test(one)).sort(byName)) {
    const path = join(folder, name);
    if (PLAN_NAME.test(name) || (await holdsPlan(path))) paths.push(path);
  }
  return paths;
}
