import type { ReactNode } from 'react';
import { isMissing, known } from '../../planning-core/checks/missing.ts';
import { fuelTable, scheduleTable } from '../../planning-core/tables/schedule-tables.ts';
import { depthTable, driftTable, shortfallTable } from '../../planning-core/tables/sea-room-tables.ts';
import {
  exposureStatements,
  hopTable,
  noReturnTable,
  portTable,
  TOWING_CLASS_LABELS,
} from '../../planning-core/tables/shelter-tables.ts';
import { formatHours } from '../../planning-core/text/format.ts';
import { applicable, CheckList } from '../checks/CheckList.tsx';
import { InputLinks } from '../checks/InputLinks.tsx';
import { Fields } from '../forms/Fields.tsx';
import { useWorkspace } from '../state/workspace-context.ts';
import { Fold, Section } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { Working } from '../widgets/Working.tsx';
import { RefugeSuggestions } from './RefugeSuggestions.tsx';

function Refuges(): ReactNode {
  const { passage, shelter, checksByTopic } = useWorkspace().assessment;
  const { exposure } = shelter;
  return (
    <Section title="Refuges">
      {isMissing(exposure) ? (
        <p className="notice">
          The time to shelter needs: <InputLinks paths={exposure.missing} />
        </p>
      ) : (
        <>
          <dl className="readings">
            <div>
              <dt>Class</dt>
              <dd>{TOWING_CLASS_LABELS[exposure.towingClass]}</dd>
            </div>
            <div>
              <dt>Between refuges</dt>
              <dd>{formatHours(exposure.longest.hours)} h</dd>
            </div>
            <div>
              <dt>To shelter, at most</dt>
              <dd>{formatHours(exposure.farthest.hours)} h</dd>
            </div>
            <div>
              <dt>On a forecast</dt>
              <dd>{exposure.sailsOnForecast ? 'Able' : 'Not able'}</dd>
            </div>
          </dl>
          {exposureStatements(exposure).map((statement) => (
            <p key={statement}>{statement}</p>
          ))}
        </>
      )}
      <RefugeSuggestions />
      <Fields paths={['passage.forecastHours']} />
      <CheckList checks={applicable(checksByTopic.shelter)} />
      {!isMissing(exposure) && (
        <Fold title="Stretches, points of no return and working">
          <TableView table={hopTable(exposure)} />
          <TableView table={noReturnTable(exposure, passage)} />
          <TableView table={portTable(shelter, passage)} />
          <Working working={exposure.exposed.working} assumptions={exposure.exposed.assumptions} />
        </Fold>
      )}
    </Section>
  );
}

function SeaRoom(): ReactNode {
  const { passage, seaRoom, depths, checksByTopic } = useWorkspace().assessment;
  const shortfalls = shortfallTable(seaRoom, passage);
  return (
    <Section title="Sea room and depth">
      <div className="thirds">
        <Fields paths={['passage.storm.windMps', 'passage.storm.waveHeightM', 'passage.storm.hours']} />
      </div>
      <TableView table={driftTable(seaRoom)} />
      <CheckList checks={applicable(checksByTopic.seaRoom)} />
      {shortfalls.rows.length > 0 && (
        <Fold title="Stretches short of sea room">
          <TableView table={shortfalls} isNamedAbove />
        </Fold>
      )}
      {depths.legs.length > 0 && (
        <Fold title="Depth on each leg">
          <TableView table={depthTable(depths)} isNamedAbove />
        </Fold>
      )}
      <Fold title="Own drift, current, approaches and clearance">
        <Fields
          paths={[
            'passage.storm.holdingDriftKnots',
            'passage.storm.partedDriftKnots',
            'passage.storm.currentKnots',
            'passage.approachNm',
            'passage.underKeelClearanceM',
          ]}
        />
      </Fold>
    </Section>
  );
}

function ScheduleAndFuel(): ReactNode {
  const { passage, calls, ends, fuel, checksByTopic } = useWorkspace().assessment;
  return (
    <Section title="Schedule and fuel">
      <TableView table={scheduleTable(passage, calls, ends)} />
      <p className="note">Stays, refuelling and currents are typed at their waypoints, on the Route tab.</p>
      <div className="thirds">
        <Fields
          paths={[
            'fuel.departureT',
            'fuel.towingTPerDay',
            'fuel.reserveDays',
            'fuel.capacityT',
            'fuel.portTPerDay',
            'fuel.reservePercent',
          ]}
        />
      </div>
      <TableView table={fuelTable(known(fuel.stages) ?? [])} />
      <CheckList checks={applicable(checksByTopic.fuel)} />
    </Section>
  );
}

export function PassagePanel(): ReactNode {
  return (
    <>
      <Refuges />
      <SeaRoom />
      <ScheduleAndFuel />
    </>
  );
}
