import type { ReactNode } from 'react';
import { isCheckOf } from '../../planning-core/assessment/formation.ts';
import { bindingChecks } from '../../planning-core/assessment/verdict.ts';
import { leverPlot } from '../../planning-core/drawings/lever-plot.ts';
import { lineProfile } from '../../planning-core/drawings/line-profile.ts';
import { membersOf, type Member } from '../../planning-core/plan/formation-members.ts';
import { furtherTowSchema, furtherTugSchema } from '../../planning-core/plan/formation-schema.ts';
import { legLinesTable } from '../../planning-core/tables/catenary-tables.ts';
import { outfitTable } from '../../planning-core/tables/outfit-table.ts';
import { applicable, CheckList } from '../checks/CheckList.tsx';
import { Fields } from '../forms/Fields.tsx';
import { ItemList } from '../forms/ItemList.tsx';
import { HangFields, LineFields } from '../gear/CatenaryView.tsx';
import { GearForm } from '../gear/GearForm.tsx';
import { useSettings } from '../state/settings.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { AnchorFields, LeverFields } from '../tow/StabilityFields.tsx';
import { HullFields, MoreTowFields, WindageList } from '../tow/TowFields.tsx';
import { TUG_DIMENSIONS, TUG_POWER, TUG_REGISTRY } from '../tug/tug-fields.ts';
import { DrawingView } from '../widgets/DrawingView.tsx';
import { Fold } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { fieldsOf } from './fields-of.ts';

/** The list gives each its own id. */
const BLANK_TOW = furtherTowSchema.parse({ id: 't' });
const BLANK_TUG = furtherTugSchema.parse({ id: 't' });

function RigAndChecks({ member }: { member: Member }): ReactNode {
  const { formation, checksByTopic } = useWorkspace().assessment;
  const { forceUnit } = useSettings();
  const catenary = formation.lines.find((line) => line.member.path === member.path)?.catenary;
  const checks = applicable(checksByTopic.formation).filter((check) => isCheckOf(member, check));
  const counted = (wanted: string): number => bindingChecks(checks).filter(({ status }) => status === wanted).length;
  return (
    <>
      <Fold title="Its towline and gear">
        <GearForm member={member} />
        <h3>Catenary</h3>
        <HangFields member={member} />
        {catenary && <DrawingView drawing={lineProfile(catenary, catenary.tightest, forceUnit)} />}
        <LineFields member={member} />
        {catenary && <TableView table={legLinesTable(catenary, forceUnit)} />}
      </Fold>
      <Fold title={`Its checks: ${counted('pass')} pass, ${counted('fail')} fail, ${counted('missing')} waiting`}>
        <CheckList checks={checks.filter(({ role }) => role !== 'comparison')} />
      </Fold>
    </>
  );
}

export function FurtherTows(): ReactNode {
  const { plan, assessment } = useWorkspace();
  const { kind, tows } = plan.formation;
  return (
    <ItemList path="formation.tows" items={tows} noun="Further tow" idPrefix="t" blank={BLANK_TOW}>
      {({ id }, index) => {
        const member = membersOf(plan).tows[index + 1];
        if (!member) return null;
        const stability = assessment.formation.lines.find((line) => line.member.path === member.path)?.stability;
        return (
          <>
            <HullFields member={member} />
            <Fields
              paths={[
                `formation.tows.${id}.deckCargo`,
                [`formation.tows.${id}.madeFastKN`, kind === 'tandem' || kind === 'parallel'],
              ]}
            />
            <Fold title="Windage from ahead, with any deck cargo">
              <WindageList member={member} />
            </Fold>
            <MoreTowFields member={member} />
            <Fold title="Stability, trim and outfit">
              <LeverFields member={member} />
              {stability && <DrawingView drawing={leverPlot(stability, member.plan.stability.floodingDeg)} />}
              <AnchorFields member={member} />
              <TableView table={outfitTable(plan, member)} />
            </Fold>
            <RigAndChecks member={member} />
          </>
        );
      }}
    </ItemList>
  );
}

export function FurtherTugs(): ReactNode {
  const { plan } = useWorkspace();
  return (
    <ItemList path="formation.tugs" items={plan.formation.tugs} noun="Further tug" idPrefix="t" blank={BLANK_TUG}>
      {(_, index) => {
        const member = membersOf(plan).tugs[index + 1];
        if (!member) return null;
        return (
          <>
            <Fields paths={fieldsOf(member, ['tug.name', 'tug.bollardPullKN'])} />
            <div className="thirds">
              <Fields paths={fieldsOf(member, TUG_DIMENSIONS)} />
            </div>
            <Fold title="Power, own figures and more particulars">
              <Fields
                paths={fieldsOf(member, [...TUG_POWER, 'tug.efficiencyPercent', ...TUG_REGISTRY, 'tug.pullCurve'])}
              />
            </Fold>
            <Fold title="Its fuel">
              <Fields
                paths={fieldsOf(member, [
                  'fuel.departureT',
                  'fuel.capacityT',
                  'fuel.towingTPerDay',
                  'fuel.portTPerDay',
                  'fuel.reserveDays',
                  'fuel.reservePercent',
                ])}
              />
            </Fold>
            <RigAndChecks member={member} />
          </>
        );
      }}
    </ItemList>
  );
}
