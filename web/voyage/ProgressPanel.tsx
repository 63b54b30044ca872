import type { ReactNode } from 'react';
import { progressOf } from '../../planning-core/log/progress.ts';
import { fixesTable, progressParticulars, progressWarnings } from '../../planning-core/tables/progress-tables.ts';
import { words } from '../../planning-core/tables/table.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { Fold } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { Working } from '../widgets/Working.tsx';

export function ProgressPanel(): ReactNode {
  const { assessment, atlas } = useWorkspace();
  const progress = progressOf(assessment, atlas);
  if (!progress)
    return (
      <p className="notice">Progress shows once the plan has a route, and a log entry has a time and a position.</p>
    );
  const worked = [progress.hoursToGo, progress.fuel?.onArrival ?? progress.fuel?.aboard].filter(
    (one) => one !== undefined,
  );
  return (
    <>
      {progressWarnings(progress, assessment).map((warning) => (
        <p key={warning} className="notice problem">
          {warning}
        </p>
      ))}
      <TableView
        table={{
          title: 'At the last reported position',
          columns: [words('What'), words('Stands at')],
          rows: progressParticulars(progress, assessment),
        }}
      />
      {worked.length > 0 && (
        <Fold title="Working">
          <Working
            working={worked.flatMap(({ working }) => working)}
            assumptions={worked.flatMap(({ assumptions }) => assumptions)}
          />
        </Fold>
      )}
      <TableView table={fixesTable(progress)} />
    </>
  );
}
