import { groups } from 'd3-array';
import { Fragment, type ReactNode } from 'react';
import { fieldName, findField } from '../../planning-core/plan/fields.ts';
import { planSchema } from '../../planning-core/plan/plan-schema.ts';
import { useWorkspace } from '../state/workspace-context.ts';

/** Every input that the verdict waits for, under the part of the plan that it belongs to. */
export function AwaitedInputs(): ReactNode {
  const { plan, awaited, goTo } = useWorkspace();
  const inputs = [...awaited].map((path) => {
    const name = fieldName(plan, path);
    const label = findField(planSchema, path)?.label ?? name;
    return { path, name, label, owner: name.slice(0, -label.length).replace(/: $/, '') || 'Plan' };
  });
  return (
    <dl className="facts">
      {groups(inputs, ({ owner }) => owner).map(([owner, own]) => (
        <Fragment key={owner}>
          <dt>{owner}</dt>
          <dd className="input-links">
            {own.map(({ path, name, label }) => (
              <button key={path} className="link" aria-label={name} value={path} onClick={() => goTo(path)}>
                {label}
              </button>
            ))}
          </dd>
        </Fragment>
      ))}
    </dl>
  );
}
