import type { Calculator } from './calculator.ts';

export const FASTENING_CALCULATORS: [string, Calculator][] = [];
