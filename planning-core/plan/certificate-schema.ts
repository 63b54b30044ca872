import { group } from './field-types.ts';

export const certificateSchema = group('Certificate', {});
