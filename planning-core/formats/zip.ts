/** fflate's own unzip checks no checksum, and inflates an entry to its end whatever size it states. */
import { gzipSync, Inflate } from 'fflate';
import { InputError } from '../input-error.ts';
import { checkCount, LIMITS } from '../limits.ts';
import { sumOf } from '../numeric.ts';
import { quoted } from '../text/number-text.ts';

/** From PKWARE's APPNOTE, 4.3. */
const SIGNATURES = { entry: 0x02014b50, end: 0x06054b50, zip64Locator: 0x07064b50 };
const LONGEST_END = 22 + 0xffff;
const IN_ZIP64 = 0xffffffff;
const [STORED, DEFLATED] = [0, 8];
/** Deflate packs at most about 1,000 to 1, so no chunk overshoots a stated size by much. */
const CHUNK_BYTES = 4096;

interface Entry {
  name: string;
  method: number;
  isLocked: boolean;
  checksum: number;
  packedBytes: number;
  bytes: number;
  headerAt: number;
}

const damaged = (): InputError =>
  new InputError('the zip cannot be unpacked: it is damaged, cut short or protected by a password');

const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

export const isZip = ([first, second, third = 0xff]: Uint8Array): boolean =>
  first === 0x50 && second === 0x4b && third < 0x09;

function directoryOf(view: DataView): { count: number; at: number } {
  let end = view.byteLength - 22;
  while (view.getUint32(end, true) !== SIGNATURES.end) if (view.byteLength - --end > LONGEST_END) throw damaged();
  if (end < 20 || view.getUint32(end - 20, true) !== SIGNATURES.zip64Locator)
    return { count: view.getUint16(end + 10, true), at: view.getUint32(end + 16, true) };
  const end64 = view.getUint32(end - 12, true);
  return { count: view.getUint32(end64 + 32, true), at: view.getUint32(end64 + 48, true) };
}

function entriesOf(zip: Uint8Array): Entry[] {
  const view = viewOf(zip);
  const directory = directoryOf(view);
  checkCount(directory.count, LIMITS.zipEntries, 'files in the zip');
  let { at } = directory;
  return Array.from({ length: directory.count }, () => {
    const start = at;
    const short = (offset: number): number => view.getUint16(start + offset, true);
    if (view.getUint32(start, true) !== SIGNATURES.entry) throw damaged();
    const name = new TextDecoder().decode(zip.subarray(start + 46, start + 46 + short(28)));
    let extra = 46 + short(28);
    at += extra + short(30) + short(32);
    const [bytes = 0, packedBytes = 0, headerAt = 0] = [24, 20, 42].map((offset, _, offsets) => {
      const isWide = (one: number): boolean => view.getUint32(start + one, true) === IN_ZIP64;
      if (!isWide(offset)) return view.getUint32(start + offset, true);
      while (short(extra) !== 1) extra += 4 + short(extra + 2);
      return Number(view.getBigUint64(start + extra + 4 + 8 * offsets.filter(isWide).indexOf(offset), true));
    });
    const checksum = view.getUint32(start + 16, true);
    return { name, method: short(10), isLocked: (short(8) & 1) === 1, checksum, packedBytes, bytes, headerAt };
  });
}

function inflated(packed: Uint8Array, bytes: number): Uint8Array {
  const content = new Uint8Array(bytes);
  let length = 0;
  const stream = new Inflate((chunk) => {
    // This throws as soon as there is more than was stated.
    content.set(chunk, length);
    length += chunk.length;
  });
  for (let at = 0; at < packed.length; at += CHUNK_BYTES)
    stream.push(packed.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= packed.length);
  return content.subarray(0, length);
}

/** fflate gives its CRC-32 only as part of a gzip's trailer. */
function checksumOf(content: Uint8Array): number {
  const gzip = gzipSync(content, { level: 0, mtime: 0 });
  return viewOf(gzip).getUint32(gzip.length - 8, true);
}

function unpacked(
  zip: Uint8Array,
  { name, method, isLocked, checksum, packedBytes, bytes, headerAt }: Entry,
): Uint8Array {
  if (isLocked || (method !== STORED && method !== DEFLATED)) throw damaged();
  const view = viewOf(zip);
  const start = headerAt + 30 + view.getUint16(headerAt + 26, true) + view.getUint16(headerAt + 28, true);
  const packed = zip.subarray(start, start + packedBytes);
  const content = method === STORED ? packed : inflated(packed, bytes);
  if (content.length !== bytes || checksumOf(content) !== checksum)
    throw new InputError(`the zip is damaged: ${quoted(name)} does not match its checksum`);
  return content;
}

/** Reading past the end, as a false offset leads to, is damage. */
function orDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
}

export const holdsEntry = (content: Uint8Array, name: string): boolean =>
  isZip(content) && orDamaged(() => entriesOf(content)).some((entry) => entry.name === name);

/** The name and content of each entry that `wanted` accepts. No other entry is unpacked. */
export function unzipEntries(
  zip: Uint8Array,
  wanted: (name: string) => boolean,
  mostMB: number = LIMITS.unpackedMB,
): [string, Uint8Array][] {
  const entries = orDamaged(() => entriesOf(zip)).filter(({ name }) => wanted(name));
  if (sumOf(entries, ({ bytes, packedBytes }) => Math.max(bytes, packedBytes)) > mostMB * 1e6)
    throw new InputError(`the zip unpacks to more than ${mostMB} MB, which is more than Towplan reads`);
  return entries.map((entry) => [entry.name, orDamaged(() => unpacked(zip, entry))]);
}
