import { jsPDF } from 'jspdf';

/** Packs in zlib's format. Both texts hold a byte in each character, as jsPDF's streams do. */
export type Deflate = (stream: string) => string;

/** The plug-in through which jsPDF sends every stream. Its types leave this out. */
interface Filters {
  processDataByFilters: (data: string, filters: string[]) => { data: string; reverseChain: string };
}

/** The finished file. jsPDF packs its streams in JavaScript, unless the caller has a quicker `deflate`. */
export function pdfBytes(pdf: jsPDF, deflate?: Deflate): Uint8Array<ArrayBuffer> {
  const plugIns = jsPDF.API as unknown as Filters;
  const usual = plugIns.processDataByFilters;
  plugIns.processDataByFilters = (data, filters) =>
    deflate && String(filters) === 'FlateEncode'
      ? { data: deflate(data), reverseChain: '/FlateDecode' }
      : usual(data, filters);
  try {
    return new Uint8Array(pdf.output('arraybuffer'));
  } finally {
    plugIns.processDataByFilters = usual;
  }
}
