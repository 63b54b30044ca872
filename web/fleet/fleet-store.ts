import { recordName } from '../../planning-core/fleet/fleet-records.ts';
import { attempt } from '../../planning-core/formats/attempt.ts';
import { readPlan, writePlan } from '../../planning-core/plan/plan-file.ts';
import type { Plan } from '../../planning-core/plan/plan-schema.ts';
import { newPlanId, storedPlans, storePlan } from '../state/plan-store.ts';

export interface FleetItem {
  id: string;
  text: string;
  name: string;
  record: Plan;
}

/** By name. A record that cannot be read is listed with the plans, where it can be saved as a file. */
export async function storedFleet(): Promise<FleetItem[]> {
  return (await storedPlans())
    .flatMap(({ id, text }) => {
      const record = text.includes('"fleetRecord"') ? attempt(() => readPlan(text)).value : undefined;
      return record?.fleetRecord ? [{ id, text, name: recordName(record), record }] : [];
    })
    .sort((a, b) => a.name.localeCompare(b.name));
}

/** Keeps the records, and says so. One with the name of a kept record replaces it only if the user agrees. */
export async function addToFleet(records: readonly Plan[]): Promise<string> {
  const fleet = await storedFleet();
  const additions = records.map((record) => {
    const name = recordName(record);
    const namesakes = fleet.filter((item) => item.name === name && item.record.fleetRecord === record.fleetRecord);
    return { name, text: writePlan(record), namesakes };
  });
  const fresh = additions.filter(({ text, namesakes }) => !namesakes.some((item) => item.text === text));
  const clashes = fresh.filter(({ namesakes }) => namesakes.length > 0).map(({ name }) => name);
  const replaces =
    clashes.length > 0 &&
    confirm(`The fleet already holds ${clashes.join(', ')}. OK replaces what it holds; Cancel keeps both.`);
  for (const {
    text,
    namesakes: [old],
  } of fresh) {
    await (replaces && old ? storePlan(old.id, text, old.text) : storePlan(newPlanId(), text, undefined));
  }
  const [only] = additions;
  return only && additions.length === 1
    ? `${only.name} is in the fleet.`
    : `${additions.length} tugs are in the fleet.`;
}
