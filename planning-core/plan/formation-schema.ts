import { group } from './field-types.ts';

export const formationSchema = group('Formation', {});
