import type { ReactNode } from 'react';
import type { StressedPart } from '../../planning-core/plan/tug-equipment-schema.ts';
import {
  designLoadsTable,
  repeatTestsTable,
  sideBySideTables,
  stressTable,
} from '../../planning-core/tables/tug-equipment-tables.ts';
import { EQUIPMENT_SURVEY } from '../../planning-core/tables/tug-survey-tables.ts';
import { needsAttention, topicChecks } from '../../planning-core/tables/tug-summary-tables.ts';
import { applicable, CheckList, CheckSection } from '../checks/CheckList.tsx';
import { InputLinks } from '../checks/InputLinks.tsx';
import { Fields } from '../forms/Fields.tsx';
import { ItemList } from '../forms/ItemList.tsx';
import { useSettings } from '../state/settings.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import '../styles/tug-equipment.css';
import { Fold, Section } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { SurveyFold } from './SurveyFold.tsx';
import { WinchFields } from './WinchFields.tsx';

const WINCH = 'tug.equipment.winch';
const HOOK = 'tug.equipment.hook';
const ESCORT_LINE = 'tug.equipment.escortTowline';
const ESCORT_WINCH = 'tug.equipment.escortWinch';

function PartFields({ part: { id, kind } }: { part: StressedPart }): ReactNode {
  const path = `tug.equipment.parts.${id}` as const;
  const isJudgedOnVonMises = kind === 'winch' || kind === 'hook';
  return (
    <Fields
      paths={[
        `${path}.name`,
        `${path}.kind`,
        [`${path}.duty`, kind !== 'fender'],
        `${path}.yieldMPa`,
        `${path}.loadKN`,
        `${path}.equivalentMPa`,
        [`${path}.normalMPa`, !isJudgedOnVonMises],
        [`${path}.shearMPa`, !isJudgedOnVonMises],
        [`${path}.workingLoadKN`, kind === 'fitting' || kind === 'support'],
        [`${path}.unwelded`, kind === 'fitting'],
      ]}
    />
  );
}

function EquipmentFields(): ReactNode {
  const { parts } = useWorkspace().plan.tug.equipment;
  return (
    <>
      <Fold title="Towline and towing winch" path={WINCH}>
        <Fields paths={['gear.mainTowline.mblKN', 'gear.mainTowline.diameterMm']} />
        <h3>Winch</h3>
        <Fields
          paths={[
            `${WINCH}.outerPullKN`,
            `${WINCH}.emergencyBrakeKN`,
            `${WINCH}.endLinkKN`,
            `${WINCH}.deadLengthM`,
            `${WINCH}.otherGrip`,
          ]}
        />
        <WinchFields path={WINCH} />
        <h3>Outside BKI’s rules for emergency release</h3>
        <Fields paths={['tug.equipment.oceanOnly', 'tug.equipment.contractedBeforeJuly2021']} />
      </Fold>
      <Fold title="Towing hook" path={HOOK}>
        <Fields
          paths={[
            `${HOOK}.slip`,
            'gear.hookTestLoadKN',
            `${HOOK}.releaseForceN`,
            `${HOOK}.bridgeForceN`,
            `${HOOK}.measuredAtKN`,
            `${HOOK}.trialKN`,
            `${HOOK}.testedOn`,
            `${HOOK}.checkedOn`,
          ]}
        />
      </Fold>
      <Fold title="Escort towline and winch" path={ESCORT_WINCH}>
        <Fields
          paths={[
            `${ESCORT_LINE}.steadyForceKN`,
            `${ESCORT_LINE}.ratedForceKN`,
            `${ESCORT_LINE}.mblKN`,
            `${ESCORT_LINE}.diameterMm`,
          ]}
        />
        <h3>Winch</h3>
        <Fields paths={[`${ESCORT_WINCH}.mode`, `${ESCORT_WINCH}.payOutKN`]} />
        <WinchFields path={ESCORT_WINCH} />
      </Fold>
      <Fold title="Stresses in fittings, supports and fenders">
        <p className="note">Give each part’s stresses at any one load. They are scaled to each society’s.</p>
        <ItemList path="tug.equipment.parts" items={parts} noun="Stressed part" idPrefix="p" blank={{}}>
          {(part) => <PartFields part={part} />}
        </ItemList>
      </Fold>
    </>
  );
}

export function EquipmentView(): ReactNode {
  const { assessment } = useWorkspace();
  const { forceUnit } = useSettings();
  const { equipment } = assessment.tug;
  const checks = applicable(topicChecks(assessment, 'equipment'));
  const pressing = checks.filter(needsAttention);
  return (
    <div className="side-by-side">
      <Section title="Towing equipment">
        {equipment.loads.length === 0 && (
          <p className="notice">
            The design loads follow from the tug’s pull: <InputLinks paths={['tug.bollardPullKN']} />
          </p>
        )}
        <TableView table={designLoadsTable(equipment, forceUnit)} />
      </Section>
      <EquipmentFields />
      {sideBySideTables(assessment, forceUnit).map((table) => (
        <TableView key={table.title} table={table} />
      ))}
      <TableView table={repeatTestsTable(assessment)} />
      <TableView table={stressTable(equipment, forceUnit)} />
      <CheckSection title="Not met, or binding and open" checks={pressing} />
      <Fold title="The other checks, with their working">
        <CheckList checks={checks.filter((check) => !pressing.includes(check))} />
      </Fold>
      <SurveyFold table={EQUIPMENT_SURVEY} />
    </div>
  );
}
