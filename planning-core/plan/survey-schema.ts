import * as z from 'zod';
import { choice, day, flag, group, identifiedList, itemId, prose, text } from './field-types.ts';
import { REGISTER_KINDS } from './register-kinds.ts';

export const SURVEY_RESULTS = {
  satisfactory: 'Satisfactory',
  deficient: 'Deficient',
  'not-applicable': 'Not applicable',
} as const;

/** Only a picture held in the file itself: any other address would be fetched when the plan is shown. */
export const jpegPicture = z
  .string()
  .max(2_000_000, 'must be at most 2,000,000 characters')
  .regex(/^data:image\/jpeg;base64,\/9j\/[A-Za-z\d+/]+={0,2}$/, 'must be a JPEG picture as a data URL');

/** A digest of the inputs that describe what was seen. */
const seen = z.string().max(64).optional();

/** Its id is that of the checklist's item. */
const answer = group('Survey item', {
  id: itemId,
  result: choice('Result', SURVEY_RESULTS).optional(),
  reason: text('Why it does not apply').optional(),
  remark: prose('Remark').optional(),
  deficiency: prose('What is wrong').optional(),
  recommendation: prose('To be done before departure').optional(),
  closure: text('How it was put right').optional(),
  closedOn: day('Closed on', 'As 2027-03-28').optional(),
  seen,
});

const photograph = group('Photograph', {
  id: itemId,
  item: itemId,
  caption: text('Caption').optional(),
  jpeg: jpegPicture,
});

const document = group('Document', {
  id: itemId,
  kind: choice('Kind', REGISTER_KINDS),
  name: text('Description').optional(),
  number: text('Number').optional(),
  issuer: text('Issuer').optional(),
  expiresOn: day('Expires on', 'As 2027-03-28').optional(),
  neverExpires: flag('It has no expiry date').optional(),
  waiver: text('Not required, because', 'Only where this tow need not hold it').optional(),
  seen,
});

/** Its id is that of a certificate of the tug, whose expiry is an input of the plan. */
const tugPaper = group('Tug’s certificate', {
  id: z.string().regex(/^[a-z][\w-]{0,59}$/i, 'must name a certificate of the tug'),
  number: text('Number').optional(),
  issuer: text('Issuer').optional(),
  seen,
});

export const surveySchema = group('Survey', {
  surveyor: text('Surveyor').optional(),
  place: text('Place of survey').optional(),
  date: day('Date of survey', 'As 2027-03-28').optional(),
  attending: text('Also attending').optional(),
  remarks: prose('General remarks').optional(),
  answers: identifiedList('Checklist', answer).prefault([]),
  photographs: identifiedList('Photographs', photograph).prefault([]),
  documents: identifiedList('Register', document).prefault([]),
  tugPapers: identifiedList('Tug’s certificates', tugPaper).prefault([]),
});

export type Survey = z.infer<typeof surveySchema>;
export type Answer = z.infer<typeof answer>;
export type Photograph = z.infer<typeof photograph>;
export type RegisterEntry = z.infer<typeof document>;
export type SurveyResult = keyof typeof SURVEY_RESULTS;
