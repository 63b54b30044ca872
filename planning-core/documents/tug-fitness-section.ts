import type { Section } from './section-blocks.ts';

export const tugFitnessSection: Section = () => undefined;
