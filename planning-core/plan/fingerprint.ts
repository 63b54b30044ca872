import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Plan } from './plan-schema.ts';
import { inputsOf } from './records.ts';

const SAYS_NOTHING = new Set(['{}', '[]']);

/** JSON with sorted keys and no white space. Empty sections are left out, so adding one to the format changes nothing. */
function canonicalJson(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(canonicalJson).join(',')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const members = Object.entries(value)
    .filter(([, member]) => member !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([key, member]) => ({ key, json: canonicalJson(member) }))
    .filter(({ json }) => !SAYS_NOTHING.has(json));
  return `{${members.map(({ key, json }) => `${JSON.stringify(key)}:${json}`).join(',')}}`;
}

/** The SHA-256 of the plan's inputs, in hexadecimal. It shows that they have changed; it is no signature. */
export const planFingerprint = (plan: Plan): string => bytesToHex(sha256(utf8ToBytes(canonicalJson(inputsOf(plan)))));
