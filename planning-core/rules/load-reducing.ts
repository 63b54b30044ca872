import { awaiting, condition, type Finding, type Subject } from '../checks/finding.ts';
import { missing } from '../checks/missing.ts';
import { breakingLoad, winchChecker, type Duty } from '../tug/duty.ts';
import { timesForce } from '../tug/limits.ts';

/** BV and BCS both have an escort winch pay out by half the line's breaking load. */
export function loadReducingChecks(ruleSet: 'bv' | 'bcs', clause: string, duty: Duty): Finding[] {
  const { mode } = duty.winch;
  const subject: Subject = {
    id: `${ruleSet}.escort-winch.mode`,
    title: 'Escort winch: pays out under load',
    clause,
    field: 'tug.equipment.escortWinch.mode',
  };
  const onBrake = mode === 'brake';
  return [
    mode === undefined
      ? awaiting(subject, missing(subject.field))
      : condition(subject, !onBrake, onBrake ? 'Fit a system that pays out line to shed an overload.' : ''),
    winchChecker(ruleSet, duty)('max-pay-out', clause, timesForce('Highest setting', 0.5, breakingLoad(duty)), {
      exemption: onBrake && 'The winch does not pay out by itself.',
    }),
  ];
}
