import { useState, type ReactNode } from 'react';
import { TOWLINES } from '../../planning-core/plan/log-schema.ts';
import { nextId, withValueAt } from '../../planning-core/plan/paths.ts';
import { inspectionsTable } from '../../planning-core/tables/log-tables.ts';
import { Fields } from '../forms/Fields.tsx';
import { thisMinuteUtc } from '../state/clock.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { Fold, Section } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { RecordFold } from './RecordFold.tsx';
import { RigChoice } from './RigChoice.tsx';

const INSPECTION_KEYS = [
  'timeUtc',
  'line',
  'areaLossPercent',
  'diameterMm',
  'isDistorted',
  'hasBadTermination',
  'inspector',
  'renewedUtc',
  'remarks',
] as const;
const UPKEEP_KEYS = ['hoursBefore', 'reference', 'lubricatedOn', 'maintainedOn'] as const;

export function InspectionsPanel(): ReactNode {
  const { plan, edit, goTo } = useWorkspace();
  const [addedId, setAddedId] = useState<string>();
  const { inspections } = plan.log;

  function add(): void {
    const inspection = { id: nextId('i', inspections), timeUtc: thisMinuteUtc() };
    edit((old) => withValueAt(old, 'log.inspections', [...old.log.inspections, inspection]));
    setAddedId(inspection.id);
    goTo(`log.inspections.${inspection.id}.areaLossPercent`);
  }

  return (
    <>
      <Section title="Towline inspections" path="log.inspections">
        <p className="note">
          Before and after each tow (ISC 4.1.7, 4.1.8). A line is renewed once more than 10 % of its section is lost, or
          its rope is distorted, or a termination is damaged.
        </p>
        <button className="add" onClick={add}>
          Add an inspection
        </button>
        {inspections.toReversed().map(({ id, timeUtc, rig }) => (
          <RecordFold
            key={id}
            path={`log.inspections.${id}`}
            timeUtc={timeUtc}
            queries={[]}
            startsOpen={id === addedId}
          >
            <RigChoice path={`log.inspections.${id}`} rig={rig} />
            <Fields paths={INSPECTION_KEYS.map((key) => `log.inspections.${id}.${key}` as const)} />
          </RecordFold>
        ))}
        <TableView table={inspectionsTable(plan)} />
      </Section>
      {(['main', 'spare'] as const).map((line) => (
        <Fold key={line} title={`${TOWLINES[line]}: use and upkeep`}>
          <Fields paths={UPKEEP_KEYS.map((key) => `log.${line}.${key}` as const)} />
        </Fold>
      ))}
    </>
  );
}
