import type { Finding } from '../checks/finding.ts';
import { ifKnown } from '../checks/missing.ts';
import { figure, given, step, type Figure } from '../checks/working.ts';
import type { Winch } from '../plan/tug-equipment-schema.ts';
import type { WinchCheck } from '../tug/duty.ts';
import { fixedLimit, type Worked } from '../tug/limits.ts';
import { KN_PER_TONNE } from '../units.ts';
import { fixed } from './gear-facts.ts';

/** The clause behind each figure. BKI 2.G.4.1 and LR Ch 2, 2.2.14 set the same ones. */
export type ReleaseClauses = Record<'load' | 'time' | 'residual' | 'blackout', string>;

/** Either limit will do, so the higher holds once the force that immerses an opening is known. */
function residualLimit(brake: Figure, immersingKN: number | undefined): Figure {
  const BHL = brake.value;
  const R1 = Math.min(5 * KN_PER_TONNE, 0.05 * BHL);
  const plain = step('Limit on the pull', `R1 = min(5 × ${KN_PER_TONNE}, 0.05 × BHL)`, { BHL }, R1, 'kN');
  if (immersingKN === undefined) return figure(plain, brake);
  const R2 = Math.min(0.15 * BHL, 0.25 * immersingKN);
  return figure(
    step('The higher of the two', 'R = max(R1, R2)', { R1, R2 }, Math.max(R1, R2), 'kN'),
    brake,
    plain,
    step('Limit by the tug’s heel', 'R2 = min(0.15 × BHL, 0.25 × Fi)', { BHL, Fi: immersingKN }, R2, 'kN'),
  );
}

export function releaseChecks(
  check: WinchCheck,
  clauses: ReleaseClauses,
  { immersingKN, runOffMin = Infinity, opensUnpowered }: Winch,
  brake: Worked,
  exemption: string | false = false,
): Finding[] {
  const holdOpen =
    runOffMin < 5
      ? figure(given('Time for the line to run off', 'Required', runOffMin, 'min'))
      : fixed('Time', 5, 'min');
  const residual = ifKnown(brake, (load) => residualLimit(load, immersingKN));
  return [
    check('max-release-time', clauses.time, fixedLimit('Longest delay', 3, 's'), { exemption }),
    check('release-load', clauses.load, brake, { exemption }),
    check('max-residual', clauses.residual, residual, { exemption }),
    check('blackout-releases', clauses.blackout, fixed('Releases', 3, ''), { exemption }),
    check('hold-open', clauses.blackout, holdOpen, {
      exemption: exemption || (opensUnpowered === true && 'The brake needs no power to stay open.'),
    }),
  ];
}
