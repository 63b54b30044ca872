import { readJson } from '../formats/json.ts';
import { InputError } from '../input-error.ts';
import { checkSize, LIMITS } from '../limits.ts';
import { valueAt } from './paths.ts';
import { PLAN_FORMAT, PLAN_VERSION, planSchema, type Plan } from './plan-schema.ts';
import { validated } from './validate.ts';

/** The one way in for a stored plan, from a file or from the browser. Migrations from older versions belong here. */
export function restorePlan(data: unknown): Plan {
  if (valueAt(data, 'format') !== PLAN_FORMAT) {
    throw new InputError(`this is not a Towplan plan: it has no "format": "${PLAN_FORMAT}"`);
  }
  const version = valueAt(data, 'version');
  if (typeof version === 'number' && version > PLAN_VERSION) {
    throw new InputError(
      `the plan is in format version ${version}; this Towplan reads up to ${PLAN_VERSION}. Update Towplan`,
    );
  }
  return validated(planSchema, data);
}

/** Reads the content of a `.towplan.json` file. Throws an InputError that names the place and the cause. */
export function readPlan(content: Uint8Array | string): Plan {
  // Text is what the browser has kept, which opens at any size.
  if (typeof content !== 'string') checkSize(content.length, LIMITS.fileMB);
  return restorePlan(readJson(content));
}

/** The content of a `.towplan.json` file. */
export const writePlan = (plan: Plan): string => `${JSON.stringify(plan, null, 2)}\n`;
