const TABLES_AT = 12;
const RECORD_BYTES = 16;
/** The `post` table's tag, its length without names, and the version that says so. */
const POST = { tag: 0x706f7374, headerBytes: 32, nameless: 0x30000 };

/** A copy of a TrueType file that does not name its glyphs. A PDF needs no names, yet jsPDF reads and embeds them all. */
export function withoutGlyphNames(font: Uint8Array): Uint8Array {
  const copy = new Uint8Array(font);
  const view = new DataView(copy.buffer);
  for (let table = 0; table < view.getUint16(4); table++) {
    const record = TABLES_AT + table * RECORD_BYTES;
    if (view.getUint32(record) !== POST.tag) continue;
    view.setUint32(view.getUint32(record + 8), POST.nameless);
    view.setUint32(record + 12, POST.headerBytes);
  }
  return copy;
}
