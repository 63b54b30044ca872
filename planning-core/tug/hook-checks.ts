import { atLeast, type Finding } from '../checks/finding.ts';
import { ifKnown } from '../checks/missing.ts';
import { anyGiven } from '../plan/any-given.ts';
import { bkiHookChecks } from '../rules/bki/hook-checks.ts';
import { bkiTestLoad } from '../rules/bki/test-load.ts';
import { BV_CLAUSES } from '../rules/bv/winch-checks.ts';
import { connectorTestLoad } from '../rules/isc/towline.ts';
import type { Duty } from './duty.ts';
import { HOOK_ITEMS } from './hook-items.ts';
import { atMost, fixedLimit, type Worked } from './limits.ts';
import type { TugCase } from './tug-case.ts';

export function hookChecks(tugCase: TugCase, { pull, lrLoad, bvLoad }: Duty): Finding[] {
  const { tug, gear, voyage } = tugCase;
  const { hook } = tug.equipment;
  const isChecked = anyGiven(hook) || (!voyage && gear.connection === 'hook');
  if (!isChecked && gear.connection !== 'hook') return [];
  const tested = (ruleSet: string, clause: string, required: Worked): Finding =>
    atLeast({ ...HOOK_ITEMS.testLoad(ruleSet), clause, required, provided: gear.hookTestLoadKN });
  const testLoads = [
    // In a plan these two are among the checks of the gear.
    ...(voyage
      ? []
      : [
          tested('isc', 'ISC 5.3.1(5)', ifKnown(pull, connectorTestLoad)),
          tested('bki', 'BKI Table 2.1', ifKnown(pull, bkiTestLoad)),
        ]),
    tested('lr', 'LR Ch 2, 2.2.11', lrLoad),
    tested('bv', BV_CLAUSES.towing, bvLoad),
  ];
  if (!isChecked) return testLoads;
  const byHand = { value: hook.releaseForceN, limit: fixedLimit('Greatest force under load', 150, 'N') };
  return [
    ...testLoads,
    ...bkiHookChecks(tugCase, pull),
    atMost({ ...HOOK_ITEMS.slipForce('lr'), clause: 'LR Ch 2, 2.2.10', ...byHand }),
    atMost({ ...HOOK_ITEMS.slipForce('bv'), clause: BV_CLAUSES.towing, ...byHand }),
    atLeast({ ...HOOK_ITEMS.trial('lr'), clause: 'LR Ch 2, 2.2.11', required: pull, provided: hook.trialKN }),
  ];
}
