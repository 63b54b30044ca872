import type * as z from 'zod';
import { choice, flag, group, identifiedList, itemId, prose, text, time } from './field-types.ts';

export const QUERY_KINDS = { query: 'Query', recommendation: 'Recommendation' } as const;

const query = group('Query', {
  id: itemId,
  kind: choice('Kind', QUERY_KINDS, { fallback: 'query' }).optional(),
  /** Absent for the plan as a whole. It tells the check as it then stood, so it still reads once the check has gone. */
  check: group('Check', { id: text('Id'), title: prose('Title'), finding: text('Result when raised') }).optional(),
  text: prose('Wording').optional(),
  raisedBy: text('Raised by').optional(),
  raisedUtc: time('Raised').optional(),
  answer: prose('Master’s answer').optional(),
  answeredUtc: time('Answered').optional(),
  closed: flag('Closed by the reviewer').optional(),
});

export const reviewSchema = group('Review', {
  reviewer: text('Reviewer').optional(),
  organisation: text('Organisation').optional(),
  remarks: prose('Reviewer’s remarks', 'They print on the review').optional(),
  queries: identifiedList('Queries', query).prefault([]),
});

export type Review = z.infer<typeof reviewSchema>;
export type Query = z.infer<typeof query>;
