import { Fragment, useState, type ReactNode } from 'react';
import { trippingPlot } from '../../planning-core/drawings/heel-plots.ts';
import { greatestPullTable, outcomeText, trippingTable } from '../../planning-core/tables/tug-stability-tables.ts';
import { STABILITY_SURVEY } from '../../planning-core/tables/tug-survey-tables.ts';
import { checksOf } from '../../planning-core/tug/assessed-tug.ts';
import { CONDITIONS_PATH } from '../../planning-core/tug/loading-condition.ts';
import type { ConditionStability } from '../../planning-core/tug/stability.ts';
import { POINTS_PATH } from '../../planning-core/tug/towing-situation.ts';
import { CheckList } from '../checks/CheckList.tsx';
import { Fields } from '../forms/Fields.tsx';
import { ItemList } from '../forms/ItemList.tsx';
import { useSettings } from '../state/settings.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { LeverTableImport } from '../tow/LeverTableImport.tsx';
import { DrawingView } from '../widgets/DrawingView.tsx';
import { Fold, Section } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { StabilityAlarm } from './StabilityAlarm.tsx';
import { SurveyFold } from './SurveyFold.tsx';

const CONDITION_KEYS = ['displacementT', 'draughtM', 'gmM', 'floodingDeg', 'lateralAreaM2'] as const;
const POINT_KEYS = ['name', 'over', 'aboveThrustersM', 'toThrustersM', 'aboveKeelM', 'fromAftM', 'shiftM'] as const;

function ConditionResults({ loaded, isFirst }: { loaded: ConditionStability; isFirst: boolean }): ReactNode {
  const { assessment } = useWorkspace();
  const { forceUnit } = useSettings();
  const { name, general, situations } = loaded;
  const findings = [
    ...situations.flatMap(({ lr, bv, dragged }) => [lr.finding, bv.finding, dragged.finding]),
    ...general,
  ];
  return (
    <Fold title={`${name}: ${outcomeText(findings).toLowerCase()}`} startsOpen={isFirst}>
      {situations.map((situation) => (
        <Fragment key={situation.pointId}>
          <TableView table={trippingTable(loaded, situation, forceUnit)} />
          <DrawingView drawing={trippingPlot(loaded, situation)} />
        </Fragment>
      ))}
      <CheckList checks={checksOf(assessment, { findings })} />
    </Fold>
  );
}

export function StabilityView(): ReactNode {
  const { plan, assessment } = useWorkspace();
  const { forceUnit } = useSettings();
  const { stability } = assessment.tug;
  const { conditions, towingPoints } = plan.tug.stability;
  const isStarted = conditions.length + towingPoints.length > 0;
  const [startedEmpty] = useState(!isStarted);
  return (
    <>
      <Section title="Towing stability">
        {isStarted ? (
          <StabilityAlarm checks={checksOf(assessment, stability)} duty="towing" />
        ) : (
          <p className="note">
            Whether her own thrust or the towline can capsize the tug. Add the loading conditions of her stability
            booklet, and each point that she tows from. Once begun, this counts in the verdict.
          </p>
        )}
        <TableView table={greatestPullTable(stability, forceUnit)} />
      </Section>
      <Fold title={`Loading conditions (${conditions.length})`} startsOpen={startedEmpty}>
        <ItemList path={CONDITIONS_PATH} items={conditions} noun="Loading condition" idPrefix="c" blank={{}}>
          {({ id }) => (
            <>
              <Fields paths={[`${CONDITIONS_PATH}.${id}.name`, `${CONDITIONS_PATH}.${id}.duty`]} />
              <div className="thirds">
                <Fields paths={CONDITION_KEYS.map((key) => `${CONDITIONS_PATH}.${id}.${key}` as const)} />
              </div>
              <Fields paths={[`${CONDITIONS_PATH}.${id}.gzTable`]} />
              <LeverTableImport path={`${CONDITIONS_PATH}.${id}.gzTable`} />
            </>
          )}
        </ItemList>
      </Fold>
      <Fold title={`Towing points (${towingPoints.length})`}>
        <ItemList path={POINTS_PATH} items={towingPoints} noun="Towing point" idPrefix="p" blank={{}}>
          {({ id }) => <Fields paths={POINT_KEYS.map((key) => `${POINTS_PATH}.${id}.${key}` as const)} />}
        </ItemList>
      </Fold>
      <Fold title="Hull and thrust">
        <Fields
          paths={[
            'tug.stability.loadLineLengthM',
            'tug.stability.asternPullKN',
            'tug.stability.singleThruster',
            'tug.stability.supplyForm',
            'tug.stability.weatherCriterionMet',
          ]}
        />
      </Fold>
      {stability.conditions.length > 0 && (
        <Section title="Curves, checks and working">
          {stability.conditions.map((loaded, index) => (
            <ConditionResults key={loaded.condition.id} loaded={loaded} isFirst={index === 0} />
          ))}
        </Section>
      )}
      <SurveyFold table={STABILITY_SURVEY} />
    </>
  );
}
