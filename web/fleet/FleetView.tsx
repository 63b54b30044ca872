import type { ReactNode } from 'react';
import { recordFrom, withRecord } from '../../planning-core/fleet/fleet-records.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { Section } from '../widgets/Sections.tsx';
import { addToFleet, type FleetItem } from './fleet-store.ts';
import { FleetImport, FleetOutcome } from './FleetParts.tsx';
import { TugRanking } from './TugRanking.tsx';
import { useFleet } from './use-fleet.ts';

export function FleetView(): ReactNode {
  const { plan, edit } = useWorkspace();
  const fleet = useFleet();
  const { items = [], run } = fleet;
  const others = items.filter(({ record }) => record.fleetRecord !== 'tug');

  function take({ name, record }: FleetItem): void {
    edit((old) => withRecord(old, record));
    const line = plan.formation.kind === 'double' ? ', and her second towline under Formation' : '';
    const next = record.fleetRecord === 'tug' ? ` Give her fuel at departure on the Passage tab${line}.` : '';
    run(() => Promise.resolve(`${name} is now the plan’s ${record.fleetRecord}.${next}`));
  }

  return (
    <>
      <Section title="Fleet">
        <p className="note">
          Kept in this browser, for any plan. The start screen lists them, and saves each as a file.
        </p>
        <div className="row">
          {(['tug', 'tow', 'rig'] as const).map((kind) => (
            <button key={kind} onClick={() => run(() => addToFleet([recordFrom(plan, kind)]))}>
              Keep this {kind}
            </button>
          ))}
          <FleetImport {...fleet} />
        </div>
        <FleetOutcome {...fleet} />
      </Section>
      {items.length > others.length && (
        <Section title="Tugs for this plan">
          <TugRanking fleet={items} onUse={take} />
        </Section>
      )}
      {others.length > 0 && (
        <Section title="Tows and rigs">
          <ul className="stored">
            {others.map((item) => (
              <li key={item.id}>
                <span className="plain">
                  <b>{item.name}</b>
                  <small>{item.record.fleetRecord === 'tow' ? 'Tow' : 'Rig'}</small>
                </span>
                <button aria-label={`Use ${item.name}`} onClick={() => take(item)}>
                  Use
                </button>
              </li>
            ))}
          </ul>
        </Section>
      )}
    </>
  );
}
