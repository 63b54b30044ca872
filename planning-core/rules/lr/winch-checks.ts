import { awaiting, condition, type Finding, type Subject } from '../../checks/finding.ts';
import { ifKnown, missing } from '../../checks/missing.ts';
import { withAssumption } from '../../checks/working.ts';
import type { Tug } from '../../plan/tug-schema.ts';
import { breakingLoad, winchChecker, type Duty } from '../../tug/duty.ts';
import { enteredForce, greatestForce, timesForce } from '../../tug/limits.ts';
import { releaseChecks } from '../emergency-release.ts';
import { EQUIPMENT_READINGS } from '../equipment-readings.ts';
import { fixed } from '../gear-facts.ts';

export const LR_CLAUSES = {
  towing: { winch: 'LR Ch 2, 2.2.4', test: 'LR Ch 2, 2.2.6', line: 'LR Ch 2, 2.2.17' },
  escort: { winch: 'LR Ch 2, 2.3.6', test: 'LR Ch 2, 2.3.8', line: 'LR Ch 2, 2.3.16' },
};

const RELEASE = 'LR Ch 2, 2.2.14';
const ESCORT = 'LR Ch 2, 2.3.7';

function escortChecks(duty: Duty, { restriction, equipment }: Tug): Finding[] {
  const check = winchChecker('lr', duty);
  const { mode } = duty.winch;
  const subject: Subject = {
    id: 'lr.escort-winch.mode',
    title: 'Escort winch: pays out under load',
    clause: ESCORT,
    field: 'tug.equipment.escortWinch.mode',
  };
  const ratedPath = 'tug.equipment.escortTowline.ratedForceKN';
  const rated = enteredForce('Rated towline force', 'Fr', equipment.escortTowline.ratedForceKN, ratedPath);
  const onBrake = mode === 'brake';
  return [
    mode === undefined
      ? awaiting(subject, missing(subject.field))
      : condition(
          subject,
          !onBrake || restriction === 'sheltered',
          onBrake ? 'Escort on the brake is only for a tug kept to sheltered waters.' : '',
        ),
    check('brake', ESCORT, timesForce('Least holding load', 2, duty.force), {
      exemption: mode === 'active' && 'Escort does not rest on the brake.',
      pending: mode === undefined ? missing(subject.field) : undefined,
    }),
    check('max-pay-out', ESCORT, timesForce('Highest setting', 1.1, rated), {
      exemption: onBrake && 'The winch does not pay out by itself.',
    }),
  ];
}

export function lrWinchChecks(duty: Duty, tug: Tug): Finding[] {
  const check = winchChecker('lr', duty);
  const { service, winch, lrLoad, brake, pull } = duty;
  const clauses = LR_CLAUSES[service];
  const line = ifKnown(breakingLoad(duty), (mbl) => withAssumption(mbl, EQUIPMENT_READINGS.brakeAgainstLine));
  const releaseClauses = { load: RELEASE, time: RELEASE, residual: RELEASE, blackout: RELEASE };
  const greatest = greatestForce('The greater of design load and brake', [lrLoad, brake]);
  return [
    check('strength', clauses.winch, greatest),
    check('max-brake', clauses.line, line, {
      weight: 'advice',
      remedy: () =>
        'The line would part before the brake slips. ISC 5.2.2 asks for that, and LR advises against it: settle it with the surveyor.',
    }),
    check('dead-turns', clauses.line, fixed('Turns', 3, '')),
    ...(service === 'towing' ? releaseChecks(check, releaseClauses, winch, brake) : escortChecks(duty, tug)),
    check('test-load', clauses.test, greatest),
    check('brake-trial', clauses.test, pull),
  ];
}
