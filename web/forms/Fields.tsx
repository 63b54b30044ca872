import type { ReactNode } from 'react';
import { fieldAt } from '../../planning-core/plan/fields.ts';
import { valueAt } from '../../planning-core/plan/paths.ts';
import { withEntry } from '../../planning-core/plan/plan-edit.ts';
import { planSchema, type FieldPath } from '../../planning-core/plan/plan-schema.ts';
import { formatAtLeast, formatBrief } from '../../planning-core/text/format.ts';
import { STATUS_MARKS } from '../checks/marks.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { Entry } from './Entry.tsx';
import { FieldDoubt } from './FieldDoubt.tsx';

/** What each binding rule asks of an item of gear, beside the box where it is typed. */
function Requirements({ path }: { path: FieldPath }): ReactNode {
  const { gear, formation } = useWorkspace().assessment.checksByTopic;
  return [...gear, ...(path.includes('gear.') ? formation : [])]
    .filter(({ field, role, status }) => field === path && role === 'binding' && status !== 'not-applicable')
    .map(({ id, clause, required, provided, unit, status, message, mustExceed }) => {
      if (status !== 'fail' && required === null) return null;
      // The length paid out is the demand, which the water must provide for.
      const isCeiling = path.endsWith('.paidOutM');
      if (isCeiling && status !== 'fail' && (provided === null || !id.endsWith('.seabed'))) return null;
      const limit = isCeiling
        ? `${formatBrief(provided ?? 0)} m of line clears the bottom`
        : `${mustExceed ? 'more than' : 'at least'} ${formatAtLeast(required ?? 0, unit)}`;
      return (
        <small key={id} className={status === 'missing' ? undefined : status}>
          {status !== 'missing' && STATUS_MARKS[status]} {clause}: {status === 'fail' ? message : limit}
        </small>
      );
    });
}

function PlanField({ path }: { path: FieldPath }): ReactNode {
  const { plan, awaited, isForReview, edit } = useWorkspace();
  const field = fieldAt(planSchema, path);
  const isTyped = field.kind !== 'choice' && field.kind !== 'flag';
  return (
    <Entry
      field={field}
      path={path}
      value={valueAt(plan, path)}
      unreadText={plan.unreadEntries[path]}
      isNeeded={awaited.has(path)}
      isLocked={isForReview && !path.startsWith('review.')}
      onEntry={(text, reading) =>
        edit((current) => withEntry(current, path, text, reading), isTyped ? path : undefined)
      }
    >
      <FieldDoubt path={path} />
      <Requirements path={path} />
    </Entry>
  );
}

/** Inputs of the plan. One paired with false is hidden, unless it holds text that could not be read. */
export function Fields({ paths }: { paths: readonly (FieldPath | readonly [FieldPath, boolean])[] }): ReactNode {
  const { unreadEntries } = useWorkspace().plan;
  return (
    <div className="fields">
      {paths.map((entry) => {
        const [path, isShown] = typeof entry === 'string' ? [entry, true] : entry;
        return (isShown || path in unreadEntries) && <PlanField key={path} path={path} />;
      })}
    </div>
  );
}
