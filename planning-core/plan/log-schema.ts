import { group } from './field-types.ts';

export const logSchema = group('Towing log', {});
