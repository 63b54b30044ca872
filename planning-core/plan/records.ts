import type { Plan } from './plan-schema.ts';

/** The sections that hold what people say of a plan. They are no input to its assessment. */
const RECORD_SECTIONS = ['review', 'survey', 'certificate', 'log'] as const;

export type PlanInputs = Omit<Plan, (typeof RECORD_SECTIONS)[number]>;

export const isRecordPath = (path: string): boolean => RECORD_SECTIONS.some((key) => key === path.split('.')[0]);

/** The plan without its records, and without text left unread in them. */
export function inputsOf(plan: Plan): PlanInputs {
  const withoutRecords = (section: object): object =>
    Object.fromEntries(Object.entries(section).filter(([path]) => !isRecordPath(path)));
  return { ...withoutRecords(plan), unreadEntries: withoutRecords(plan.unreadEntries) } as PlanInputs;
}
