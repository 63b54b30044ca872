import type { Finding } from '../../checks/finding.ts';
import { ifKnown } from '../../checks/missing.ts';
import { figure, step, type Figure } from '../../checks/working.ts';
import { towlineCheck, type Duty } from '../../tug/duty.ts';
import { loadReducingChecks } from '../load-reducing.ts';

const CLAUSE = 'BCS E.2';

export const bcsTowlineMbl = (force: Figure): Figure =>
  figure(step('BCS’s least breaking load', 'MBL = 2.2 × Ft', { Ft: force.value }, 2.2 * force.value, 'kN'), force);

export const bcsEscortGearChecks = (duty: Duty): Finding[] => [
  towlineCheck('bcs', duty, CLAUSE, ifKnown(duty.force, bcsTowlineMbl)),
  ...loadReducingChecks('bcs', CLAUSE, duty),
];
