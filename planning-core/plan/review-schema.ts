import { group } from './field-types.ts';

export const reviewSchema = group('Review', {});
