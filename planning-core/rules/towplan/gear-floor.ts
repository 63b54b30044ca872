import { atLeast, notApplicable, type Finding } from '../../checks/finding.ts';
import { ifKnown } from '../../checks/missing.ts';
import { method, withAssumption } from '../../checks/working.ts';
import { bkiTowlineMbl } from '../bki/gear-checks.ts';
import { fixed, type GearFacts } from '../gear-facts.ts';
import { towlineMaterialCheck } from '../isc/towline-checks.ts';
import { DURATION_COLUMNS } from '../isc/towline.ts';

const FLOOR = method(
  'BKI asks for suitable equipment and emergency gear but gives no figures. Towplan holds the towline to ISC’s least length and limits on fibre, and an unmanned tow’s emergency towline to the strength of the main one.',
);

/** Keeps a plan on the BKI basis from passing with a towline that no seaman would take. */
export function gearFloorChecks(facts: GearFacts, iscBinds: boolean): Finding[] {
  const { gear, pull, column, isManned } = facts;
  const floor = { clause: 'BKI 3.B.3.1', weight: 'always-binding' } as const;
  const material = towlineMaterialCheck(facts);
  const findings = [
    atLeast({
      ...floor,
      id: 'plan.floor.towline-length',
      title: 'Main towline: least length',
      field: 'gear.mainTowline.lengthM',
      unit: 'm',
      required: withAssumption(
        fixed('Least length in ISC Table 5.3.8', DURATION_COLUMNS[column].leastLengthM, 'm'),
        FLOOR,
      ),
      provided: gear.mainTowline.lengthM,
    }),
    {
      ...material,
      ...floor,
      id: 'plan.floor.towline-material',
      explanation: { working: [], assumptions: material.status === 'not-applicable' ? [] : [FLOOR] },
    },
    atLeast({
      ...floor,
      id: 'plan.floor.emergency-towline',
      title: 'Emergency towline: least breaking load',
      clause: 'BKI 3.B.2.1.4',
      field: 'gear.emergencyTowline.mblKN',
      unit: 'kN',
      required: ifKnown(pull, (value) => withAssumption(bkiTowlineMbl(value), FLOOR)),
      provided: gear.emergencyTowline.mblKN,
      exemption: isManned && 'The tow has a riding crew.',
    }),
  ];
  return iscBinds
    ? findings.map(({ id, title, clause }) =>
        notApplicable({ ...floor, id, title, clause, field: 'basis' }, 'ISC 5.3 binds instead.'),
      )
    : findings;
}
