import type { ReactNode } from 'react';
import { withCondition, type Condition } from '../../planning-core/certificate/conditions.ts';
import { validityText } from '../../planning-core/certificate/wording.ts';
import { nextId, withValueAt } from '../../planning-core/plan/paths.ts';
import { Fields } from '../forms/Fields.tsx';
import { useWorkspace } from '../state/workspace-context.ts';
import { Section } from '../widgets/Sections.tsx';

function ConditionRow({ condition, number }: { condition: Condition; number: number }): ReactNode {
  const { edit, goTo } = useWorkspace();
  const { id, draft, edit: stored, isStale, text } = condition;
  const path = `certificate.conditions.${id}` as const;
  const change = (to: Parameters<typeof withCondition>[2]): void => edit((plan) => withCondition(plan, condition, to));
  function reword(): void {
    change({ text: draft });
    goTo(`${path}.text`);
  }
  return (
    <li className="condition" data-path={path}>
      <span className="not-applicable">{text === undefined ? '–' : `${number}.`}</span>
      <div className="check-text">
        {!stored && draft}
        {stored?.struck && <s>{draft ?? stored.drafted}</s>}
        {stored && !stored.struck && <Fields paths={[`${path}.text`]} />}
        {isStale && (
          <p className="notice problem">
            The plan has changed since you altered this.{' '}
            {draft ? `The draft now reads: ${draft}` : 'It is no longer drafted.'}{' '}
            <button onClick={() => change({})}>Keep my version</button>
          </p>
        )}
      </div>
      <div className="survey-controls">
        {stored ? (
          <button onClick={() => edit((plan) => withValueAt(plan, path, undefined))}>
            {draft ? 'Restore the draft' : 'Remove'}
          </button>
        ) : (
          <>
            <button aria-label={`Reword condition ${number}`} onClick={reword}>
              Reword
            </button>
            <button aria-label={`Strike out condition ${number}`} onClick={() => change({ struck: true })}>
              Strike out
            </button>
          </>
        )}
      </div>
    </li>
  );
}

export function Conditions({ conditions }: { conditions: readonly Condition[] }): ReactNode {
  const { assessment, edit, goTo } = useWorkspace();
  const printed = conditions.filter(({ text }) => text !== undefined);
  function add(): void {
    const id = nextId('own', conditions);
    edit((plan) => withCondition(plan, { id, draft: undefined }, {}));
    goTo(`certificate.conditions.${id}.text`);
  }
  return (
    <Section title="Conditions" path="certificate.conditions">
      <p>{validityText(assessment)}</p>
      <ol>
        {conditions.map((condition) => (
          <ConditionRow key={condition.id} condition={condition} number={printed.indexOf(condition) + 1} />
        ))}
      </ol>
      <button className="add" onClick={add}>
        Add a condition
      </button>
    </Section>
  );
}
