import type { ReactNode } from 'react';
import { isFurtherCheck } from '../../planning-core/assessment/formation.ts';
import { formationDrawing } from '../../planning-core/drawings/formation-drawing.ts';
import { isFormation } from '../../planning-core/plan/formation-members.ts';
import {
  formationScopeTable,
  towlinesTable,
  towSharesTable,
  tugSharesTable,
} from '../../planning-core/tables/formation-tables.ts';
import { applicable, CheckList } from '../checks/CheckList.tsx';
import { Fields } from '../forms/Fields.tsx';
import { useSettings } from '../state/settings.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { DrawingView } from '../widgets/DrawingView.tsx';
import { Section } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { FurtherTows, FurtherTugs } from './FurtherVessels.tsx';

function FormationResults(): ReactNode {
  const { plan, assessment } = useWorkspace();
  const { forceUnit } = useSettings();
  const { kind, tows, tugs } = plan.formation;
  return (
    <>
      <TableView table={towSharesTable(assessment, forceUnit)} />
      <TableView table={tugSharesTable(assessment, forceUnit)} />
      {(tows.length > 0 || (kind && kind !== 'several-tugs')) && (
        <Section title="Further tows">
          <FurtherTows />
        </Section>
      )}
      {(tugs.length > 0 || kind === 'several-tugs') && (
        <Section title="Further tugs">
          <FurtherTugs />
        </Section>
      )}
      <TableView table={towlinesTable(assessment, forceUnit)} />
      <Section title="Conditions of ISC App. 5">
        <CheckList checks={applicable(assessment.checksByTopic.formation).filter((check) => !isFurtherCheck(check))} />
      </Section>
      <TableView table={formationScopeTable(plan)} />
    </>
  );
}

export function FormationView(): ReactNode {
  const { plan } = useWorkspace();
  const { kind, inIce = false, tugs } = plan.formation;
  const isMultiple = isFormation(plan);
  return (
    <>
      <Section title="Formation">
        <p className="note">
          The Tow, Tug and Gear tabs hold the first tow, tug and rig. Add any others here: pull, speed, fuel and depth
          are then worked for them all.
        </p>
        <Fields
          paths={[
            'formation.kind',
            ['formation.towlineFactor', isMultiple],
            ['formation.riskAssessment', isMultiple],
            ['formation.submittedTo', isMultiple],
            ['formation.spreadDeg', kind === 'several-tugs' || tugs.length > 0],
            ['formation.inIce', kind === 'tandem'],
            ['formation.lineHeightM', kind === 'tandem' && inIce],
          ]}
        />
        <DrawingView drawing={formationDrawing(plan)} />
      </Section>
      {isMultiple && <FormationResults />}
    </>
  );
}
