import { group } from './field-types.ts';

export const tugEquipmentSchema = group('Towing equipment', {});
