import type { ReactNode } from 'react';
import type { Member } from '../../planning-core/plan/formation-members.ts';
import { hasBridle, hasChafingChain, hasPennant } from '../../planning-core/towing/rig.ts';
import { fieldsOf, type Paths } from '../formation/fields-of.ts';
import { Fields } from '../forms/Fields.tsx';
import { useWorkspace } from '../state/workspace-context.ts';
import { Section } from '../widgets/Sections.tsx';

export function GearForm({ member }: { member: Member }): ReactNode {
  const { assessment } = useWorkspace();
  const { gear } = member.plan;
  const [pennant, bridle, chain] = [hasPennant(gear), hasBridle(gear), hasChafingChain(gear)];
  const isShort = assessment.gear.column === 'short';
  const groups: [string, Paths][] = [
    [
      'On the tug',
      [
        'gear.connection',
        ['gear.drums', gear.connection !== 'hook'],
        ['gear.hookTestLoadKN', gear.connection === 'hook'],
      ],
    ],
    [
      'Main towline',
      [
        'gear.mainTowline.mblKN',
        'gear.mainTowline.lengthM',
        'gear.mainTowline.material',
        'gear.mainTowline.diameterMm',
      ],
    ],
    ['Spare towline', ['gear.spareTowline.mblKN', 'gear.spareTowline.lengthM', 'gear.spareTowline.count']],
    [
      'Pennant',
      [
        'gear.pennant.kind',
        ['gear.pennant.mblKN', pennant],
        ['gear.pennant.count', pennant],
        ['gear.pennant.lengthM', pennant],
      ],
    ],
    ['Shackles', ['gear.shackles.mblKN', 'gear.shackles.testLoadKN', 'gear.shackles.count']],
    [
      'Bridle',
      [
        'gear.bridle.kind',
        ['gear.bridle.mblKN', bridle],
        ['gear.bridle.massT', bridle],
        ['gear.bridle.legLengthM', bridle],
        ['gear.bridle.notRecovered', bridle],
      ],
    ],
    [
      'Delta plate',
      [
        ['gear.deltaPlate.mblKN', bridle],
        ['gear.deltaPlate.testLoadKN', bridle],
      ],
    ],
    ['Recovery line', [['gear.recoveryLine.mblKN', bridle && !gear.bridle.notRecovered]]],
    [
      'Chafing chain',
      [
        ['gear.chafingChain.mblKN', chain],
        ['gear.chafingChain.beyondFairleadM', chain],
        'gear.chafingChain.otherProtection',
      ],
    ],
    ['Towing points', ['gear.towingPoints.strengthKN', 'gear.towingPoints.count']],
    [
      'Emergency towline',
      ['gear.emergencyTowline.mblKN', 'gear.emergencyTowline.pointStrengthKN', 'gear.emergencyTowline.lengthM'],
    ],
    ['Lead line and buoy', ['gear.leadLine.mblKN', 'gear.leadLine.lengthM', 'gear.leadLine.buoyDistanceM']],
    [
      'Emergency polyamide rope',
      [
        ['gear.emergencyRope.mblKN', isShort],
        ['gear.emergencyRope.lengthM', isShort],
      ],
    ],
  ];
  return groups.map(([title, paths]) => {
    const own = fieldsOf(member, paths);
    if (!member.path) {
      return (
        <Section key={title} title={title}>
          <Fields paths={own} />
        </Section>
      );
    }
    return (
      own.length > 0 && (
        <div key={title}>
          {own.some(([, isShown]) => isShown) && <h3>{title}</h3>}
          <Fields paths={own} />
        </div>
      )
    );
  });
}
