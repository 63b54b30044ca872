import { readFileSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { coastRingsIn } from '../../data/coast-file.ts';
import { landOutlines } from '../../scripts/natural-earth.js';

const bytes = new Uint8Array(inflateSync(readFileSync('data/atlas/coast.bin')));

it('holds every point of the published coast, to the last bit', () => {
  const [held, published] = [coastRingsIn(bytes), landOutlines().map((ring) => ring.flat())];
  expect(held.map(({ length }) => length)).toEqual(published.map(({ length }) => length));
  expect(published.findIndex((ring, index) => ring.some((deg, at) => deg !== held[index][at]))).toBe(-1);
});

it.each([0, 30, 1001, bytes.length - 8])('refuses a coast that is cut to %i bytes', (length) => {
  expect(() => coastRingsIn(bytes.slice(0, length))).toThrow('damaged or cut short');
});
