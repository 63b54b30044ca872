import type { Calculator } from './calculator.ts';

export const TUG_EQUIPMENT_CALCULATORS: [string, Calculator][] = [];
