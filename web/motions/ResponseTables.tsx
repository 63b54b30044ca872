import { useId, useState, type ReactNode } from 'react';
import { parseResponses, readResponseFile } from '../../planning-core/formats/response-table.ts';
import type { Heading } from '../../planning-core/motions/closed-form.ts';
import { TABLE_KEYS, tablesNeeded } from '../../planning-core/motions/response-model.ts';
import type { ResponseRow } from '../../planning-core/plan/motions-schema.ts';
import { withValueAt } from '../../planning-core/plan/paths.ts';
import { responseRowsTable } from '../../planning-core/tables/motion-tables.ts';
import { formatBrief } from '../../planning-core/text/format.ts';
import { Fields } from '../forms/Fields.tsx';
import { messageOf } from '../state/use-loaded.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { Alert } from '../widgets/Alert.tsx';
import { FileButton } from '../widgets/FileButton.tsx';
import { Fold } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';

const EXAMPLE_TITLES = { beam: 'Period (s), Heave, Roll (deg/m)', head: 'Period (s), Heave, Pitch (deg/m)' };

function summaryOf(rows: readonly ResponseRow[]): string {
  const [from, to] = [rows[0], rows.at(-1)].map((row) => formatBrief(row?.periodS ?? NaN));
  const phases = rows.some(({ anglePhaseDeg }) => anglePhaseDeg !== undefined) ? 'with' : 'without';
  return `${rows.length} periods from ${from} to ${to} s, ${phases} phases`;
}

function ResponseTable({ heading }: { heading: Heading }): ReactNode {
  const { plan, edit } = useWorkspace();
  const [pasted, setPasted] = useState('');
  const [problem, setProblem] = useState<string>();
  const id = useId();
  const key = TABLE_KEYS[heading];
  const rows = plan.motions[key];
  function store(read: ResponseRow[] | undefined): void {
    setProblem(undefined);
    setPasted('');
    edit((current) => withValueAt(current, `motions.${key}`, read));
  }
  function readPasted(): void {
    try {
      store(parseResponses(pasted, heading));
    } catch (error) {
      setProblem(`Pasted table: ${messageOf(error)}`);
    }
  }
  const readFile = (content: Uint8Array, fileName: string): void =>
    void readResponseFile(content, heading).then(store, (error: unknown) =>
      setProblem(`${fileName}: ${messageOf(error)}`),
    );
  return (
    <div data-path={`motions.${key}`}>
      <div className="field">
        <label htmlFor={id}>Paste the {heading}-sea table</label>
        <textarea
          id={id}
          rows={2}
          spellCheck={false}
          placeholder={EXAMPLE_TITLES[heading]}
          value={pasted}
          onChange={({ target }) => setPasted(target.value)}
        />
      </div>
      <div className="row">
        {pasted.trim() && <button onClick={readPasted}>Use the pasted {heading}-sea table</button>}
        <FileButton onFile={readFile} onProblem={setProblem}>
          Import the {heading}-sea table
        </FileButton>
        {rows && <button onClick={() => store(undefined)}>Remove the {heading}-sea table</button>}
        {!rows && tablesNeeded(plan.tow).includes(key) && (
          <small>The closed form does not suit this hull in a {heading} sea.</small>
        )}
      </div>
      {problem && <Alert>{problem}. The plan is unchanged.</Alert>}
      {rows && (
        <Fold title={summaryOf(rows)}>
          <TableView table={responseRowsTable(heading, rows)} />
        </Fold>
      )}
    </div>
  );
}

export function ResponseTables(): ReactNode {
  return (
    <Fold title="Response tables from a seakeeping program">
      <p className="note">
        Text, CSV or .xlsx, per metre of wave amplitude, with units in the titles. Sway, surge and phases are optional.
        Outside its periods, the greater of a table’s end row and the closed form is used.
      </p>
      <ResponseTable heading="beam" />
      <ResponseTable heading="head" />
      <Fields paths={['motions.originAboveWaterlineM', 'motions.originForwardM', 'motions.responseSource']} />
    </Fold>
  );
}
