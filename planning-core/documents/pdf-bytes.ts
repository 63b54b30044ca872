import { strFromU8, strToU8, zlibSync } from 'fflate';
import { jsPDF } from 'jspdf';

/** Packs in zlib's format. Both texts hold a byte in each character, as jsPDF's streams do. */
export type Deflate = (stream: string) => string;

/** The plug-in through which jsPDF sends every stream. Its types leave this out. */
interface Filters {
  processDataByFilters: (data: string, filters: string[]) => { data: string; reverseChain: string };
}

/** It takes two thirds of the time of jsPDF's own, and gives a file a tenth larger. */
const quickDeflate: Deflate = (stream) => strFromU8(zlibSync(strToU8(stream, true), { level: 1, mem: 2 }), true);

/** The finished file. Its streams are packed in JavaScript, unless the caller has a native `deflate`. */
export function pdfBytes(pdf: jsPDF, deflate = quickDeflate): Uint8Array<ArrayBuffer> {
  const plugIns = jsPDF.API as unknown as Filters;
  const usual = plugIns.processDataByFilters;
  plugIns.processDataByFilters = (data, filters) =>
    String(filters) === 'FlateEncode' ? { data: deflate(data), reverseChain: '/FlateDecode' } : usual(data, filters);
  try {
    return new Uint8Array(pdf.output('arraybuffer'));
  } finally {
    plugIns.processDataByFilters = usual;
  }
}
