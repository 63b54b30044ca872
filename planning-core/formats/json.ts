import { InputError } from '../input-error.ts';
import { checkCount, LIMITS } from '../limits.ts';
import { quoted } from '../text/number-text.ts';
import { decodeText } from './decode-text.ts';

/** A string (closed or not), a mark, or a run of anything else. */
const TOKEN = /"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?|[{}[\],:]|[^ \t\r\n{}[\],:"]+/g;

function isScalar(token: string): boolean {
  try {
    JSON.parse(token);
    return true;
  } catch {
    return false;
  }
}

/** For what other languages allow, and JSON does not. */
function adviceOn(token: string, before: string): string {
  if (before === ',' && /^[\]}]$/.test(token)) return ': take out the comma before it';
  if (/^(\/[/*]|#)/.test(token)) return ': take out the comment';
  return token.startsWith('```') ? ': take out the lines of backticks' : '';
}

/** JSON.parse lets the last of two equal keys win, and says where a fault lies only in some engines. */
function checkSyntax(text: string): void {
  const tokens = text.matchAll(TOKEN);
  let token = '';
  let before = '';
  let offset = 0;
  let valueCount = 0;

  function advance(): void {
    const { value } = tokens.next();
    [before, token] = [token, value?.[0] ?? ''];
    offset = value?.index ?? text.length;
  }

  function refuse(cause: string): never {
    const lines = text.slice(0, offset).split(/\r\n?|\n/);
    throw new InputError(`line ${lines.length}, column ${(lines.at(-1) ?? '').length + 1}: ${cause}`);
  }

  function refuseToken(wanted: string): never {
    const found = token.startsWith('"') ? `the text ${quoted(token.replace(/^"|"$/g, ''))}` : quoted(token);
    refuse(
      `not valid JSON: expected ${wanted}, but ${token === '' ? 'the file ends' : `found ${found}`}${adviceOn(token, before)}`,
    );
  }

  function take(mark: string): boolean {
    if (token !== mark) return false;
    advance();
    return true;
  }

  function checkScalar(): void {
    if (isScalar(token)) return;
    if (token.startsWith('"')) refuse('not valid JSON: this text has no closing quote, or holds a tab or a stray \\');
    refuseToken('a value');
  }

  function checkKey(keys: Set<unknown>): void {
    if (!token.startsWith('"')) refuseToken('a key in double quotes');
    checkScalar();
    const key: unknown = JSON.parse(token);
    if (keys.has(key)) refuse(`the key ${quoted(String(key))} is given twice`);
    // A schema passes over this key without a word.
    if (key === '__proto__') refuse('"__proto__" is not a known key');
    keys.add(key);
    advance();
    if (!take(':')) refuseToken('":"');
  }

  function checkValue(depth: number): void {
    if (depth > LIMITS.nesting) refuse(`the data is nested more than ${LIMITS.nesting} deep`);
    checkCount(++valueCount, LIMITS.jsonValues, 'values');
    const closer = take('{') ? '}' : take('[') ? ']' : undefined;
    if (closer === undefined) {
      checkScalar();
      advance();
    } else if (!take(closer)) {
      const keys = new Set();
      do {
        if (closer === '}') checkKey(keys);
        checkValue(depth + 1);
      } while (take(','));
      if (!take(closer)) refuseToken(`"," or "${closer}"`);
    }
  }

  advance();
  checkValue(0);
  if (offset < text.length) refuseToken('nothing more');
}

/** The data in a JSON file. A syntax error or a repeated key is refused by line and column. */
export function readJson(content: Uint8Array | string): unknown {
  const text = decodeText(content);
  if (text.trim() === '') throw new InputError('the file is empty');
  checkSyntax(text);
  return JSON.parse(text);
}
