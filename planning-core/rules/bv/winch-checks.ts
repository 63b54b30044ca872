import type { Finding } from '../../checks/finding.ts';
import { winchChecker, type Duty } from '../../tug/duty.ts';
import { greatestForce, timesForce } from '../../tug/limits.ts';
import { loadReducingChecks } from '../load-reducing.ts';

/** The paper has no numbered clauses. */
export const BV_CLAUSES = {
  towing: 'BV proposal, towing equipment',
  escort: 'BV proposal, escort equipment',
  fender: 'BV proposal, fendering',
};

export function bvWinchChecks(duty: Duty): Finding[] {
  const check = winchChecker('bv', duty);
  const { service, bvLoad, brake, pull } = duty;
  const clause = BV_CLAUSES[service];
  const greatest = greatestForce('The greater of design load and brake', [bvLoad, brake]);
  const strength = check('strength', clause, greatest);
  if (service === 'escort') return [strength, ...loadReducingChecks('bv', clause, duty)];
  return [
    strength,
    check('brake', clause, timesForce('Least holding load', 1.5, pull)),
    check('release-load', clause, greatest),
    check('test-load', clause, greatest),
  ];
}
