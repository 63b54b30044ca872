import { useState, type ReactNode } from 'react';
import { isMissing, known } from '../../planning-core/checks/missing.ts';
import { responsePlot, seawaySpeedPlot } from '../../planning-core/drawings/motion-plots.ts';
import { isControlled } from '../../planning-core/motions/heavy-weather-checks.ts';
import { seawaySpeeds } from '../../planning-core/motions/seaway-speeds.ts';
import { designCases, seawaySpeedTable, workingAt } from '../../planning-core/tables/motion-tables.ts';
import { formatNumber } from '../../planning-core/text/format.ts';
import { applicable, CheckList } from '../checks/CheckList.tsx';
import { InputLinks } from '../checks/InputLinks.tsx';
import { Fields } from '../forms/Fields.tsx';
import { useSettings } from '../state/settings.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { DrawingView } from '../widgets/DrawingView.tsx';
import { ItemChoice } from '../widgets/ItemChoice.tsx';
import { Fold, Section } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { Working } from '../widgets/Working.tsx';
import { ResponseTables } from './ResponseTables.tsx';

function DesignValues(): ReactNode {
  const { assessment } = useWorkspace();
  const [chosen, choose] = useState(0);
  const { design } = assessment.motions;
  if (isMissing(design)) {
    return (
      <p className="notice">
        The design values need <InputLinks paths={design.missing} />
      </p>
    );
  }
  const cases = designCases(assessment);
  const places = cases[0]?.places ?? [];
  const awaited = [...new Set(places.flatMap(({ motions }) => (isMissing(motions) ? motions.missing : [])))];
  const shown = chosen < places.length ? chosen : 0;
  return (
    <>
      {cases.map(({ table }) => (
        <TableView key={table.title} table={table} />
      ))}
      {awaited.length > 0 && (
        <p className="notice">
          The blank rows need <InputLinks paths={awaited} />
        </p>
      )}
      <Fold title="Working and assumptions">
        <ItemChoice label="Working at" items={places} index={shown} onChoose={choose} />
        <Working {...workingAt(assessment, cases, shown)} />
      </Fold>
    </>
  );
}

function Responses(): ReactNode {
  const { plan, assessment } = useWorkspace();
  const model = known(assessment.motions.model);
  if (!model) return null;
  return (
    <>
      <DrawingView drawing={responsePlot(model)} />
      {!model.beam.table && (
        <p className="note">
          Natural roll period {formatNumber(model.roll.period.value, 1)} s{' '}
          {plan.motions.rollPeriodS === undefined && <span className="tag estimate">Estimate</span>} The closed form
          errs high, often twofold across the deck. Tables from a seakeeping program take that margin out.
        </p>
      )}
    </>
  );
}

function SeawaySpeeds(): ReactNode {
  const { plan, assessment } = useWorkspace();
  const { forceUnit } = useSettings();
  const underWay = known(assessment.motions.underWay);
  if (!underWay) return null;
  const speeds = seawaySpeeds(plan, underWay);
  return (
    <>
      <DrawingView drawing={seawaySpeedPlot(speeds)} />
      <TableView table={seawaySpeedTable(speeds, forceUnit)} />
    </>
  );
}

/** Its fields stay mounted, so that a check can lead to them. Its results are worked only while they are seen. */
export function MotionsView({ isShown }: { isShown: boolean }): ReactNode {
  const { plan, assessment } = useWorkspace();
  const checks = applicable(assessment.checksByTopic.motions);
  const isOfMotions = ({ id }: { id: string }): boolean => id.startsWith('plan.');
  return (
    <>
      <Section title="Motions">
        {isShown && <DesignValues />}
        <CheckList checks={checks.filter(isOfMotions)} />
        {isShown && <Responses />}
        <Fold title="Roll and wave spectrum">
          <Fields
            paths={['motions.rollPeriodS', 'motions.rollRadiusM', 'motions.rollDampingPercent', 'motions.spectrum']}
          />
        </Fold>
        <ResponseTables />
      </Section>
      <Section title="Heavy seas">
        <Fields
          paths={[
            'motions.controlledTransport',
            'weather.heavySeaFromM',
            ['motions.mostSternwayKnots', isControlled(plan)],
          ]}
        />
        <CheckList checks={checks.filter((check) => !isOfMotions(check))} />
        {isShown && <SeawaySpeeds />}
      </Section>
    </>
  );
}
