import type * as z from 'zod';
import type { Atlas } from '../atlas.ts';
import { stepText, type Assumption, type Figure, type Step } from '../checks/working.ts';
import { InputError } from '../input-error.ts';
import { validated } from '../plan/validate.ts';

export type CalculatorResult = Record<string, number | boolean | null>;

export interface Calculation<Result = CalculatorResult> {
  result: Result;
  working: Step[];
  assumptions: Assumption[];
}

export interface Calculator<Result = CalculatorResult> {
  title: string;
  clause: string;
  schema: z.ZodType;
  /** A valid input, to start from. */
  example: unknown;
  /** The atlas is slow to load, so it is passed only where this is set. */
  readsAtlas?: boolean;
  calculate: (input: unknown, atlas?: Atlas) => Calculation<Result>;
}

interface Definition<Schema extends z.ZodType> {
  title: string;
  clause: string;
  schema: Schema;
  example: z.input<Schema>;
  work: (input: z.output<Schema>) => Record<string, Figure | number | boolean | null>;
}

export function defineCalculator<Schema extends z.ZodType>({ work, ...described }: Definition<Schema>): Calculator {
  function calculate(input: unknown): Calculation {
    const outputs = Object.entries(work(validated(described.schema, input)));
    const figures = outputs.flatMap(([, output]) => (typeof output === 'object' && output ? [output] : []));
    const values = outputs.map(
      ([key, output]) => [key, typeof output === 'object' && output ? output.value : output] as const,
    );
    const unreal = values.find(([, value]) => typeof value === 'number' && !Number.isFinite(value));
    if (unreal) throw new InputError(`these inputs give no finite ${unreal[0]}`);
    const steps = figures.flatMap(({ working }) => working);
    return {
      result: Object.fromEntries(values),
      working: [...new Map(steps.map((line) => [`${line.label} ${stepText(line)}`, line])).values()],
      assumptions: [...new Set(figures.flatMap(({ assumptions }) => assumptions))],
    };
  }
  return { ...described, calculate };
}
