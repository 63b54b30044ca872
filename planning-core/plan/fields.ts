import * as z from 'zod';
import { memory } from '../remembered.ts';
import { lowerFirst } from '../text/format.ts';
import { fieldRegistry, type FieldInfo } from './field-types.ts';
import { valueAt } from './paths.ts';
import { planSchema, type Plan } from './plan-schema.ts';

export interface Field extends FieldInfo {
  schema: z.ZodType;
  optional: boolean;
}

function unwrapped(schema: z.ZodType): z.ZodType {
  return schema instanceof z.ZodOptional || schema instanceof z.ZodPrefault
    ? unwrapped(schema.unwrap() as z.ZodType)
    : schema;
}

function childSchema(parent: z.ZodType | undefined, segment: string): z.ZodType | undefined {
  const schema = parent && unwrapped(parent);
  if (schema instanceof z.ZodArray) return schema.element as z.ZodType;
  if (schema instanceof z.ZodObject && Object.hasOwn(schema.shape, segment)) return schema.shape[segment] as z.ZodType;
  return undefined;
}

const rememberedField = memory<Field | undefined>(10_000);

export const findField = (root: z.ZodType, path: string): Field | undefined =>
  rememberedField(root, path, () => {
    const declared = path.split('.').reduce(childSchema, root);
    const schema = declared && unwrapped(declared);
    const info = schema && fieldRegistry.get(schema);
    return info && { ...info, schema, optional: declared instanceof z.ZodOptional };
  });

/** For a path that the program itself wrote. */
export function fieldAt(root: z.ZodType, path: string): Field {
  const field = findField(root, path);
  if (!field) throw new Error(`No field has the path ${path}`);
  return field;
}

export const keysOf = (schema: z.ZodType): string[] => (schema instanceof z.ZodObject ? Object.keys(schema.shape) : []);

/** A list item's own name, or "Waypoint 3". */
export const itemName = (item: { name?: string | undefined }, noun: string, index: number): string =>
  item.name?.trim() || `${noun} ${index + 1}`;

/** An input named for a reader: "Main towline: breaking load", "Transformer: mass". */
export function fieldName(plan: Plan, path: string): string {
  const segments = path.split('.');
  const field = findField(planSchema, path);
  const ownerPath = segments.slice(0, -1).join('.');
  const owner = findField(planSchema, ownerPath);
  if (!field || !owner) return field?.label ?? path;
  const siblings = valueAt(plan, segments.slice(0, -2).join('.'));
  const item = valueAt(plan, ownerPath) as { name?: string } | undefined;
  const ownerName = Array.isArray(siblings) && item ? itemName(item, owner.label, siblings.indexOf(item)) : owner.label;
  return `${ownerName}: ${lowerFirst(field.label)}`;
}
