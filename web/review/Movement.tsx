import type { ReactNode } from 'react';
import { VERDICT_LABELS } from '../../planning-core/assessment/verdict.ts';
import type { Check, Verdict } from '../../planning-core/checks/check.ts';
import { binds, hasTurned, type MovedCheck } from '../../planning-core/review/moved-checks.ts';
import { checkStanding } from '../../planning-core/review/review-tables.ts';
import { STATUS_MARKS, VERDICT_STATUS } from '../checks/marks.ts';
import { useSettings } from '../state/settings.ts';
import { Fold } from '../widgets/Sections.tsx';
import '../styles/review.css';

export interface Side {
  label: string;
  verdict: Verdict;
  detail?: string;
}

export function VerdictPair({ sides }: { sides: readonly [Side, Side] }): ReactNode {
  return (
    <div className="verdict-pair" aria-live="polite">
      {sides.map(({ label, verdict, detail }) => (
        <div key={label} className={VERDICT_STATUS[verdict]} role="group" aria-label={label}>
          <small>{label}</small>
          <strong>
            <span aria-hidden="true">{STATUS_MARKS[VERDICT_STATUS[verdict]]} </span>
            {VERDICT_LABELS[verdict]}
          </strong>
          {detail && <small>{detail}</small>}
        </div>
      ))}
    </div>
  );
}

function Standing({ check }: { check: Check | undefined }): ReactNode {
  const [finding, ...figures] = checkStanding(check, useSettings().forceUnit).split('\n');
  return (
    <td>
      <span className={check?.role === 'binding' ? check.status : undefined}>{finding}</span>
      <small>{figures}</small>
    </td>
  );
}

interface Props {
  moved: readonly MovedCheck[];
  labels: readonly [string, string];
}

function MovedTable({ moved, labels, title }: Props & { title: string }): ReactNode {
  return (
    <table className="moved" aria-label={title}>
      <thead>
        <tr>
          {['Check', ...labels].map((label) => (
            <th key={label} scope="col">
              {label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {moved.map((move) => (
          <tr key={move.id} className={hasTurned(move) ? 'turned' : undefined}>
            <td>
              <span>{move.title}</span>
              <small>{move.clause}</small>
            </td>
            <Standing check={move.old} />
            <Standing check={move.new} />
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function MovedChecks({ moved, labels }: Props): ReactNode {
  const [binding, others] = [moved.filter(binds), moved.filter((move) => !binds(move))];
  return (
    <>
      {binding.length > 0 ? (
        <MovedTable title="Binding checks moved" moved={binding} labels={labels} />
      ) : (
        <p>No binding check moves.</p>
      )}
      {others.length > 0 && (
        <Fold title={`Advice and comparisons that move (${others.length})`}>
          <MovedTable title="Other checks moved" moved={others} labels={labels} />
        </Fold>
      )}
    </>
  );
}
