import type { ReactNode } from 'react';
import { leverPlot } from '../../planning-core/drawings/lever-plot.ts';
import { liesOutsideBki } from '../../planning-core/rules/rule-sets.ts';
import { outfitTable } from '../../planning-core/tables/outfit-table.ts';
import { applicable, CheckList } from '../checks/CheckList.tsx';
import { Fields } from '../forms/Fields.tsx';
import { useWorkspace } from '../state/workspace-context.ts';
import { DrawingView } from '../widgets/DrawingView.tsx';
import { Fold, Section } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { LeverTableImport } from './LeverTableImport.tsx';

const TABLE_PATH = 'stability.gzTable';

export function StabilityFields(): ReactNode {
  const { plan, assessment } = useWorkspace();
  const {
    tow,
    stability: { source, floodingDeg },
    outfit,
  } = plan;
  const isTemporary = outfit.anchor === 'temporary';
  return (
    <Section title="Stability, trim and outfit">
      <Fields
        paths={[
          'stability.source',
          ['stability.floodingDeg', source !== undefined],
          ['stability.hullKgM', source === 'box'],
          ['stability.freeSurfaceTM', source === 'box'],
          [TABLE_PATH, source === 'table'],
          ['stability.generalCriteria', source !== undefined && tow.kind === 'barge'],
          ['stability.longDistance', source !== undefined && liesOutsideBki(plan)],
          ['stability.damageChecked', Boolean(tow.ridingCrew)],
        ]}
      />
      {source === 'table' && <LeverTableImport path={TABLE_PATH} />}
      <DrawingView drawing={leverPlot(assessment.stability, floodingDeg)} />
      <div className="thirds">
        <Fields
          paths={[
            'outfit.trimM',
            'outfit.anchor',
            ['outfit.anchorMassKg', isTemporary],
            ['outfit.cable', isTemporary],
            ['outfit.cableLengthM', isTemporary],
          ]}
        />
      </div>
      <CheckList
        checks={applicable(assessment.checksByTopic.stability).filter(
          ({ role, status }) => role === 'binding' || status !== 'missing',
        )}
      />
      <Fold title="Lights, shapes and what the tow carries">
        <TableView table={outfitTable(plan)} />
      </Fold>
    </Section>
  );
}
