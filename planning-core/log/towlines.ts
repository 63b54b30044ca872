import { isFormation, linesOf } from '../plan/formation-members.ts';
import type { Gear } from '../plan/gear-schema.ts';
import { TOWLINES, type LogEntry } from '../plan/log-schema.ts';
import type { Plan } from '../plan/plan-schema.ts';

export interface Rig {
  /** That of a further tow or tug. Undefined for the plan's own. */
  id: string | undefined;
  name: string;
  gear: Gear;
}

/** One for each towline of the formation. A tow and a tug may have the same id, so each is led by its kind. */
export const rigsOf = (plan: Plan): Rig[] =>
  linesOf(plan).map(({ path, name, plan: { gear } }) => ({
    id: path?.replace(/^formation\.(\w+)s\./, '$1-'),
    name,
    gear,
  }));

export interface LoggedLine {
  key: string;
  name: string;
  mblKN: number | undefined;
  /** The plan holds none for a spare. */
  diameterMm: number | undefined;
}

/** The rope that a record is about. One whose vessel has left the plan has no figures. */
export function loggedLine(plan: Plan, { line = 'main', rig: given }: Pick<LogEntry, 'line' | 'rig'>): LoggedLine {
  // The tows of one tug share its spare.
  const isShared = line === 'spare' && plan.formation.tugs.length === 0;
  const rig = isShared ? undefined : given;
  const found = rigsOf(plan).find(({ id }) => id === rig);
  const owner = found ? isFormation(plan) && !isShared && found.name : 'a vessel no longer in the plan';
  return {
    key: rig === undefined ? line : `${rig}.${line}`,
    name: owner ? `${TOWLINES[line]} of ${owner}` : TOWLINES[line],
    mblKN: found?.gear[`${line}Towline`].mblKN,
    diameterMm: line === 'main' ? found?.gear.mainTowline.diameterMm : undefined,
  };
}
