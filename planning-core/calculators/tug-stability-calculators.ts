import type { Calculator } from './calculator.ts';

export const TUG_STABILITY_CALCULATORS: [string, Calculator][] = [];
