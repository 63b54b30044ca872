import { createReadStream } from 'node:fs';
import { realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { atPlace, InputError } from '../planning-core/input-error.ts';
import { checkSize, LIMITS } from '../planning-core/limits.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'there is no such folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

function fileError(path: string, action: string, error: unknown): InputError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return new InputError(`${path}: cannot be ${action}: ${CAUSES[code] ?? message}`);
}

export const placeName = (path: string): string => (path === '-' ? 'standard input' : path);

/** A pipe or a device tells its size only as it is read. */
async function contentOf(path: string): Promise<Uint8Array> {
  if (path !== '-') checkSize((await stat(path)).size, LIMITS.fileMB);
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of (path === '-' ? process.stdin : createReadStream(path)) as AsyncIterable<Buffer>) {
    checkSize((bytes += chunk.length), LIMITS.fileMB);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Reads a file, or standard input for `-`. Any complaint about its content names it. */
export async function readInput<T>(path: string, read: (content: Uint8Array) => T): Promise<T> {
  const content = await contentOf(path).catch((error: unknown) => {
    throw fileError(placeName(path), 'read', error);
  });
  return atPlace(placeName(path), () => read(content));
}

/** The old file stays whole until the new one is on the disk. A device or a pipe cannot be replaced, and is written to. */
export async function writeAtomically(path: string, content: Uint8Array | string): Promise<void> {
  const old = await stat(path).catch(() => undefined);
  if (old && !old.isFile()) return writeFile(path, content);
  const target = old ? await realpath(path) : path;
  const partPath = join(dirname(target), `.${basename(target).slice(0, 60)}.${process.pid}.part`);
  try {
    await writeFile(partPath, content, { flush: true, mode: old?.mode });
    await rename(partPath, target);
  } finally {
    await rm(partPath, { force: true }).catch(() => undefined);
  }
}

/** Never writes over the file that the content was made from. */
export async function writeOutput(path: string, content: Uint8Array | string, inputPath: string): Promise<void> {
  const [target, source] = await Promise.all([path, inputPath].map((name) => realpath(name).catch(() => undefined)));
  if (target !== undefined && target === source)
    throw new InputError(`${path}: this is the input file. Name another for the output`);
  await writeAtomically(path, content).catch((error: unknown) => {
    throw fileError(path, 'written', error);
  });
}
