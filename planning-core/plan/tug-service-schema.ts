import { group } from './field-types.ts';

export const tugServiceSchema = group('Notation and service', {});
