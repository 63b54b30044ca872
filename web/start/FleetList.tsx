import type { ReactNode } from 'react';
import { blankRecord } from '../../planning-core/fleet/fleet-records.ts';
import type { Plan } from '../../planning-core/plan/plan-schema.ts';
import { formatForceBoth } from '../../planning-core/text/format.ts';
import { firstExpiry } from '../../planning-core/tug/certificates.ts';
import { FleetImport, FleetItemButtons, FleetOutcome } from '../fleet/FleetParts.tsx';
import type { FleetControl } from '../fleet/use-fleet.ts';
import { today } from '../state/clock.ts';

interface Props {
  fleet: FleetControl;
  onOpen: (record: Plan) => void;
  onOpenStored: (id: string) => void;
}

function detailOf({ fleetRecord, tug, tow, gear }: Plan): string {
  if (fleetRecord === 'tug') {
    const day = firstExpiry(tug);
    const expiry = day && (day < today() ? `✗ a certificate ran out on ${day}` : `first expiry ${day}`);
    const pull = tug.bollardPullKN && `bollard pull ${formatForceBoth(tug.bollardPullKN)}`;
    return ['Tug', pull, expiry].filter(Boolean).join(' · ');
  }
  if (fleetRecord === 'tow') return `Tow${tow.lengthM ? ` · ${tow.lengthM} m` : ''}`;
  return `Rig${gear.mainTowline.mblKN ? ` · towline ${formatForceBoth(gear.mainTowline.mblKN)}` : ''}`;
}

export function FleetList({ fleet, onOpen, onOpenStored }: Props): ReactNode {
  return (
    <section aria-labelledby="fleet">
      <h2 id="fleet">Fleet</h2>
      <p className="note">
        Tugs, tows and rigs to reuse. A tug opens to be assessed alone. Use them from a plan’s Tug tab.
      </p>
      <div className="row">
        <button onClick={() => onOpen(blankRecord('tug'))}>New tug</button>
        <FleetImport {...fleet} />
      </div>
      <FleetOutcome {...fleet} />
      <ul className="stored">
        {fleet.items?.map((item) => {
          const label = (
            <>
              <b>{item.name}</b>
              <small>{detailOf(item.record)}</small>
            </>
          );
          return (
            <li key={item.id}>
              {item.record.fleetRecord === 'tug' ? (
                <button className="plain" onClick={() => onOpenStored(item.id)}>
                  {label}
                </button>
              ) : (
                <span className="plain">{label}</span>
              )}
              <FleetItemButtons item={item} {...fleet} />
            </li>
          );
        })}
      </ul>
    </section>
  );
}
