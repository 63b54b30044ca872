/**
 * `coast.bin`, once inflated. All is little-endian: the step and the origin of longitude and of latitude as four 64-bit
 * floats, then for each ring its number of points and each point's steps east and north of the one before, as 32-bit integers.
 */
import { InputError } from '../planning-core/input-error.ts';

const HEADER_BYTES = 32;

function ringOf(
  steps: Int32Array,
  [lonStep = NaN, latStep = NaN, west = NaN, south = NaN]: Float64Array,
): Float64Array {
  const ring = new Float64Array(steps.length);
  for (let at = 0, east = 0, north = 0; at < steps.length; at += 2) {
    ring[at] = (east += steps[at] ?? NaN) * lonStep + west;
    ring[at + 1] = (north += steps[at + 1] ?? NaN) * latStep + south;
  }
  return ring;
}

/** Each as longitude, latitude pairs. `bytes` start their buffer. */
export function coastRingsIn({ buffer, byteLength }: Uint8Array): Float64Array[] {
  const damaged = new InputError('the file is damaged or cut short');
  if (byteLength <= HEADER_BYTES || byteLength % 4 !== 0) throw damaged;
  const frame = new Float64Array(buffer, 0, 4);
  const numbers = new Int32Array(buffer, HEADER_BYTES, (byteLength - HEADER_BYTES) / 4);
  const rings: Float64Array[] = [];
  for (let at = 0; at < numbers.length;) {
    const points = numbers[at++] ?? 0;
    if (points <= 0 || at + 2 * points > numbers.length) throw damaged;
    rings.push(ringOf(numbers.subarray(at, (at += 2 * points)), frame));
  }
  return rings;
}
