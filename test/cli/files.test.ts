import { linkSync, mkdtempSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { writeAtomically } from '../../cli/files.ts';

function folderWithOldFile() {
  const folder = mkdtempSync(join(tmpdir(), 'towplan-files-'));
  writeFileSync(join(folder, 'out'), 'old', { mode: 0o600 });
  return (name = '') => join(folder, name);
}

it('replaces a file without writing into it, through a link and with its permissions', async () => {
  const path = folderWithOldFile();
  linkSync(path('out'), path('same-bytes'));
  symlinkSync(path('out'), path('link'));
  await writeAtomically(path('link'), 'new');
  expect(['out', 'same-bytes'].map((name) => readFileSync(path(name), 'utf8'))).toEqual(['new', 'old']);
  expect(statSync(path('out')).mode & 0o777).toBe(0o600);
});

it('leaves the old file and no part of the new one when writing fails halfway', async () => {
  const path = folderWithOldFile();
  function* failing() {
    yield 'half';
    throw new Error('the disk is full');
  }
  await expect(writeAtomically(path('out'), failing())).rejects.toThrow('the disk is full');
  expect([readdirSync(path()), readFileSync(path('out'), 'utf8')]).toEqual([['out'], 'old']);
});
