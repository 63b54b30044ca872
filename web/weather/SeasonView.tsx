import { useState, type ReactNode } from 'react';
import type { RouteSeaway } from '../../planning-core/assessment/seaway.ts';
import { isMissing } from '../../planning-core/checks/missing.ts';
import { safePeriodTable, scatterTable, sourcesTable } from '../../planning-core/tables/seaway-tables.ts';
import { applicable, CheckList } from '../checks/CheckList.tsx';
import { InputLinks } from '../checks/InputLinks.tsx';
import { Fields } from '../forms/Fields.tsx';
import { useWorkspace } from '../state/workspace-context.ts';
import { ItemChoice } from '../widgets/ItemChoice.tsx';
import { Fold, Section } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { Assumptions, Working } from '../widgets/Working.tsx';
import { MonthByMonth } from './MonthByMonth.tsx';

function SeawayResults({ seaway }: { seaway: RouteSeaway }): ReactNode {
  const [chosen, choose] = useState(0);
  const all = [seaway.whole, ...seaway.parts];
  const shown = all[chosen] ?? seaway.whole;
  return (
    <>
      <TableView table={safePeriodTable(seaway)} />
      {all.length > 1 && (
        <ItemChoice label="Statistics and working for" items={all} index={all.indexOf(shown)} onChoose={choose} />
      )}
      <TableView table={sourcesTable(shown)} />
      <TableView table={scatterTable(shown.scatter)} shaded />
      <Assumptions assumptions={shown.assumptions} />
      {shown.timing && (
        <Fold title="Working of the safe period">
          <Working working={shown.timing.designWave.working} assumptions={shown.timing.designWave.assumptions} />
        </Fold>
      )}
    </>
  );
}

export function SeasonView({ isShown }: { isShown: boolean }): ReactNode {
  const { plan, assessment } = useWorkspace();
  const { seaway, checksByTopic } = assessment;
  const isMild = plan.weather.benignArea === true || plan.weather.serviceArea === 'sheltered';
  return (
    <>
      <Section title="The area">
        <Fields paths={['weather.serviceArea', 'weather.benignArea', 'weather.weatherRestricted']} />
        <div className="single">
          <Fields paths={[['weather.areaEvidence', isMild]]} />
        </div>
        <Fields paths={['weather.ice', ['weather.iceRemarks', plan.weather.ice !== undefined]]} />
        <CheckList checks={applicable(checksByTopic.area)} />
      </Section>
      <Fold title="Own mean wind and current">
        <Fields paths={['weather.meanWindMps', 'weather.meanHeadCurrentKnots']} />
      </Fold>
      {isMissing(seaway) ? (
        <p className="notice">
          The safe period follows from the route: <InputLinks paths={seaway.missing} />
        </p>
      ) : (
        <>
          {isShown && <MonthByMonth />}
          <SeawayResults seaway={seaway} />
        </>
      )}
      <Section title="Checks and working">
        <CheckList checks={applicable(checksByTopic.speed)} />
      </Section>
    </>
  );
}
