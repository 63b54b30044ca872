import { useMemo, useState, type ReactNode } from 'react';
import { assess, type Assessment } from '../../planning-core/assessment/assess.ts';
import { readPlan } from '../../planning-core/plan/plan-file.ts';
import { changedInputs } from '../../planning-core/review/changed-inputs.ts';
import { movedChecks } from '../../planning-core/review/moved-checks.ts';
import { inputsTable } from '../../planning-core/review/review-tables.ts';
import { useSettings } from '../state/settings.ts';
import { sharedState } from '../state/shared-state.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { Alert } from '../widgets/Alert.tsx';
import { FileButton } from '../widgets/FileButton.tsx';
import { Section } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { MovedChecks, VerdictPair, type Side } from './Movement.tsx';

interface Revision {
  name: string;
  assessment: Assessment;
}

/** It outlasts a visit to another tab, and is never stored. */
const otherFile = sharedState<(Revision & { isLater: boolean }) | undefined>(undefined);

const LABELS = ['Earlier', 'Later'] as const;
const FINGERPRINT_SHOWN = 16;

const sideOf = (label: string, { name, assessment: { verdict, fingerprint } }: Revision): Side => ({
  label,
  verdict,
  detail: `${name} · SHA-256 ${fingerprint.slice(0, FINGERPRINT_SHOWN)}…`,
});

function Differences({ earlier, later }: { earlier: Revision; later: Revision }): ReactNode {
  const { forceUnit } = useSettings();
  const [before, after] = [earlier.assessment, later.assessment];
  const inputs = useMemo(() => changedInputs(before.plan, after.plan, forceUnit), [before, after, forceUnit]);
  const moved = movedChecks(before.checks, after.checks);
  return (
    <>
      <VerdictPair sides={[sideOf(LABELS[0], earlier), sideOf(LABELS[1], later)]} />
      {inputs.length === 0 && <p className="notice">The inputs are the same.</p>}
      <div className="changed-inputs">
        <TableView table={inputsTable(inputs)} />
      </div>
      {inputs.length + moved.length > 0 && (
        <Section title="Checks moved">
          <MovedChecks moved={moved} labels={LABELS} />
        </Section>
      )}
    </>
  );
}

export function ComparePanel(): ReactNode {
  const { assessment, atlas } = useWorkspace();
  const other = otherFile.useValue();
  const [problem, setProblem] = useState<string>();
  const open = { name: 'The open plan', assessment };
  function take(content: Uint8Array, name: string): void {
    otherFile.set({ name, assessment: assess(readPlan(content), atlas), isLater: false });
    setProblem(undefined);
  }
  return (
    <Section title="Two revisions">
      <p className="note">
        Another plan file is set against the open plan, and neither is changed. Queries, survey, certificate and log are
        not compared, but a towline condemned in the log shows as a check.
      </p>
      <div className="row">
        <FileButton onFile={take} onProblem={setProblem}>
          Compare with a file…
        </FileButton>
        {other && (
          <button onClick={() => otherFile.set({ ...other, isLater: !other.isLater })}>Swap earlier and later</button>
        )}
        {other && <button onClick={() => otherFile.set(undefined)}>Put the file away</button>}
      </div>
      <Alert>{problem}</Alert>
      {other && <Differences earlier={other.isLater ? open : other} later={other.isLater ? other : open} />}
    </Section>
  );
}
