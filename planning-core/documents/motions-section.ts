import type { Section } from './section-blocks.ts';

export const motionsSection: Section = () => undefined;
