import type { ReactNode } from 'react';
import { isCatenaryCheck } from '../../planning-core/assessment/catenary-checks.ts';
import { isMissing } from '../../planning-core/checks/missing.ts';
import { rigDrawing } from '../../planning-core/drawings/rig-drawing.ts';
import { membersOf } from '../../planning-core/plan/formation-members.ts';
import { DURATION_COLUMNS } from '../../planning-core/rules/isc/towline.ts';
import { gearComparisonTable } from '../../planning-core/tables/check-tables.ts';
import { charterTable } from '../../planning-core/tables/pull-tables.ts';
import { applicable, CheckList } from '../checks/CheckList.tsx';
import { useSettings } from '../state/settings.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { DrawingView } from '../widgets/DrawingView.tsx';
import { Fold } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { CatenaryView } from './CatenaryView.tsx';
import { GearForm } from './GearForm.tsx';

export function GearPanel(): ReactNode {
  const { assessment } = useWorkspace();
  const { forceUnit } = useSettings();
  const { gear, pull, checksByTopic } = assessment;
  return (
    <>
      <DrawingView drawing={rigDrawing(assessment, forceUnit)} />
      {isMissing(pull.bollardPull) ? (
        <TableView table={charterTable(gear.charter(forceUnit), forceUnit)} />
      ) : (
        <Fold title="ISC, BKI and IMO side by side">
          <TableView table={gearComparisonTable(checksByTopic.gear, forceUnit)} isNamedAbove />
        </Fold>
      )}
      <p className="note">
        Enter the gear from its certificates. ISC Table 5.3.8 is read in the column for{' '}
        {DURATION_COLUMNS[gear.column].label}.
      </p>
      <GearForm member={membersOf(assessment.plan).tows[0]} />
      <CatenaryView />
      <Fold title="Checks and working">
        <CheckList checks={applicable(checksByTopic.gear).filter((check) => !isCatenaryCheck(check))} />
      </Fold>
    </>
  );
}
