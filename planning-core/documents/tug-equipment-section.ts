import type { TugSection } from './tug-blocks.ts';

export const tugEquipmentSection: TugSection = () => undefined;
