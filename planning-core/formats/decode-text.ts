import { InputError } from '../input-error.ts';
import { quoted } from '../text/number-text.ts';

/** What Windows-1252 puts at 0x80-0x9F. Some Node releases decode these bytes as Latin-1 control codes. */
const WINDOWS_1252_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** From a byte-order mark, or from the zero byte that UTF-16 gives an ASCII first character. */
function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return undefined;
}

/** A declared Unicode encoding is ignored: had the file been UTF-16, its first bytes would have shown it. */
function declaredEncoding(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 200));
  const label = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)["']/.exec(start)?.[1];
  if (label === undefined || /^(utf|unicode|ucs|(us-)?ascii)/i.test(label)) return undefined;
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new InputError(`the file declares the encoding ${quoted(label)}, which is not known: save it as UTF-8`);
  }
}

function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  if (encoding === 'windows-1252') {
    const asLatin1 = new TextDecoder('latin1').decode(bytes);
    return asLatin1.replace(/[\x80-\x9f]/g, (code) => WINDOWS_1252_EXTRAS[code.charCodeAt(0) - 0x80] ?? code);
  }
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** A code page seldom makes valid UTF-8 by chance, so a file that is mostly that has a stray byte, and is no code page. */
function asWindows1252(bytes: Uint8Array): string | undefined {
  const lenient = new TextDecoder().decode(bytes);
  const strays = lenient.split('\uFFFD');
  if ((lenient.match(/[^\p{ASCII}\uFFFD]/gu)?.length ?? 0) >= 2 * (strays.length - 1)) {
    throw new InputError(`line ${strays[0]?.split('\n').length}: the file is UTF-8, but has a byte there that is not`);
  }
  return decodeAs(bytes, 'windows-1252');
}

/** A file's text without its byte-order mark. Unmarked bytes that are not UTF-8 are taken as Windows-1252. */
export function decodeText(content: Uint8Array | string): string {
  if (typeof content === 'string') return content.replace(/^\uFEFF+/, '');
  const stated = markedEncoding(content) ?? declaredEncoding(content);
  const text = stated ? decodeAs(content, stated) : (decodeAs(content, 'utf-8') ?? asWindows1252(content));
  if (text === undefined) {
    throw new InputError(`the file starts as ${stated?.toUpperCase() ?? ''} text, but is damaged or is not text`);
  }
  // A program that adds a byte-order mark may not see that there is one already.
  return decodeText(text);
}

/** Whether `decodeText` has only its guess of Windows-1252 to go by. */
export const isCodePageAssumed = (content: Uint8Array | string): boolean =>
  typeof content !== 'string' &&
  (markedEncoding(content) ?? declaredEncoding(content) ?? decodeAs(content, 'utf-8')) === undefined;

/** The first bytes of files that people take for a table. */
const OTHER_KINDS: [RegExp, string][] = [
  [/^\x1f\x8b/, 'packed with gzip: unpack it first'], // eslint-disable-line no-control-regex
  [/^PK[^ -\xff]/, 'a zip, or a workbook of a kind that is not read here: unpack it, or save it as CSV'],
  [/^\xd0\xcf\x11/, 'an old or protected workbook: save it as .xlsx or CSV'], // eslint-disable-line no-control-regex
  [/^(CDF[^ -\xff]|\x89HDF|GRIB)/, 'NetCDF or GRIB: export the point as CSV'],
  [/^%PDF/, 'a PDF: copy its table into a spreadsheet'],
  [/^\s*(\{|\[\s*\{|<[!?a-z])/i, 'JSON or a web page: download the data as CSV or text'],
];

/** The text of a file that should hold a table. Any other kind is refused by its name. */
export function tableText(content: Uint8Array | string): string {
  const start = typeof content === 'string' ? content.slice(0, 3) : String.fromCharCode(...content.subarray(0, 20));
  const other = OTHER_KINDS.find(([mark]) => mark.test(start));
  if (other) throw new InputError(`the file is ${other[1]}`);
  const text = decodeText(content);
  if (text.trim() === '') throw new InputError('the file is empty');
  if (text.includes('\0')) throw new InputError('the file is not text or a workbook');
  return text;
}
