import { useState, type ReactNode } from 'react';
import type { CheckStatus } from '../../planning-core/checks/check.ts';
import { fieldAt } from '../../planning-core/plan/fields.ts';
import { withEntry } from '../../planning-core/plan/plan-edit.ts';
import { planSchema } from '../../planning-core/plan/plan-schema.ts';
import { SURVEY_RESULTS, type SurveyResult } from '../../planning-core/plan/survey-schema.ts';
import {
  hasDeficiency,
  ITEM_STATES,
  withAnswer,
  withFinding,
  type ItemState,
  type SurveyLine,
} from '../../planning-core/survey/checklist.ts';
import { plural } from '../../planning-core/text/format.ts';
import { Entry } from '../forms/Entry.tsx';
import { Fields } from '../forms/Fields.tsx';
import { useWorkspace } from '../state/workspace-context.ts';
import { Mark } from './Mark.tsx';
import { Photographs } from './Photographs.tsx';

const TONES: Record<ItemState, CheckStatus> = {
  open: 'missing',
  satisfactory: 'pass',
  'not-applicable': 'not-applicable',
  'reason-needed': 'missing',
  deficient: 'fail',
  closed: 'pass',
  changed: 'missing',
};

/** A remark may come before any result, so typing it has to make the answer too. */
function Remark({ line: { id, answer } }: { line: SurveyLine }): ReactNode {
  const { plan, edit } = useWorkspace();
  const path = `survey.answers.${id}.remark`;
  return (
    <div className="fields">
      <Entry
        field={fieldAt(planSchema, path)}
        path={path}
        value={answer?.remark}
        unreadText={plan.unreadEntries[path]}
        onEntry={(text, reading) => edit((old) => withEntry(withAnswer(old, id), path, text, reading), path)}
      />
    </div>
  );
}

export function SurveyItem({ line }: { line: SurveyLine }): ReactNode {
  const { plan, edit } = useWorkspace();
  const { id, text, clauses, answer, photographs, state } = line;
  const path = `survey.answers.${id}` as const;
  const [isUnfolded, setIsUnfolded] = useState(`${path}.remark` in plan.unreadEntries);
  const isDeficient = hasDeficiency(answer);
  const choose = (result: SurveyResult): void =>
    edit((old) =>
      withFinding(old, id, { result: answer?.result === result && state !== 'changed' ? undefined : result }),
    );
  return (
    <li className="survey-item" data-path={path}>
      <div className="survey-line">
        <Mark status={TONES[state]} />
        <span className="check-text">
          <span id={`item-${id}`}>{text}</span>
          <small>
            <span className={TONES[state]}>{ITEM_STATES[state]}</span> · {clauses}
          </small>
        </span>
        <div className="survey-controls" role="group" aria-labelledby={`item-${id}`}>
          <div className="switch">
            {(Object.keys(SURVEY_RESULTS) as SurveyResult[]).map((result) => (
              <button
                key={result}
                className={`is-${result}`}
                aria-pressed={answer?.result === result}
                onClick={() => choose(result)}
              >
                {SURVEY_RESULTS[result]}
              </button>
            ))}
          </div>
          <button aria-expanded={isUnfolded} onClick={() => setIsUnfolded(!isUnfolded)}>
            Notes
          </button>
        </div>
      </div>
      <div className="survey-detail">
        {answer && (
          <Fields
            paths={[
              [`${path}.reason`, answer.result === 'not-applicable'],
              [`${path}.deficiency`, isDeficient],
              [`${path}.recommendation`, isDeficient],
              [`${path}.closure`, isDeficient],
              [`${path}.closedOn`, isDeficient],
            ]}
          />
        )}
        {state === 'deficient' && <p className="note">It stays open until you say how and when it was put right.</p>}
        {state === 'changed' && (
          <p className="notice">
            The plan has changed since this was seen.{' '}
            <button onClick={() => edit((old) => withFinding(old, id))}>It still holds</button>
          </p>
        )}
        {isUnfolded ? (
          <>
            <Remark line={line} />
            <Photographs line={line} />
          </>
        ) : (
          <p className="note survey-remark">
            {[photographs.length > 0 && plural(photographs.length, 'photograph'), answer?.remark]
              .filter(Boolean)
              .join(' · ')}
          </p>
        )}
      </div>
    </li>
  );
}
