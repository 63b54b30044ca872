import { group } from './field-types.ts';

export const surveySchema = group('Survey', {});
