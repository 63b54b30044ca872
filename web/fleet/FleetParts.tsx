import type { ReactNode } from 'react';
import { InputError } from '../../planning-core/input-error.ts';
import { deleteStoredPlan } from '../state/plan-store.ts';
import { messageOf } from '../state/use-loaded.ts';
import { download, fileStem } from '../widgets/download.ts';
import { FileButton } from '../widgets/FileButton.tsx';
import { addToFleet, type FleetItem } from './fleet-store.ts';
import type { FleetControl } from './use-fleet.ts';

async function importList(content: Uint8Array, fileName: string): Promise<string> {
  const { readFleetList } = await import('../../planning-core/fleet/fleet-list.ts');
  const { tugs, passedOver } = await readFleetList(content).catch((error: unknown) => {
    throw new InputError(`${fileName}: ${messageOf(error)}. The fleet is unchanged.`);
  });
  return `${await addToFleet(tugs)}${passedOver.length > 0 ? ` Columns not read: ${passedOver.join(', ')}.` : ''}`;
}

export const FleetImport = ({ run }: FleetControl): ReactNode => (
  <FileButton
    onFile={(content, fileName) => run(() => importList(content, fileName))}
    onProblem={(message) => run(() => Promise.reject(new InputError(message)))}
  >
    Import a fleet list
  </FileButton>
);

export const FleetOutcome = ({ outcome }: FleetControl): ReactNode =>
  outcome && (
    <p className={outcome.isProblem ? 'notice problem' : 'notice'} role={outcome.isProblem ? 'alert' : 'status'}>
      {outcome.text}
    </p>
  );

export function FleetItemButtons({ item: { id, name, text }, run }: FleetControl & { item: FleetItem }): ReactNode {
  function remove(): void {
    if (confirm(`Delete “${name}” from the fleet? This cannot be undone.`))
      run(() => deleteStoredPlan(id).then(() => `${name} is deleted.`));
  }
  const save = (): void => download(`${fileStem({ title: name })}.towplan.json`, text, 'application/json');
  return (
    <>
      <button aria-label={`Save ${name} as a file`} onClick={save}>
        Save file
      </button>
      <button aria-label={`Delete ${name}`} onClick={remove}>
        Delete
      </button>
    </>
  );
}
