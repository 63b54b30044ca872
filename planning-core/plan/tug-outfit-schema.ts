import { group } from './field-types.ts';

export const tugOutfitSchema = group('Anchors and safety outfit', {});
