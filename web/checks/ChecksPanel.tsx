import type { ReactNode } from 'react';
import { TOPICS, type Topic } from '../../planning-core/assessment/assess.ts';
import { bindingChecks } from '../../planning-core/assessment/verdict.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { Fold, Section } from '../widgets/Sections.tsx';
import { Answers } from './Answers.tsx';
import { AwaitedInputs } from './AwaitedInputs.tsx';
import { BasisFields } from './BasisFields.tsx';
import { applicable, CheckList, CheckSection } from './CheckList.tsx';
import { OpenMatters } from './OpenMatters.tsx';

export function ChecksPanel(): ReactNode {
  const { assessment, awaited } = useWorkspace();
  const { checks, checksByTopic } = assessment;
  const failed = bindingChecks(checks).filter(({ status }) => status === 'fail');
  return (
    <>
      <Answers />
      <Section title="Basis">
        <div className="single">
          <BasisFields />
        </div>
      </Section>
      <CheckSection title="Failed" checks={failed} />
      {awaited.size > 0 && (
        <Section title="Inputs still needed">
          <AwaitedInputs />
        </Section>
      )}
      {(Object.entries(TOPICS) as [Topic, string][]).map(([topic, title]) => {
        const shown = applicable(checksByTopic[topic]).filter(
          (check) => check.role !== 'comparison' && !failed.includes(check),
        );
        return <CheckSection key={topic} title={title} checks={shown} />;
      })}
      <Fold title="Other rule sets, for comparison">
        <CheckList checks={applicable(checks).filter(({ role }) => role === 'comparison')} />
      </Fold>
      <Fold title="Checks that do not apply">
        <CheckList checks={checks.filter(({ status }) => status === 'not-applicable')} />
      </Fold>
      <Section title="Not covered by the verdict">
        <OpenMatters />
      </Section>
    </>
  );
}
