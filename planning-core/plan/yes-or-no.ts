import type * as z from 'zod';
import { choice } from './field-types.ts';

/** Unlike a flag, it tells "no" from a question not yet answered. */
export const yesOrNo = (label: string, hint?: string): z.ZodOptional<z.ZodEnum<{ yes: 'yes'; no: 'no' }>> =>
  choice(label, { yes: 'Yes', no: 'No' }, { hint }).optional();
