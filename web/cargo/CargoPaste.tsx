import { useId, useState, type ReactNode } from 'react';
import { readCargoList, withListedItems, type DecimalMark } from '../../planning-core/cargo/cargo-list.ts';
import { cargoListTable } from '../../planning-core/tables/cargo-list-table.ts';
import { plural } from '../../planning-core/text/format.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { Fold } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';

const MOST_FAULTS_SHOWN = 8;

/** Nothing enters the plan until the whole list reads and its preview has been accepted. */
export function CargoPaste(): ReactNode {
  const { edit } = useWorkspace();
  const id = useId();
  const [text, setText] = useState('');
  const [mark, setMark] = useState<DecimalMark>();
  const list = text.trim() === '' ? undefined : readCargoList(text, mark);
  function add(): void {
    edit((plan) => ({ ...plan, cargo: withListedItems(plan.cargo, list?.items ?? []) }));
    setText('');
    setMark(undefined);
  }
  return (
    <Fold title="Paste a cargo list">
      <div className="fields cargo-paste">
        <div className="field wide">
          <label htmlFor={id}>Cargo list, with its headings</label>
          <textarea id={id} rows={5} value={text} spellCheck={false} onChange={({ target }) => setText(target.value)} />
          <small>
            Name, Mass, Length, Breadth, Height, VCG (above the deck), X (forward of the centre of flotation), Y (to
            starboard), Support length, Support breadth. Put units in the headings: Mass (kg), Length (mm).
          </small>
        </div>
        <div className="field">
          <label htmlFor={`${id}-mark`}>Decimal mark</label>
          <select
            id={`${id}-mark`}
            value={mark ?? ''}
            onChange={({ target }) => setMark((target.value || undefined) as DecimalMark | undefined)}
          >
            <option value="">Either, and ask if unclear</option>
            <option value=".">Point: 12,500 is 12500</option>
            <option value=",">Comma: 12,500 is 12.5</option>
          </select>
        </div>
      </div>
      {list && (
        <>
          {list.faults.length > 0 && (
            <div className="notice problem" role="alert">
              {list.faults.slice(0, MOST_FAULTS_SHOWN).map((fault) => (
                <div key={fault}>{fault}</div>
              ))}
              {list.faults.length > MOST_FAULTS_SHOWN && `And ${list.faults.length - MOST_FAULTS_SHOWN} more.`}
            </div>
          )}
          <TableView table={cargoListTable(list.items)} />
          {list.notes.length > 0 && <p className="notice">{list.notes.join(' ')}</p>}
          <button className="primary" disabled={list.faults.length > 0 || list.items.length === 0} onClick={add}>
            Add {plural(list.items.length, 'item')}
          </button>
        </>
      )}
    </Fold>
  );
}
