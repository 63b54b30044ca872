import { useId, type ReactNode } from 'react';
import { rigsOf } from '../../planning-core/log/towlines.ts';
import { withValueAt } from '../../planning-core/plan/paths.ts';
import { useWorkspace } from '../state/workspace-context.ts';

/** Which towline of a multiple tow the record at `path` is about. */
export function RigChoice({ path, rig }: { path: string; rig: string | undefined }): ReactNode {
  const { plan, edit } = useWorkspace();
  const id = useId();
  const rigs = rigsOf(plan);
  if (rigs.length < 2) return null;
  return (
    <div className="field">
      <label htmlFor={id}>Towline of</label>
      <select
        id={id}
        value={rig ?? ''}
        onChange={({ target: { value } }) => edit((old) => withValueAt(old, `${path}.rig`, value || undefined))}
      >
        {rigs.map((one) => (
          <option key={one.id ?? ''} value={one.id ?? ''}>
            {one.name}
          </option>
        ))}
      </select>
    </div>
  );
}
