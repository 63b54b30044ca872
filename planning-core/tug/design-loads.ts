import { known } from '../checks/missing.ts';
import { bcsTowlineMbl } from '../rules/bcs/escort-gear.ts';
import { bkiTowlineMbl } from '../rules/bki/gear-checks.ts';
import { bkiTestLoad } from '../rules/bki/test-load.ts';
import { connectorTestLoad } from '../rules/isc/towline.ts';
import { lrFenderLoad } from '../rules/lr/design-loads.ts';
import type { RuleSet } from '../rules/rule-sets.ts';
import type { Duty } from './duty.ts';

/** One load, as each society that sets it has it. */
export interface DesignLoad {
  name: string;
  /** The bollard pull or the steady escort force that it comes from. */
  forceKN: number;
  loadsKN: Partial<Record<RuleSet, number | undefined>>;
}

export function designLoads(towing: Duty, escort: Duty): DesignLoad[] {
  const [pull, steady] = [known(towing.force), known(escort.force)];
  const byClass = ({ lrLoad, bvLoad }: Duty): DesignLoad['loadsKN'] => ({
    LR: known(lrLoad)?.value,
    BV: known(bvLoad)?.value,
  });
  const loads: DesignLoad[] = [];
  if (pull) {
    const forceKN = pull.value;
    const [testKN, hookKN] = [bkiTestLoad(pull).value, connectorTestLoad(pull).value];
    loads.push(
      { name: 'Towing gear', forceKN, loadsKN: { ISC: hookKN, BKI: testKN, ...byClass(towing) } },
      { name: 'Towline', forceKN, loadsKN: { BKI: bkiTowlineMbl(pull).value, ...byClass(towing) } },
      { name: 'Fenders', forceKN, loadsKN: { LR: lrFenderLoad(pull).value, BV: forceKN } },
    );
  }
  if (steady) {
    const forceKN = steady.value;
    loads.push(
      { name: 'Escort gear', forceKN, loadsKN: byClass(escort) },
      { name: 'Escort towline', forceKN, loadsKN: { ...byClass(escort), BCS: bcsTowlineMbl(steady).value } },
    );
  }
  return loads;
}
