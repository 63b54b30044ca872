import { useState, type ReactNode } from 'react';
import { anyGiven } from '../../planning-core/plan/any-given.ts';
import {
  needsAttention,
  societySummaryTable,
  topicSummaryTable,
} from '../../planning-core/tables/tug-summary-tables.ts';
import { BasisFields } from '../checks/BasisFields.tsx';
import { CheckSection } from '../checks/CheckList.tsx';
import { PrintButtons } from '../documents/PrintButtons.tsx';
import { Fields } from '../forms/Fields.tsx';
import { useWorkspace } from '../state/workspace-context.ts';
import { Section } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { Views } from '../widgets/Views.tsx';
import { TUG_DIMENSIONS, TUG_POWER, TUG_REGISTRY } from './tug-fields.ts';
import { FITNESS_VIEWS } from './TugPanel.tsx';

function Particulars(): ReactNode {
  const { plan, assessment } = useWorkspace();
  const open = assessment.checks.filter(needsAttention);
  const { emergencyRope } = plan.gear;
  return (
    <>
      <div className="thirds">
        <Section title="The tug">
          <PrintButtons kinds={['tug']} />
          <Fields
            paths={[
              'tug.name',
              'tug.bollardPullKN',
              ...TUG_POWER,
              ...TUG_DIMENSIONS,
              'tug.wettedAreaM2',
              'tug.midshipAreaM2',
              ...TUG_REGISTRY,
              'fuel.capacityT',
              'fuel.towingTPerDay',
              'fuel.portTPerDay',
              'tug.pullCurve',
            ]}
          />
        </Section>
        <Section title="Winch and towlines">
          <Fields paths={['gear.connection', 'gear.drums', 'gear.hookTestLoadKN']} />
          <h3>Main towline</h3>
          <Fields
            paths={[
              'gear.mainTowline.material',
              'gear.mainTowline.mblKN',
              'gear.mainTowline.lengthM',
              'gear.mainTowline.diameterMm',
            ]}
          />
          <h3>Spare towline</h3>
          <Fields paths={['gear.spareTowline.count', 'gear.spareTowline.mblKN', 'gear.spareTowline.lengthM']} />
          {(plan.tug.restriction === 'sheltered' || anyGiven(emergencyRope)) && (
            <>
              <h3>Emergency polyamide rope</h3>
              <Fields paths={['gear.emergencyRope.mblKN', 'gear.emergencyRope.lengthM']} />
            </>
          )}
        </Section>
      </div>
      <Section title="Basis">
        <BasisFields />
      </Section>
      <Section title="The whole tug">
        <TableView table={topicSummaryTable(assessment)} />
        <TableView table={societySummaryTable(assessment)} />
      </Section>
      <CheckSection title="Not met, or binding and open" checks={open} />
    </>
  );
}

/** A tug of the fleet, with no voyage. */
export function TugAlonePanel(): ReactNode {
  const [shown, show] = useState('Particulars');
  return (
    <Views<string>
      label="Parts of the tug"
      views={{ Particulars: <Particulars />, ...FITNESS_VIEWS }}
      shown={shown}
      onShow={show}
    />
  );
}
