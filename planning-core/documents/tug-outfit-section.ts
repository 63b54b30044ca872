import type { TugSection } from './tug-blocks.ts';

export const tugOutfitSection: TugSection = () => undefined;
