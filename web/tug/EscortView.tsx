import type { ReactNode } from 'react';
import { isMissing } from '../../planning-core/checks/missing.ts';
import { envelopePlot } from '../../planning-core/drawings/escort-envelope.ts';
import { escortPlot } from '../../planning-core/drawings/heel-plots.ts';
import { readEscortRuns, readHullForces } from '../../planning-core/formats/escort-records.ts';
import {
  balanceTable,
  escortRatingTable,
  escortSocietiesTable,
  hullForcesTable,
  runsTable,
  wheelhouseTable,
} from '../../planning-core/tables/escort-tables.ts';
import { ESCORT_SURVEY } from '../../planning-core/tables/tug-survey-tables.ts';
import { checksOf } from '../../planning-core/tug/assessed-tug.ts';
import {
  CONDITIONS_PATH,
  ESCORT_KEYS,
  isUsedFor,
  namedConditions,
  type NamedCondition,
} from '../../planning-core/tug/loading-condition.ts';
import { CheckList } from '../checks/CheckList.tsx';
import { InputLinks } from '../checks/InputLinks.tsx';
import { Fields } from '../forms/Fields.tsx';
import { useSettings } from '../state/settings.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { DrawingView } from '../widgets/DrawingView.tsx';
import { Fold, Section } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { Working } from '../widgets/Working.tsx';
import { EscortTableImport } from './EscortTableImport.tsx';
import { StabilityAlarm } from './StabilityAlarm.tsx';
import { SurveyFold } from './SurveyFold.tsx';

function ConditionEscort({ named: { condition, name, path } }: { named: NamedCondition }): ReactNode {
  const { conditions } = useWorkspace().assessment.tug.escort;
  const { forceUnit } = useSettings();
  const worked = conditions.find((one) => one.path === path);
  return (
    <Section title={isUsedFor('escort', condition) ? name : `${name}: not used for escort`}>
      {worked && <TableView table={escortSocietiesTable(worked, forceUnit)} />}
      {worked && <DrawingView drawing={escortPlot(worked)} />}
      <Fold title={`${name}: heeling moment and records (${condition.escortRuns?.length ?? 0})`}>
        <Fields paths={ESCORT_KEYS.map((key) => `${path}.${key}` as const)} />
        <EscortTableImport
          path={`${path}.escortRuns`}
          noun="records"
          hint="One steady run to a row, under titles such as: Speed (kn), Towline force (kN), Towline angle, Heel. Steering and braking forces may stand for the towline’s, and a heeling moment for the heel."
          held={runsTable(name, condition.escortRuns ?? [], forceUnit)}
          read={readEscortRuns}
        />
      </Fold>
    </Section>
  );
}

function Balance(): ReactNode {
  const { plan, assessment } = useWorkspace();
  const { forceUnit } = useSettings();
  const { escort } = assessment.tug;
  const { hullForces } = plan.tug.escort;
  return (
    <Section title="Steering and braking">
      <DrawingView drawing={envelopePlot(escort, forceUnit)} />
      <TableView table={balanceTable(escort, forceUnit)} />
      <Fold title="Preliminary balance from hull coefficients">
        {typeof escort.envelopes === 'string' && <p className="notice problem">{escort.envelopes}</p>}
        {hullForces && isMissing(escort.envelopes) && (
          <p className="notice">
            The balance needs: <InputLinks paths={escort.envelopes.missing} />
          </p>
        )}
        <Fields
          paths={[
            'tug.escort.referenceAreaM2',
            'tug.escort.thrustKN',
            'tug.escort.towingPointM',
            'tug.escort.thrustersM',
          ]}
        />
        <EscortTableImport
          path="tug.escort.hullForces"
          noun="coefficients"
          hint="Under the titles: Drift angle, Lift, Drag, Centre of pressure (m). Lift is across the flow and drag along it. The centre is measured from the leading end."
          held={hullForcesTable(hullForces ?? [])}
          read={readHullForces}
        />
      </Fold>
    </Section>
  );
}

export function EscortView(): ReactNode {
  const { plan, assessment } = useWorkspace();
  const { forceUnit } = useSettings();
  const { escort } = assessment.tug;
  const checks = checksOf(assessment, escort);
  const conditions = namedConditions(plan.tug);
  return (
    <>
      <Section title="Escort">
        <StabilityAlarm checks={checks} duty="escort" />
        {!escort.isClaimed && conditions.length === 0 && (
          <p className="note">
            For a tug that steers and brakes ships at speed. It starts from <InputLinks paths={[CONDITIONS_PATH]} />
          </p>
        )}
        <div className="thirds">
          <Fields paths={['tug.escort.maxSpeedKnots', 'tug.escort.source', 'tug.escort.manoeuvringTimeS']} />
        </div>
        <TableView table={escortRatingTable(escort, forceUnit)} />
        <TableView table={wheelhouseTable(escort, forceUnit)} />
      </Section>
      {conditions.map((named) => (
        <ConditionEscort key={named.path} named={named} />
      ))}
      <Balance />
      {checks.length > 0 && (
        <Fold title="Checks and working">
          <CheckList checks={checks} />
          {escort.manoeuvrability && (
            <Working working={escort.manoeuvrability.working} assumptions={escort.manoeuvrability.assumptions} />
          )}
        </Fold>
      )}
      <SurveyFold table={ESCORT_SURVEY} />
    </>
  );
}
