import { use, useState, type ReactNode } from 'react';
import type { Check } from '../../planning-core/checks/check.ts';
import { fieldName } from '../../planning-core/plan/fields.ts';
import { openQueries, queryCountText } from '../../planning-core/review/queries.ts';
import { restsOnEstimate, statusText } from '../../planning-core/tables/check-tables.ts';
import { formatQuantity, formatUtilisation } from '../../planning-core/text/format.ts';
import { raiseQuery } from '../review/raise-query.ts';
import { useSettings } from '../state/settings.ts';
import { useWorkspace, WorkspaceContext } from '../state/workspace-context.ts';
import { Working } from '../widgets/Working.tsx';
import { STATUS_MARKS } from './marks.ts';

export function InputLinks({ paths }: { paths: readonly string[] }): ReactNode {
  const { plan, goTo } = useWorkspace();
  return (
    <span className="input-links">
      {paths.map((path) => (
        <button key={path} className="link" onClick={() => goTo(path)}>
          {fieldName(plan, path)}
        </button>
      ))}
    </span>
  );
}

function CheckCard({ check }: { check: Check }): ReactNode {
  const { forceUnit } = useSettings();
  const [isOpen, setIsOpen] = useState(false);
  // A calculator shows checks with no plan open.
  const workspace = use(WorkspaceContext);
  const queries = workspace ? openQueries(workspace.plan.review).filter((query) => query.check?.id === check.id) : [];
  const { title, clause, status, role, required, provided, unit, utilisation, message, missingInputs, field } = check;
  const tone = role === 'binding' ? status : status === 'fail' ? 'missing' : 'not-applicable';
  return (
    <li className="check" data-check={check.id}>
      <details onToggle={(event) => setIsOpen(event.currentTarget.open)}>
        <summary>
          <span className={`mark ${tone}`} aria-hidden="true">
            {STATUS_MARKS[status]}
          </span>
          <span className="check-text">
            <span className="check-title">{title}</span>
            <small>
              {clause}
              {(required ?? provided) !== null &&
                ` · required ${formatQuantity(required, unit, forceUnit)}, provided ${formatQuantity(provided, unit, forceUnit)}`}{' '}
              {restsOnEstimate(check) && <span className="tag estimate">Estimate</span>}{' '}
              {queries.length > 0 && <span className="tag needed">{queryCountText(queries.length)}</span>}
            </small>
          </span>
          <span className={`check-result ${tone}`}>
            {statusText(check)}
            {utilisation !== null && <small>{formatUtilisation(utilisation)} used</small>}
          </span>
        </summary>
        {isOpen && (
          <div className="check-body">
            {status !== 'fail' && missingInputs.length === 0 && (
              <p>{message || (check.working.length === 0 && 'This check has no figures.')}</p>
            )}
            <Working working={check.working} assumptions={check.assumptions} />
            {workspace?.assessment.checks.includes(check) && (
              <button className="link" onClick={() => raiseQuery(workspace, check)}>
                Query this check
              </button>
            )}
          </div>
        )}
      </details>
      {status === 'fail' && (
        <p className="check-next">
          {message} <InputLinks paths={[field]} />
        </p>
      )}
      {status === 'missing' && role !== 'comparison' && (
        <p className="check-next">
          {missingInputs.length > 0 ? `${message.slice(0, message.indexOf('Needs:'))}Needs ` : message}
          <InputLinks paths={missingInputs} />
        </p>
      )}
    </li>
  );
}

/** Each check unfolds to its working. One that fails or waits leads to its input. */
export function CheckList({ checks }: { checks: readonly Check[] }): ReactNode {
  return (
    <ul className="checks">
      {checks.map((check) => (
        <CheckCard key={check.id} check={check} />
      ))}
    </ul>
  );
}

export const applicable = (checks: readonly Check[]): Check[] =>
  checks.filter(({ status }) => status !== 'not-applicable');
