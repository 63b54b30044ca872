import type { TugSection } from './tug-blocks.ts';

export const tugStabilitySection: TugSection = () => undefined;
