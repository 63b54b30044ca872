import { useState, type ReactNode } from 'react';
import { isCatenaryCheck } from '../../planning-core/assessment/catenary-checks.ts';
import { lineProfile } from '../../planning-core/drawings/line-profile.ts';
import { sagPlot } from '../../planning-core/drawings/sag-plot.ts';
import { membersOf, type Member } from '../../planning-core/plan/formation-members.ts';
import { legLinesTable, linePartsTable } from '../../planning-core/tables/catenary-tables.ts';
import { isFibre } from '../../planning-core/towing/line-parts.ts';
import { hasBridle, hasPennant } from '../../planning-core/towing/rig.ts';
import { applicable, CheckList } from '../checks/CheckList.tsx';
import { fieldsOf } from '../formation/fields-of.ts';
import { Fields } from '../forms/Fields.tsx';
import { useSettings } from '../state/settings.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { DrawingView } from '../widgets/DrawingView.tsx';
import { Fold, Section } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';

export const HangFields = ({ member }: { member: Member }): ReactNode => (
  <Fields
    paths={fieldsOf(member, [
      'gear.mainTowline.paidOutM',
      'gear.mainTowline.lowTensionKN',
      'gear.mainTowline.seabedClearanceM',
    ])}
  />
);

export function LineFields({ member }: { member: Member }): ReactNode {
  const { gear } = member.plan;
  const { inIce = false } = useWorkspace().plan.formation;
  const [fibreMain, fibrePennant] = [isFibre(gear, 'mainTowline'), isFibre(gear, 'pennant')];
  const pennant = hasPennant(gear);
  return (
    <Fold title="Weight and stiffness from the certificates">
      <h3>Main towline</h3>
      <Fields
        paths={fieldsOf(member, [
          ['gear.mainTowline.massKgPerM', !fibreMain || inIce],
          ['gear.mainTowline.submergedKgPerM', fibreMain],
          'gear.mainTowline.axialStiffnessKN',
        ])}
      />
      {pennant && <h3>Pennant</h3>}
      <Fields
        paths={fieldsOf(member, [
          ['gear.pennant.massKgPerM', pennant && (!fibrePennant || inIce)],
          ['gear.pennant.submergedKgPerM', fibrePennant],
          ['gear.pennant.axialStiffnessKN', pennant],
          ['gear.pennant.diameterMm', pennant],
        ])}
      />
      {hasBridle(gear) && <h3>Bridle</h3>}
      <Fields paths={fieldsOf(member, [['gear.bridle.axialStiffnessKN', hasBridle(gear)]])} />
    </Fold>
  );
}

export function CatenaryView(): ReactNode {
  const { plan, catenary, checksByTopic } = useWorkspace().assessment;
  const [first] = membersOf(plan).tows;
  const { forceUnit } = useSettings();
  const [chosenId, setChosenId] = useState('');
  const shown = catenary.legs.find(({ leg }) => leg.to.id === chosenId)?.worked ?? catenary.tightest;
  return (
    <Section title="Catenary">
      <CheckList checks={applicable(checksByTopic.gear).filter(isCatenaryCheck)} />
      <HangFields member={first} />
      {shown && (
        <div className="fields">
          <div className="field">
            <label htmlFor="catenary-leg">Leg drawn</label>
            <select id="catenary-leg" value={shown.leg.to.id} onChange={({ target }) => setChosenId(target.value)}>
              {catenary.legs.map(({ leg, worked }, index) => (
                <option key={leg.to.id} value={leg.to.id} disabled={!worked}>
                  {index + 2}. To {leg.toName}
                </option>
              ))}
            </select>
          </div>
        </div>
      )}
      <DrawingView drawing={lineProfile(catenary, shown, forceUnit)} />
      <DrawingView drawing={sagPlot(catenary, shown, forceUnit)} />
      {catenary.legs.length > 0 && (
        <Fold title="Longest line and peak tension, leg by leg">
          <TableView table={legLinesTable(catenary, forceUnit)} isNamedAbove />
        </Fold>
      )}
      <TableView table={linePartsTable(catenary, forceUnit)} />
      <LineFields member={first} />
    </Section>
  );
}
