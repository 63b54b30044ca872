const TABLES_AT = 12;
const TABLE_RECORD_BYTES = 16;
const MAP_RECORD_BYTES = 8;
/** The `post` table's length without names, and the version that says so. */
const NAMELESS = { bytes: 32, version: 0x30000 };
/** Windows and Unicode's first plane, as a character map's platform and encoding. */
const FIRST_PLANE = 0x30001;

/** A copy of a TrueType file with no glyph names and one character map. A PDF needs no more, yet jsPDF reads all. */
export function lightened(font: Uint8Array): Uint8Array {
  const copy = new Uint8Array(font);
  const view = new DataView(copy.buffer);
  for (let table = 0; table < view.getUint16(4); table++) {
    const record = TABLES_AT + table * TABLE_RECORD_BYTES;
    const [tag, start] = [String.fromCharCode(...copy.subarray(record, record + 4)), view.getUint32(record + 8)];
    if (tag === 'post') {
      view.setUint32(start, NAMELESS.version);
      view.setUint32(record + 12, NAMELESS.bytes);
    }
    if (tag !== 'cmap') continue;
    for (let map = 0; map < view.getUint16(start + 2); map++) {
      const at = start + 4 + map * MAP_RECORD_BYTES;
      if (view.getUint32(at) !== FIRST_PLANE) continue;
      copy.copyWithin(start + 4, at, at + MAP_RECORD_BYTES);
      view.setUint16(start + 2, 1);
    }
  }
  return copy;
}
