import type { ReactNode } from 'react';
import type * as z from 'zod';
import { GZ_POINTS, leverPoints, type LeverPair } from '../../planning-core/calculators/tug-stability-calculators.ts';
import type { LeverPoint } from '../../planning-core/plan/field-types.ts';
import type { Reading } from '../../planning-core/plan/field-text.ts';
import { fieldAt, keysOf } from '../../planning-core/plan/fields.ts';
import { valueAt } from '../../planning-core/plan/paths.ts';
import { Entry } from '../forms/Entry.tsx';

export interface FormState {
  input: unknown;
  unread: Record<string, string>;
}

interface Props {
  root: z.ZodType;
  /** Of the group to show; empty for the whole input. */
  path: string;
  state: FormState;
  onEntry: (path: string, text: string, reading: Reading) => void;
}

function ListItems(props: Props): ReactNode {
  const { root, path, state, onEntry } = props;
  const items = (valueAt(state.input, path) ?? []) as unknown[];
  const noun = fieldAt(root, `${path}.0`).label;
  return (
    <div className="wide">
      {items.map((_, index) => (
        <div className="card" key={index}>
          <div className="card-head">
            <h3>
              {noun} {index + 1}
            </h3>
            <button onClick={() => onEntry(path, '', { value: items.toSpliced(index, 1) })}>Remove</button>
          </div>
          <InputForm {...props} path={`${path}.${index}`} />
        </div>
      ))}
      <button className="add" onClick={() => onEntry(path, '', { value: [...items, items.at(-1) ?? {}] })}>
        Add a {noun.toLowerCase()}
      </button>
    </div>
  );
}

/** A calculator takes its GZ table as pairs, where the box for typing one takes points. */
function LeverPairs({ root, path, state, onEntry }: Props): ReactNode {
  const pairs = valueAt(state.input, path) as LeverPair[] | undefined;
  const asPairs = (points: LeverPoint[]): LeverPair[] => points.map(({ heelDeg, leverM }) => [heelDeg, leverM]);
  return (
    <Entry
      field={{ ...fieldAt(root, path), schema: GZ_POINTS }}
      path={path}
      value={pairs && leverPoints(pairs)}
      unreadText={state.unread[path]}
      onEntry={(text, reading) =>
        onEntry(path, text, reading.value ? { value: asPairs(reading.value as LeverPoint[]) } : reading)
      }
    />
  );
}

/** A form for any calculator, laid out from its schema. */
export function InputForm(props: Props): ReactNode {
  const { root, path, state, onEntry } = props;
  return (
    <div className="fields">
      {keysOf(path ? fieldAt(root, path).schema : root).map((key) => {
        const childPath = path ? `${path}.${key}` : key;
        const field = fieldAt(root, childPath);
        const value = valueAt(state.input, childPath);
        if (field.kind === 'list') return <ListItems key={key} {...props} path={childPath} />;
        if (field.kind === 'levers') return <LeverPairs key={key} {...props} path={childPath} />;
        if (field.kind !== 'group') {
          return (
            <Entry
              key={key}
              field={field}
              path={childPath}
              value={value}
              unreadText={state.unread[childPath]}
              onEntry={(text, reading) => onEntry(childPath, text, reading)}
            />
          );
        }
        return (
          <div className="card wide" key={key} role="group" aria-label={field.label}>
            <div className="card-head">
              <h3>{field.label}</h3>
              {field.optional && (
                <button onClick={() => onEntry(childPath, '', { value: value ? undefined : {} })}>
                  {value ? 'Leave out' : 'Include'}
                </button>
              )}
            </div>
            {value !== undefined && <InputForm {...props} path={childPath} />}
          </div>
        );
      })}
    </div>
  );
}
