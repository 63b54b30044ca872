import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readJson } from '../../planning-core/formats/json.ts';
import { InputError } from '../../planning-core/input-error.ts';

describe('readJson', () => {
  const text = '{"tug": "Ægir – Ålesund"}';

  it.each([
    ['a string with a byte-order mark', `\uFEFF${text}`],
    ['UTF-8', Buffer.from(text)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE with a mark', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE with a mark', Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
    ['UTF-16LE without a mark', Buffer.from(text, 'utf16le')],
    ['UTF-16BE without a mark', Buffer.from(text, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(text.replace('–', '\x96'), 'latin1')],
  ])('reads %s', (_, content) => {
    expect(readJson(content)).toEqual({ tug: 'Ægir – Ålesund' });
  });

  it.each([
    [' \n', 'the file is empty'],
    [new Uint8Array(), 'the file is empty'],
    ['{\n  "a": 1,\n}', /^line 3, column 1: .*expected a key.*take out the comma/],
    ['// Tug\n{}', 'take out the comment'],
    ['```json\n{}\n```', 'take out the lines of backticks'],
    ['{\r\n  "a": 1\r\n  "b": 2\r\n}', /^line 3, column 3: .*expected "," or "}"/],
    ['{"a": NaN}', /^line 1, column 7: .*found "NaN"/],
    ['{"a": [1, 2', /^line 1, column 12: .*the file ends/],
    ['{"a": "open\n}', /^line 1, column 7: .*no closing quote/],
    ['{"a": 1} x', /^line 1, column 10: .*expected nothing more/],
    ['{"a":\u200b1}', /<U\+200B>/],
    ['{"a": 1,\n "\\u0061": 2}', 'line 2, column 2: the key "a" is given twice'],
    ['['.repeat(100_000), /nested more than/],
    [Buffer.from('\uFEFF{}', 'utf16le').subarray(0, 5), /UTF-16LE text, but is damaged/],
  ])('refuses bad input %#', (content, message) => {
    expect(() => readJson(content)).toThrow(InputError);
    expect(() => readJson(content)).toThrow(message);
  });

  it('allows one key in several objects', () => {
    expect(readJson('{"a": {"a": 1}, "b": [{"a": 2}, {"a": 3}]}')).toEqual({ a: { a: 1 }, b: [{ a: 2 }, { a: 3 }] });
  });

  it('agrees with JSON.parse on documents with one character changed', () => {
    const marks = fc.constantFrom('', ...'{}[],:"\\ \n0-e.x');
    fc.assert(
      fc.property(fc.json({ maxDepth: 3 }), fc.nat(), marks, (json, seed, mark) => {
        const at = seed % json.length;
        const changed = json.slice(0, at) + mark + json.slice(at + 1);
        let expected;
        try {
          expected = JSON.parse(changed);
        } catch {
          expect(() => readJson(changed)).toThrow(InputError);
          return;
        }
        expect(readJson(changed)).toEqual(expected);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

it('refuses UTF-8 with a stray byte, which as a code page would garble every name', () => {
  const bytes = Buffer.concat([Buffer.from('{"a": "Świnoujście",\n"b": "'), Buffer.of(0xe9), Buffer.from('"}')]);
  expect(() => readJson(bytes)).toThrow('line 2: the file is UTF-8, but has a byte there that is not');
});
