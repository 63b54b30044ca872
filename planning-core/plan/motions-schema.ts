import { group } from './field-types.ts';

export const motionsSchema = group('Motions', {});
