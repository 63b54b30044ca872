import { group } from './field-types.ts';

export const tugPullTestSchema = group('Bollard pull test', {});
