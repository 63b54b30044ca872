import type { ReactNode } from 'react';
import { bindingChecks } from '../../planning-core/assessment/verdict.ts';
import { isMissing } from '../../planning-core/checks/missing.ts';
import { pullPlot } from '../../planning-core/drawings/pull-plot.ts';
import { isFormation } from '../../planning-core/plan/formation-members.ts';
import {
  charterTable,
  criteriaTable,
  estimatesTable,
  goingAsternText,
  holdingTable,
  resistanceTable,
} from '../../planning-core/tables/pull-tables.ts';
import { GOING_ASTERN_METHOD } from '../../planning-core/towing/speed.ts';
import { applicable, CheckList } from '../checks/CheckList.tsx';
import { InputLinks } from '../checks/InputLinks.tsx';
import { Fields } from '../forms/Fields.tsx';
import { useSettings } from '../state/settings.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { DrawingView } from '../widgets/DrawingView.tsx';
import { Fold, Section } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { TUG_DIMENSIONS, TUG_POWER, TUG_REGISTRY } from './tug-fields.ts';

function PullResults(): ReactNode {
  const { plan, pull, gear, checksByTopic } = useWorkspace().assessment;
  const { forceUnit } = useSettings();
  if (isMissing(pull.body)) {
    return (
      <p className="notice">
        The required pull follows once the tow is described: <InputLinks paths={pull.body.missing} />
      </p>
    );
  }
  const needsTug =
    isMissing(pull.bollardPull) || bindingChecks(checksByTopic.pull).some(({ status }) => status === 'fail');
  const charter = <TableView table={charterTable(gear.charter(forceUnit), forceUnit)} />;
  return (
    <>
      {isFormation(plan) && (
        <p className="notice">
          These figures are for the whole formation. <InputLinks paths={['formation.kind']} />
        </p>
      )}
      {needsTug && charter}
      <TableView table={criteriaTable(pull, forceUnit)} />
      <DrawingView drawing={pullPlot(pull, forceUnit)} />
      {pull.goingAstern && (
        <p className="notice">
          <b>{goingAsternText(pull.goingAstern)}</b>
          <small>{GOING_ASTERN_METHOD.text}</small>
        </p>
      )}
      {pull.resistance && <TableView table={resistanceTable(pull.resistance, forceUnit)} />}
      <TableView table={holdingTable(pull.criteria, forceUnit)} />
      {!needsTug && <Fold title="The least tug that would do">{charter}</Fold>}
      <Section title="Checks and working">
        <CheckList checks={applicable([...checksByTopic.pull, ...checksByTopic.speed])} />
      </Section>
    </>
  );
}

export function PullView(): ReactNode {
  const { pull } = useWorkspace().assessment;
  const { forceUnit } = useSettings();
  return (
    <>
      <Section title="The tug">
        <Fields paths={['tug.name', 'tug.bollardPullKN']} />
        <div className="thirds">
          <Fields paths={TUG_DIMENSIONS} />
        </div>
      </Section>
      <Fold title="No certificate? Estimate the pull from power">
        <Fields paths={TUG_POWER} />
        <TableView table={estimatesTable(pull, forceUnit)} />
      </Fold>
      <Fold title="Own figures and more particulars">
        <Fields
          paths={['tug.wettedAreaM2', 'tug.midshipAreaM2', 'tug.efficiencyPercent', ...TUG_REGISTRY, 'tug.pullCurve']}
        />
      </Fold>
      <PullResults />
    </>
  );
}
