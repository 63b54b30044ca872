import type { Finding } from '../../checks/finding.ts';
import { ifKnown, known, missing } from '../../checks/missing.ts';
import { figure, given, withAssumption } from '../../checks/working.ts';
import type { Gear } from '../../plan/gear-schema.ts';
import { breakingLoad, winchChecker, type Duty } from '../../tug/duty.ts';
import { fixedLimit, timesForce } from '../../tug/limits.ts';
import { EQUIPMENT_READINGS } from '../equipment-readings.ts';
import { fixed, strongestTowlineKN } from '../gear-facts.ts';

const LEAST_LINK_KN = 98;

/**
 * ISC 5.2. The spare towline may be wound on the same drum, and a double tow has a second line on the winch, so each
 * check takes the line that asks more.
 */
export function iscWinchChecks(duty: Duty, gear: Gear, secondLinesKN: readonly number[]): Finding[] {
  const check = winchChecker('isc', duty);
  const { pull, winch } = duty;
  const { count, mblKN: spareKN = Infinity } = gear.spareTowline;
  const strongest = ifKnown(breakingLoad(duty), () =>
    figure(
      given(
        'Breaking load of the strongest towline',
        'MBL',
        Math.max(strongestTowlineKN(gear), ...secondLinesKN),
        'kN',
      ),
    ),
  );
  const weakest = ifKnown(breakingLoad(duty), ({ value }) =>
    figure(
      given(
        'Breaking load of the weakest towline',
        'MBL',
        Math.min(value, count === 0 ? Infinity : spareKN, ...secondLinesKN),
        'kN',
      ),
    ),
  );
  const pending = count && spareKN === Infinity ? missing('gear.spareTowline.mblKN') : undefined;
  const mostLink = timesForce('Strongest link allowed', 0.15, weakest);
  const cannotBothHold = (known(mostLink)?.value ?? Infinity) < LEAST_LINK_KN;
  const { endLink } = EQUIPMENT_READINGS;
  return [
    check('pull', 'ISC 5.2.1', pull),
    check('strength', 'ISC 5.2.1', strongest, { pending }),
    check('brake', 'ISC 5.2.2', timesForce('Static holding load', 1.1, strongest), { pending }),
    check('emergency-brake', 'ISC 5.2.3', timesForce('Emergency holding load', 2, pull)),
    check('max-release-time', 'ISC 5.2.5', fixedLimit('Longest delay', 10, 's')),
    check('end-link', 'ISC 5.2.9', fixed('Weakest link allowed', LEAST_LINK_KN, 'kN'), {
      exemption: cannotBothHold && endLink.text,
    }),
    check(
      'max-end-link',
      'ISC 5.2.9',
      ifKnown(mostLink, (limit) => withAssumption(limit, cannotBothHold ? endLink : undefined)),
      { pending },
    ),
    check('dead-length', 'ISC 5.2.10', fixed('Length', 50, 'm'), {
      exemption: winch.otherGrip === true && 'The line is kept from slipping by other means.',
    }),
  ];
}
