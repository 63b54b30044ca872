import { useState } from 'react';
import { messageOf, useLoaded } from '../state/use-loaded.ts';
import { storedFleet, type FleetItem } from './fleet-store.ts';

export interface FleetControl {
  items: FleetItem[] | undefined;
  outcome: { text: string; isProblem?: boolean } | undefined;
  /** Runs a change to the fleet, and keeps what it says or why it failed. */
  run: (change: () => Promise<string>) => void;
}

export function useFleet(): FleetControl {
  const { value: items, error, retry: refresh } = useLoaded(storedFleet);
  const [outcome, setOutcome] = useState<FleetControl['outcome']>();
  const run: FleetControl['run'] = (change) =>
    void change()
      .then(
        (text) => setOutcome({ text }),
        (fault: unknown) => setOutcome({ text: messageOf(fault), isProblem: true }),
      )
      .finally(refresh);
  return {
    items,
    outcome: outcome ?? (error ? { text: `This browser cannot keep a fleet (${error}).` } : undefined),
    run,
  };
}
