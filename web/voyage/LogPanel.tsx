import { useState, type ReactNode } from 'react';
import { logCsv } from '../../planning-core/log/log-csv.ts';
import { logRows } from '../../planning-core/log/log-rows.ts';
import { nextId, withValueAt } from '../../planning-core/plan/paths.ts';
import { entriesTable } from '../../planning-core/tables/log-tables.ts';
import { PrintButtons } from '../documents/PrintButtons.tsx';
import { Fields } from '../forms/Fields.tsx';
import { thisMinuteUtc } from '../state/clock.ts';
import { useSettings } from '../state/settings.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { download, fileStem } from '../widgets/download.ts';
import { Fold, Section } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { RecordFold } from './RecordFold.tsx';
import { RigChoice } from './RigChoice.tsx';

const ENTRY_KEYS = [
  'timeUtc',
  'lat',
  'lon',
  'greatestTensionKN',
  'meanTensionKN',
  'lengthM',
  'waveHeightM',
  'wavePeriodS',
  'waveFromDeg',
  'windForce',
  'windFromDeg',
  'fuelAboardT',
  'line',
  'adjustedM',
  'fromUtc',
  'remarks',
  'isAbnormal',
] as const;

export function LogPanel(): ReactNode {
  const { plan, edit, goTo } = useWorkspace();
  const { forceUnit } = useSettings();
  const [addedId, setAddedId] = useState<string>();
  const { entries } = plan.log;
  const rows = logRows(plan);

  function add(): void {
    const id = nextId('e', entries);
    const line = rows.at(-1)?.entry.line;
    const entry = { id, timeUtc: thisMinuteUtc(), ...(line && { line }) };
    edit((old) => withValueAt(old, 'log.entries', [...old.log.entries, entry]));
    setAddedId(id);
    goTo(`log.entries.${id}.timeUtc`);
  }

  return (
    <>
      <Section title="Towing log">
        <p className="note">Twice a day, by ISC App. 4. Only a condemned towline bears on the verdict.</p>
        <PrintButtons kinds={['log']}>
          <button onClick={() => download(`${fileStem(plan)}-towing-log.csv`, logCsv(plan), 'text/csv')}>
            Export CSV
          </button>
        </PrintButtons>
      </Section>
      <Fold title="Connection and departure" startsOpen={entries.length === 0}>
        <Fields paths={['log.connected.timeUtc', 'log.departedUtc', 'log.connected.lat', 'log.connected.lon']} />
      </Fold>
      <Fold title="Arrival and release">
        <Fields paths={['log.arrivedUtc', 'log.released.timeUtc', 'log.released.lat', 'log.released.lon']} />
      </Fold>
      <Section title="Entries, the latest first" path="log.entries">
        <button className="add" onClick={add}>
          Add an entry
        </button>
        {/* In the order of writing, so that an entry does not move while its time is typed. */}
        {entries.toReversed().map(({ id, timeUtc, rig }) => (
          <RecordFold
            key={id}
            path={`log.entries.${id}`}
            timeUtc={timeUtc}
            queries={rows.find(({ entry }) => entry.id === id)?.queries ?? []}
            startsOpen={id === addedId}
          >
            <RigChoice path={`log.entries.${id}`} rig={rig} />
            <div className="thirds">
              <Fields paths={ENTRY_KEYS.map((key) => `log.entries.${id}.${key}` as const)} />
            </div>
          </RecordFold>
        ))}
      </Section>
      <TableView table={entriesTable(rows, forceUnit)} />
    </>
  );
}
