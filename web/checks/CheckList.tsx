import { use, useState, type ReactNode } from 'react';
import type { Check } from '../../planning-core/checks/check.ts';
import { figuresText } from '../../planning-core/checks/upper-limits.ts';
import { fieldName } from '../../planning-core/plan/fields.ts';
import { openQueries, queryCountText } from '../../planning-core/review/queries.ts';
import { restsOnEstimate, statusText } from '../../planning-core/tables/check-tables.ts';
import { formatUtilisation } from '../../planning-core/text/format.ts';
import { raiseQuery } from '../review/raise-query.ts';
import { useSettings } from '../state/settings.ts';
import { useWorkspace, WorkspaceContext } from '../state/workspace-context.ts';
import { Working } from '../widgets/Working.tsx';
import { STATUS_MARKS } from './marks.ts';

/** A new plan lacks a dozen inputs for most checks, and a link to each would bury the checks. */
const MOST_LINKS = 3;

export function InputLinks({ paths }: { paths: readonly string[] }): ReactNode {
  const { plan, goTo } = useWorkspace();
  const [showsAll, setShowsAll] = useState(false);
  const isLong = paths.length > MOST_LINKS;
  const shown = isLong && !showsAll ? paths.slice(0, MOST_LINKS - 1) : paths;
  return (
    <span className="input-links">
      {shown.map((path) => (
        <button key={path} className="link" onClick={() => goTo(path)}>
          {fieldName(plan, path)}
        </button>
      ))}
      {isLong && (
        <button className="link more" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'fewer' : `and ${paths.length - shown.length} more`}
        </button>
      )}
    </span>
  );
}

function CheckCard({ check }: { check: Check }): ReactNode {
  const { forceUnit } = useSettings();
  const [isOpen, setIsOpen] = useState(false);
  // A calculator shows checks with no plan open.
  const workspace = use(WorkspaceContext);
  const queries = workspace ? openQueries(workspace.plan.review).filter((query) => query.check?.id === check.id) : [];
  const { title, clause, status, role, utilisation, message, missingInputs, field } = check;
  const figures = figuresText(check, forceUnit);
  const awaits = status === 'missing' && missingInputs.length > 0;
  const saysWhatNext = status === 'fail' || (status === 'missing' && role !== 'comparison');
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
              {figures && ` · ${figures}`} {restsOnEstimate(check) && <span className="tag estimate">Estimate</span>}{' '}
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
            {!saysWhatNext && (message || check.working.length === 0) && (
              <p>{message || 'This check has no figures.'}</p>
            )}
            <Working working={check.working} assumptions={check.assumptions} />
            {workspace?.assessment.checks.includes(check) && !workspace.plan.fleetRecord && (
              <button className="link" onClick={() => raiseQuery(workspace, check)}>
                Query this check
              </button>
            )}
          </div>
        )}
      </details>
      {saysWhatNext && (
        <p className="check-next">
          {awaits ? `${message.slice(0, Math.max(0, message.indexOf('Needs:')))}Needs` : message}{' '}
          <InputLinks paths={awaits ? missingInputs : [field]} />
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
