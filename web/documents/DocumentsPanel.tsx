import type { ReactNode } from 'react';
import { VERDICT_LABELS } from '../../planning-core/assessment/verdict.ts';
import { CheckList } from '../checks/CheckList.tsx';
import { Fields } from '../forms/Fields.tsx';
import { useWorkspace } from '../state/workspace-context.ts';
import { Section } from '../widgets/Sections.tsx';
import { PrintButtons } from './PrintButtons.tsx';

export function DocumentsPanel(): ReactNode {
  const { assessment } = useWorkspace();
  return (
    <>
      <Section title="Documents">
        <PrintButtons kinds={['plan', 'certificate']} />
        {assessment.verdict !== 'fit' && (
          <p className="note">Every page will be marked {VERDICT_LABELS[assessment.verdict].toUpperCase()}.</p>
        )}
        <p className="note">
          Fingerprint of the plan, SHA-256: <code>{assessment.fingerprint}</code>
        </p>
        <CheckList
          checks={assessment.checksByTopic.inputs.filter(
            ({ id, status }) => id === 'plan.contents' && status !== 'pass',
          )}
        />
        <Fields paths={['title', 'reference', 'towingMaster', 'preparedBy']} />
      </Section>
      <Section title="The voyage in words">
        <Fields
          paths={['narrative.seaAreas', 'narrative.tidesAndCurrents', 'narrative.refuelling', 'narrative.formation']}
        />
      </Section>
      <Section title="Contingencies">
        <p className="note">A starting text. Make it true of this tow.</p>
        <Fields
          paths={[
            'narrative.heavyWeather',
            'narrative.towlineFailure',
            'narrative.tugBreakdown',
            'narrative.towDamage',
            'narrative.reporting',
          ]}
        />
      </Section>
    </>
  );
}
