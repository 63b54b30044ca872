import { use, useState, type ReactNode } from 'react';
import type { Check } from '../../planning-core/checks/check.ts';
import { figuresText } from '../../planning-core/checks/upper-limits.ts';
import { openQueries, queryCountText } from '../../planning-core/review/queries.ts';
import { restsOnEstimate, statusText } from '../../planning-core/tables/check-tables.ts';
import { formatUtilisation } from '../../planning-core/text/format.ts';
import { raiseQuery } from '../review/raise-query.ts';
import { useSettings } from '../state/settings.ts';
import { WorkspaceContext } from '../state/workspace-context.ts';
import { Section } from '../widgets/Sections.tsx';
import { Working } from '../widgets/Working.tsx';
import { InputLinks } from './InputLinks.tsx';
import { STATUS_MARKS } from './marks.ts';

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

/** Left out where there is no check to show. */
export const CheckSection = ({ title, checks }: { title: string; checks: readonly Check[] }): ReactNode =>
  checks.length > 0 && (
    <Section title={title}>
      <CheckList checks={checks} />
    </Section>
  );

export const applicable = (checks: readonly Check[]): Check[] =>
  checks.filter(({ status }) => status !== 'not-applicable');
