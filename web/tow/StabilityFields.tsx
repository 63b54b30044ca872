import type { ReactNode } from 'react';
import type { LEVER_KEYS } from '../../planning-core/assessment/stability.ts';
import { leverPlot } from '../../planning-core/drawings/lever-plot.ts';
import { membersOf, type Member } from '../../planning-core/plan/formation-members.ts';
import { takesChapterThree } from '../../planning-core/rules/isc/drilling-stability.ts';
import { ANCHOR_KEYS } from '../../planning-core/rules/isc/tow-anchor.ts';
import { outfitTable } from '../../planning-core/tables/outfit-table.ts';
import { applicable, CheckList } from '../checks/CheckList.tsx';
import { fieldsOf, type Paths } from '../formation/fields-of.ts';
import { Fields } from '../forms/Fields.tsx';
import { useWorkspace } from '../state/workspace-context.ts';
import { DrawingView } from '../widgets/DrawingView.tsx';
import { Fold, Section } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { LeverTableImport } from './LeverTableImport.tsx';

export function LeverFields({ member }: { member: Member }): ReactNode {
  const { tow, stability } = member.plan;
  const { source } = stability;
  /** With no source chosen, a figure left behind still bars a verdict, and so must be in reach. */
  const shownFor = (key: (typeof LEVER_KEYS)[number], ...sources: (typeof source)[]): Paths[number] => [
    `stability.${key}`,
    source ? sources.includes(source) : stability[key] !== undefined,
  ];
  return (
    <>
      <Fields
        paths={fieldsOf(member, [
          'stability.source',
          shownFor('floodingDeg', 'box', 'table'),
          shownFor('hullKgM', 'box'),
          shownFor('freeSurfaceTM', 'box', 'table'),
          shownFor('gzTable', 'table'),
          ['stability.generalCriteria', source !== undefined && tow.kind === 'barge'],
          ['stability.longDistance', source !== undefined && takesChapterThree(member.plan)],
          ['stability.damageChecked', Boolean(tow.ridingCrew)],
        ])}
      />
      {source === 'table' && <LeverTableImport path={member.pathOf('stability.gzTable')} />}
    </>
  );
}

export function AnchorFields({ member }: { member: Member }): ReactNode {
  const { outfit } = member.plan;
  const isSized = outfit.anchor ? outfit.anchor !== 'none' : ANCHOR_KEYS.some((key) => outfit[key] !== undefined);
  return (
    <>
      <Fields
        paths={fieldsOf(member, [
          'outfit.trimM',
          'outfit.anchor',
          ['outfit.anchorMassKg', isSized],
          ['outfit.cable', isSized],
          ['outfit.cableLengthM', isSized],
        ])}
      />
      {isSized && (
        <Fold title="Anchor and cable against a class table">
          <Fields
            paths={fieldsOf(member, [
              'outfit.tableAnchorKg',
              'outfit.tableChainM',
              'outfit.tableChainKN',
              'outfit.cableMblKN',
            ])}
          />
        </Fold>
      )}
    </>
  );
}

export function StabilityFields(): ReactNode {
  const { plan, assessment } = useWorkspace();
  const [first] = membersOf(plan).tows;
  return (
    <Section title="Stability, trim and outfit">
      <LeverFields member={first} />
      <DrawingView drawing={leverPlot(assessment.stability, plan.stability.floodingDeg)} />
      <AnchorFields member={first} />
      <CheckList
        checks={applicable(assessment.checksByTopic.stability).filter(
          ({ role, status }) => role === 'binding' || status !== 'missing',
        )}
      />
      <Fold title="Lights, shapes and what the tow carries">
        <TableView table={outfitTable(plan)} isNamedAbove />
      </Fold>
    </Section>
  );
}
