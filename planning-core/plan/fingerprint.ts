import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { oncePerObject } from '../remembered.ts';
import type { Approval } from './certificate-schema.ts';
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

export const digestOf = (value: unknown): string => bytesToHex(sha256(utf8ToBytes(canonicalJson(value))));

/** The SHA-256 of the plan's inputs, in hexadecimal. It shows that they have changed; it is no signature. */
export const planFingerprint = (plan: Plan): string => digestOf(inputsOf(plan));

const digestOfSurvey = oncePerObject<Plan['survey'], string>(digestOf);

/** Covers the survey and the issuer. Photographs make it costly, so it is worked once for each survey. */
export function surveyDigest({ survey, certificate: { organisation, address, number, logo } }: Plan): string {
  return digestOf({ survey: digestOfSurvey(survey), organisation, address, number, logo });
}

type Certified = Pick<Approval, 'fingerprint' | 'surveyDigest' | 'conditions' | 'acceptances'>;

export const fingerprintOfCertified = ({ fingerprint, surveyDigest, conditions, acceptances }: Certified): string =>
  digestOf({ fingerprint, surveyDigest, conditions, acceptances });

/**
 * Covers the plan's inputs, the survey, the issuer, the conditions and the acceptances. It leaves out the approval,
 * so that a certificate printed and signed before that is recorded still matches.
 */
export const certificateFingerprint = (plan: Plan): string =>
  fingerprintOfCertified({ ...plan.certificate, fingerprint: planFingerprint(plan), surveyDigest: surveyDigest(plan) });
