import { useId, useState, type ReactNode } from 'react';
import { withValueAt } from '../../planning-core/plan/paths.ts';
import type { FieldPath } from '../../planning-core/plan/plan-schema.ts';
import type { Table } from '../../planning-core/tables/table.ts';
import { messageOf } from '../state/use-loaded.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { Alert } from '../widgets/Alert.tsx';
import { FileButton } from '../widgets/FileButton.tsx';
import { TableView } from '../widgets/TableView.tsx';

interface Props {
  path: FieldPath;
  /** In the plural: "records". */
  noun: string;
  hint: string;
  held: Table;
  read: (content: Uint8Array | string) => Promise<unknown[]>;
}

/** Fills a list of the plan from pasted text or a file, and shows what it holds. */
export function EscortTableImport({ path, noun, hint, held, read }: Props): ReactNode {
  const { edit } = useWorkspace();
  const id = useId();
  const [pasted, setPasted] = useState('');
  const [problem, setProblem] = useState<string>();
  function store(rows: unknown[] | undefined): void {
    setProblem(undefined);
    setPasted('');
    edit((plan) => withValueAt(plan, path, rows));
  }
  const take = (content: Uint8Array | string, source: string): void =>
    void read(content).then(store, (error: unknown) => setProblem(`${source}: ${messageOf(error)}`));
  return (
    <div data-path={path}>
      <TableView table={held} />
      <div className="field wide">
        <label htmlFor={id}>Paste {noun}</label>
        <textarea
          id={id}
          rows={3}
          spellCheck={false}
          aria-describedby={`${id}-help`}
          value={pasted}
          onChange={({ target }) => setPasted(target.value)}
        />
        <small id={`${id}-help`}>{hint}</small>
      </div>
      <div className="row">
        <button disabled={pasted.trim() === ''} onClick={() => take(pasted, 'Pasted text')}>
          Read pasted {noun}
        </button>
        <FileButton onFile={take} onProblem={setProblem}>
          Import {noun}
        </FileButton>
        {held.rows.length > 0 && <button onClick={() => store(undefined)}>Remove {noun}</button>}
      </div>
      {problem && (
        <Alert>
          {problem}. The {noun} are unchanged.
        </Alert>
      )}
    </div>
  );
}
