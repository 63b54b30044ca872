import type { ReactNode } from 'react';
import type { Member } from '../../planning-core/plan/formation-members.ts';
import { fieldsOf } from '../formation/fields-of.ts';
import { Fields } from '../forms/Fields.tsx';
import { ItemList } from '../forms/ItemList.tsx';
import { Fold } from '../widgets/Sections.tsx';

export function HullFields({ member }: { member: Member }): ReactNode {
  return (
    <div className="thirds">
      <Fields
        paths={fieldsOf(member, [
          'tow.name',
          'tow.kind',
          'tow.hullForm',
          'tow.lengthM',
          'tow.breadthM',
          'tow.draughtM',
          'tow.blockCoefficient',
          'tow.depthM',
          'tow.ridingCrew',
          ['tow.jackUpFooting', member.plan.tow.kind === 'jack-up'],
          'tow.sternFirst',
        ])}
      />
    </div>
  );
}

export function WindageList({ member }: { member: Member }): ReactNode {
  const { tow, stability } = member.plan;
  return (
    <ItemList
      path={member.pathOf('tow.windage')}
      items={tow.windage}
      noun="Windage part"
      idPrefix="w"
      blank={{ shape: 'flat' }}
    >
      {({ id }) => (
        <Fields
          paths={fieldsOf(member, [
            `tow.windage.${id}.name`,
            `tow.windage.${id}.shape`,
            `tow.windage.${id}.areaM2`,
            `tow.windage.${id}.centreHeightM`,
            [`tow.windage.${id}.sideAreaM2`, stability.source !== undefined],
          ])}
        />
      )}
    </ItemList>
  );
}

export function MoreTowFields({ member }: { member: Member }): ReactNode {
  return (
    <>
      <Fold title="Fouling, propeller and own resistance figures">
        <Fields
          paths={fieldsOf(member, [
            'tow.foulingPercent',
            'tow.leadingEnd',
            'tow.propellerDiscAreaM2',
            'tow.propellerDragCoefficient',
            'tow.wettedAreaM2',
            'tow.midshipAreaM2',
            'tow.dragCoefficient',
            'tow.resistanceCurve',
          ])}
        />
      </Fold>
      <Fold title="More particulars">
        <Fields
          paths={fieldsOf(member, [
            'tow.lengthOverallM',
            'tow.displacementT',
            'tow.gmM',
            'tow.callSign',
            'tow.registry',
            'tow.owner',
          ])}
        />
      </Fold>
    </>
  );
}
