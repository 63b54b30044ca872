/** The library. What is exported here is kept working from one release to the next; nothing else is. */
import { assess, summaryOf, type AssessmentSummary } from './assessment/assess.ts';
import type { Atlas } from './atlas.ts';
import { restorePlan } from './plan/plan-file.ts';
import type { Plan } from './plan/plan-schema.ts';

export type { AssessmentSummary, Atlas, Plan };
export type { CalculatorResult } from './calculators/calculator.ts';
export type { SeaRouteResult } from './calculators/route-calculators.ts';
export type { CheckRole, CheckStatus, PlainCheck as Check, Verdict } from './checks/check.ts';
export type { Assumption, Step } from './checks/working.ts';
export { runCalculator } from './calculators/catalogue.ts';
export { InputError } from './input-error.ts';
export { readPlan, writePlan } from './plan/plan-file.ts';

/** The verdict and every check. The plan is validated again, so a value changed in code cannot slip through. */
export const assessPlan = (plan: Plan, atlas: Atlas): AssessmentSummary => summaryOf(assess(restorePlan(plan), atlas));
