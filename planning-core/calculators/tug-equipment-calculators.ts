import { figure, given, type Figure } from '../checks/working.ts';
import { choice, flag, group, quantity } from '../plan/field-types.ts';
import { bcsTowlineMbl } from '../rules/bcs/escort-gear.ts';
import { bkiTowlineMbl } from '../rules/bki/gear-checks.ts';
import { bkiTestLoad } from '../rules/bki/test-load.ts';
import { bvDesignLoad } from '../rules/bv/design-loads.ts';
import { lrDesignLoad } from '../rules/lr/design-loads.ts';
import { defineCalculator, type Calculator } from './calculator.ts';

const designLoadsCalculator = defineCalculator({
  title: 'Design loads of a tug’s gear',
  clause: 'LR Tables 2.2.1, 2.3.1; BV proposal, Tables 3, 5; BKI 2.B; BCS E.2',
  schema: group('Design loads', {
    service: choice('Service', { towing: 'Towing', escort: 'Escort' }),
    referenceForceKN: quantity('Reference force', 'kN', 1, 20_000, 'Bollard pull, or steady towline force in escort'),
    protectedWaters: flag('Kept to protected waters').optional(),
  }),
  example: { service: 'towing', referenceForceKN: 650, protectedWaters: false },
  work({ service, referenceForceKN, protectedWaters = false }): Record<string, Figure> {
    const [label, symbol] = service === 'towing' ? ['Bollard pull', 'T'] : ['Greatest steady towline force', 'Ft'];
    const force = figure(given(label, symbol, referenceForceKN, 'kN'));
    const byClass = { lrKN: lrDesignLoad(service, force, protectedWaters), bvKN: bvDesignLoad(service, force) };
    return service === 'towing'
      ? { ...byClass, bkiTestLoadKN: bkiTestLoad(force), bkiTowlineKN: bkiTowlineMbl(force) }
      : { ...byClass, bcsTowlineKN: bcsTowlineMbl(force) };
  },
});

export const TUG_EQUIPMENT_CALCULATORS: [string, Calculator][] = [['design-loads', designLoadsCalculator]];
