import * as z from 'zod';
import { InputError } from '../input-error.ts';
import { isFigure } from '../text/number-text.ts';
import { plainFigures } from '../text/plain-text.ts';
import { likelyMeant } from '../text/spelling.ts';

const MOST_ISSUES_SHOWN = 5;

function placeOf(path: readonly PropertyKey[]): string {
  return path
    .map((key, index) => (typeof key === 'number' ? `[${key}]` : `${index ? '.' : ''}${String(key)}`))
    .join('');
}

/** Stands as the message of an unknown key, since the issue that is returned no longer knows its schema. */
function knownKeys({ code, inst }: z.core.$ZodRawIssue): string | undefined {
  return code === 'unrecognized_keys' ? Object.keys(inst instanceof z.ZodObject ? inst.shape : {}).join() : undefined;
}

function describeKey(path: PropertyKey[], key: string, known: string[]): string {
  const meant = likelyMeant(key, known);
  return `${placeOf([...path, key.slice(0, 60)])} is not a known key${meant ? ` (is "${meant}" meant?)` : ''}`;
}

function describe(issue: z.core.$ZodIssue): string {
  const place = placeOf(issue.path) || 'the top level';
  const { input } = issue;
  const found = typeof input === 'object' && input !== null ? '' : `, not ${JSON.stringify(input)}`.slice(0, 70);
  if (issue.code === 'unrecognized_keys') {
    return issue.keys
      .slice(0, MOST_ISSUES_SHOWN)
      .map((key) => describeKey(issue.path, key, issue.message.split(',')))
      .join('; ');
  }
  if (issue.code === 'custom') return `${place} ${issue.message}`;
  if (input === undefined) return `${place} is missing`;
  if (issue.code === 'invalid_value') {
    const meant = typeof input === 'string' && likelyMeant(plainFigures(input), issue.values.map(String));
    return `${place} must be one of ${issue.values.join(', ')}${found}${meant ? ` (is "${meant}" meant?)` : ''}`;
  }
  if (issue.code === 'invalid_type') {
    const kinds: Record<string, string> = {
      array: 'a list',
      object: 'an object',
      boolean: 'true or false',
      int: 'a whole number',
    };
    const isQuoted = issue.expected === 'number' && typeof input === 'string' && isFigure(input);
    const advice = isQuoted ? ' (write it with a decimal point, and no quotes or unit)' : '';
    return `${place} must be ${kinds[issue.expected] ?? `a ${issue.expected}`}${found}${advice}`;
  }
  return `${place} ${issue.message}${found}`;
}

/** `data` as the schema's type, or an InputError that names each bad key and its fault. */
export function validated<Schema extends z.ZodType>(schema: Schema, data: unknown): z.output<Schema> {
  const result = schema.safeParse(data, { reportInput: true, error: knownKeys });
  if (result.success) return result.data;
  const { issues } = result.error;
  const more = issues.length > MOST_ISSUES_SHOWN ? [`and ${issues.length - MOST_ISSUES_SHOWN} more`] : [];
  throw new InputError([...issues.slice(0, MOST_ISSUES_SHOWN).map(describe), ...more].join('; '));
}
