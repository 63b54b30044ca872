import * as z from 'zod';
import { flag, group, identifiedList, itemId, prose, text, time } from './field-types.ts';
import { jpegPicture, surveySchema } from './survey-schema.ts';

const digest = z.string().regex(/^[\da-f]{64}$/, 'must be 64 hexadecimal digits');

const figures = { required: z.number().nullable(), provided: z.number().nullable(), unit: z.string() };

/** The surveyor's change to the drafted condition with this id, or, with no `drafted`, a condition of their own. */
const condition = group('Condition', {
  id: itemId,
  /** The draft as it read when it was changed. */
  drafted: z.string().optional(),
  text: prose('Wording').optional(),
  struck: flag('Struck out').optional(),
});

/** A failed check, as it stood when it was accepted. */
const acceptance = group('Acceptance', {
  id: itemId,
  check: z.string(),
  title: z.string(),
  ...figures,
  /** For a check with no figures: the digest of the inputs on which it failed. */
  inputsDigest: digest.optional(),
  reason: prose('Reason for accepting').optional(),
});

const conditions = identifiedList('Conditions', condition).prefault([]);
const acceptances = identifiedList('Accepted failures', acceptance).prefault([]);

const result = z.strictObject({
  id: z.string(),
  title: z.string(),
  role: z.enum(['binding', 'comparison', 'advice']),
  status: z.enum(['pass', 'fail', 'missing', 'not-applicable']),
  ...figures,
});

const approvalEntry = {
  atUtc: time('Recorded'),
  surveyor: text('Surveyor'),
  number: text('Certificate number'),
  programVersion: z.string().max(100),
  fingerprint: digest,
};

const findings = z.strictObject({
  organisation: text('Organisation').optional(),
  ...surveySchema.pick({ place: true, date: true, answers: true, documents: true, tugPapers: true }).shape,
  renewals: z
    .array(z.strictObject({ id: itemId, line: z.enum(['main', 'spare']).optional(), renewedUtc: time('Line renewed') }))
    .prefault([]),
});

const approval = z.strictObject({
  ...approvalEntry,
  /** A plan without its records. It is read as any stored plan is, so that later formats can migrate it. */
  inputs: z.record(z.string(), z.unknown()),
  surveyDigest: digest,
  findings: findings.optional(),
  conditions,
  acceptances,
  results: z.array(result),
});

export const certificateSchema = group('Certificate', {
  organisation: text('Organisation').optional(),
  address: text('Address and contact').optional(),
  number: text('Certificate number').optional(),
  logo: jpegPicture.optional(),
  conditions,
  acceptances,
  approval: approval.optional(),
  earlierApprovals: z.array(z.strictObject(approvalEntry)).prefault([]),
});

export type Certificate = z.infer<typeof certificateSchema>;
export type ConditionEdit = z.infer<typeof condition>;
export type Acceptance = z.infer<typeof acceptance>;
export type Approval = z.infer<typeof approval>;
export type Findings = z.infer<typeof findings>;
export type CheckResult = z.infer<typeof result>;
