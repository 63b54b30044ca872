import { useState, type ReactNode } from 'react';
import { leverFileText } from '../../planning-core/formats/lever-file.ts';
import { InputError } from '../../planning-core/input-error.ts';
import { readEntry } from '../../planning-core/plan/field-text.ts';
import { fieldAt } from '../../planning-core/plan/fields.ts';
import { withEntry } from '../../planning-core/plan/plan-edit.ts';
import { planSchema, type FieldPath } from '../../planning-core/plan/plan-schema.ts';
import { messageOf } from '../state/use-loaded.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { Alert } from '../widgets/Alert.tsx';
import { FileButton } from '../widgets/FileButton.tsx';

/** Fills the lever table at `path` from a text, CSV or .xlsx file. */
export function LeverTableImport({ path }: { path: FieldPath }): ReactNode {
  const { edit } = useWorkspace();
  const [problem, setProblem] = useState<string>();
  async function read(content: Uint8Array): Promise<void> {
    const text = await leverFileText(content);
    const reading = readEntry(fieldAt(planSchema, path), text, 'kN');
    if (reading.value === undefined) throw new InputError(reading.error ?? 'the file is empty');
    setProblem(undefined);
    edit((plan) => withEntry(plan, path, text, reading));
  }
  const start = (content: Uint8Array, fileName: string): void =>
    void read(content).catch((error: unknown) => setProblem(`${fileName}: ${messageOf(error)}`));
  return (
    <>
      <FileButton onFile={start} onProblem={setProblem}>
        Import a GZ table
      </FileButton>
      {problem && <Alert>{problem}. The table is unchanged.</Alert>}
    </>
  );
}
