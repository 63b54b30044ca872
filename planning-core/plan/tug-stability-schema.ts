import { group } from './field-types.ts';

export const tugStabilitySchema = group('Towing stability', {});
