import type { ReactNode } from 'react';
import { isMissing, known } from '../../planning-core/checks/missing.ts';
import type { OutfitTopic } from '../../planning-core/plan/tug-aboard-schema.ts';
import * as tables from '../../planning-core/tables/tug-outfit-tables.ts';
import { OUTFIT_SURVEY } from '../../planning-core/tables/tug-survey-tables.ts';
import { checksOf } from '../../planning-core/tug/assessed-tug.ts';
import { OUTFIT_TOPICS } from '../../planning-core/tug/outfit.ts';
import { applicable, CheckSection } from '../checks/CheckList.tsx';
import { InputLinks } from '../checks/InputLinks.tsx';
import { Fields } from '../forms/Fields.tsx';
import { ItemList } from '../forms/ItemList.tsx';
import { useWorkspace } from '../state/workspace-context.ts';
import { Fold, Section } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { OutfitTopicFold } from './OutfitTopicFold.tsx';
import { SurveyFold } from './SurveyFold.tsx';

function EquipmentNumberFields(): ReactNode {
  const { tiers } = useWorkspace().plan.tug.outfit;
  return (
    <Fold title="Inputs of the equipment number">
      <Fields
        paths={[
          'tug.outfit.displacementT',
          'tug.outfit.freeboardM',
          'tug.outfit.profileAreaM2',
          'tug.outfit.ruleLengthM',
          'tug.outfit.simplifiedNumber',
        ]}
      />
      <ItemList path="tug.outfit.tiers" items={tiers} noun="Tier" idPrefix="t" blank={{}}>
        {({ id }) => (
          <Fields
            paths={(['name', 'heightM', 'breadthM'] as const).map((key) => `tug.outfit.tiers.${id}.${key}` as const)}
          />
        )}
      </ItemList>
    </Fold>
  );
}

export function OutfitView(): ReactNode {
  const { assessment } = useWorkspace();
  const { outfit } = assessment.tug;
  const checks = applicable(checksOf(assessment, outfit));
  return (
    <>
      <Section title="Anchors" path="tug.outfit">
        <p className="note">Optional. LR and BV bind only where you switch them on. {tables.BV_IS_A_PROPOSAL}</p>
        <Fields paths={['tug.outfit.anchors', 'tug.outfit.equipmentNumber']} />
        <TableView table={tables.equipmentNumberTable(outfit)} />
        <TableView table={tables.anchorsAndPumpsTable(checks)} />
      </Section>
      <EquipmentNumberFields />
      <Fold title="Grounds for fewer anchors">
        <Fields
          paths={[
            'tug.outfit.twinPropulsion',
            'tug.outfit.sevenKnots',
            'tug.outfit.singleFailureSafe',
            'tug.outfit.fewerAnchorsAgreed',
            'tug.outfit.spareAnchor',
          ]}
        />
        <p className="note">Both societies also ask for fixed extinguishing in the engine room, under Fire safety.</p>
      </Fold>
      <Section title="Safety outfit" path="tug.outfit.aboard">
        {isMissing(outfit.topics) ? (
          <p className="notice">
            What the tug must carry follows from: <InputLinks paths={outfit.topics.missing} />
          </p>
        ) : (
          <p className="note">For this tug’s tonnage and service. {tables.MARKS_KEY}</p>
        )}
        {(Object.keys(OUTFIT_TOPICS) as OutfitTopic[]).map((topic) => (
          <OutfitTopicFold
            key={topic}
            topic={topic}
            demands={known(outfit.topics)?.find((one) => one.topic === topic)}
          />
        ))}
      </Section>
      <CheckSection title="Checks and working" checks={checks} />
      <SurveyFold table={OUTFIT_SURVEY} />
    </>
  );
}
