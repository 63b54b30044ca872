import type { TugSection } from './tug-blocks.ts';

export const tugServiceSection: TugSection = () => undefined;
