import type { TugSection } from './tug-blocks.ts';

export const tugPullTestSection: TugSection = () => undefined;
