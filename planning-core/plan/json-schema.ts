import * as z from 'zod';
import { fieldRegistry } from './field-types.ts';
import { PLAN_VERSION, planSchema } from './plan-schema.ts';

/** The plan file as a JSON Schema. Rules that span several values, such as unique ids, are beyond one. */
export function planJsonSchema(): object {
  const schema = z.toJSONSchema(planSchema, {
    io: 'input',
    override({ zodSchema, jsonSchema }) {
      const info = fieldRegistry.get(zodSchema);
      if (info) jsonSchema.title = info.unit ? `${info.label}, ${info.unit}` : info.label;
    },
  });
  return { ...schema, title: `Towplan plan, format version ${PLAN_VERSION}` };
}
