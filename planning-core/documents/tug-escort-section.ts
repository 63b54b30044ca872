import type { TugSection } from './tug-blocks.ts';

export const tugEscortSection: TugSection = () => undefined;
