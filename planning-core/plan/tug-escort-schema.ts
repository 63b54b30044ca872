import { group } from './field-types.ts';

export const tugEscortSchema = group('Escort', {});
