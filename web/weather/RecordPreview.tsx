import { Fragment, useMemo, useState, type ReactNode } from 'react';
import { attempt } from '../../planning-core/formats/attempt.ts';
import { recordFacts } from '../../planning-core/tables/history-tables.ts';
import { parsePosition } from '../../planning-core/text/position-text.ts';
import type { WeatherRecord } from '../../planning-core/weather/series.ts';
import { LONGEST_SOURCE, statisticsOf } from '../../planning-core/weather/statistics.ts';
import { messageOf } from '../state/use-loaded.ts';
import { keepHistory, useAdoptHistory } from '../state/weather-history.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { Alert } from '../widgets/Alert.tsx';
import { HISTORY_USE, OutOfReach } from './HistoryUse.tsx';
import { Choices, ImportCard, Notes, SourceBox } from './ImportCard.tsx';

interface Props {
  record: WeatherRecord;
  /** From a history file, where the question of its position has been settled. */
  isSaved: boolean;
  onClose: (message?: string) => void;
}

const PLACES = { position: 'At a position', route: 'It stands for the whole route' };

export function RecordPreview({ record, isSaved, onClose }: Props): ReactNode {
  const { statistics: held, ownScatter } = useWorkspace().plan.weather;
  const adopt = useAdoptHistory();
  const [source, setSource] = useState(record.source.slice(0, LONGEST_SOURCE));
  const [place, setPlace] = useState<keyof typeof PLACES>();
  const [positionText, setPositionText] = useState('');
  const [saving, setSaving] = useState<{ isBusy?: boolean; problem?: string }>({});
  const facts = useMemo(() => recordFacts(record), [record]);
  const counted = useMemo(() => attempt(() => statisticsOf(record)), [record]);
  const typed = useMemo(() => attempt(() => parsePosition(positionText)), [positionText]);

  const needsPlace = !isSaved && record.points.some(({ position }) => !position);
  const points = useMemo(
    () => (place === 'position' ? record.points.map((point) => ({ ...point, position: typed.value })) : record.points),
    [place, record, typed],
  );
  const isPlaced = !needsPlace || place === 'route' || (place === 'position' && typed.value !== undefined);
  const isPlansOwn = isSaved && held !== undefined && held.recordId === counted.value?.recordId;
  const positionFault = positionText.trim() === '' ? undefined : typed.fault;
  const problem = saving.problem ?? counted.fault;

  async function accept(): Promise<void> {
    setSaving({ isBusy: true });
    try {
      await (isPlansOwn ? keepHistory(record, held) : adopt({ ...record, source: source.trim(), points }));
      onClose(isPlansOwn ? 'The history is loaded. The plan is unchanged.' : 'The plan now holds these statistics.');
    } catch (error) {
      setSaving({ problem: messageOf(error) });
    }
  }

  return (
    <ImportCard
      title="What was read"
      action={isPlansOwn ? 'Load this history' : 'Use this history'}
      isReady={isPlaced && source.trim() !== '' && !counted.fault && !saving.isBusy}
      onAccept={() => void accept()}
      onClose={onClose}
    >
      <dl className="facts">
        {facts.map(([label, text]) => (
          <Fragment key={label}>
            <dt>{label}</dt>
            <dd>{text}</dd>
          </Fragment>
        ))}
      </dl>
      <Notes notes={counted.value?.notes ?? record.notes} />
      {needsPlace && <Choices legend="Where was it measured?" options={PLACES} chosen={place} onChoose={setPlace} />}
      {place === 'position' && (
        <label className="field">
          Latitude and longitude
          <input
            type="text"
            value={positionText}
            placeholder="51 54.0 N 004 29.0 E"
            autoComplete="off"
            aria-invalid={positionFault !== undefined}
            onChange={(event) => setPositionText(event.target.value)}
          />
          {positionFault && <small className="error">{positionFault}</small>}
        </label>
      )}
      <OutOfReach points={points} />
      {isPlansOwn ? (
        <p>The plan’s statistics were counted from this history. Loading it lets the voyage be replayed here.</p>
      ) : (
        <>
          <SourceBox source={source} most={LONGEST_SOURCE} onChange={setSource} />
          <p className="note">{HISTORY_USE}</p>
          {held && <p>It replaces the statistics from “{held.source}”.</p>}
          {ownScatter && <p>The plan’s own scatter diagram will be removed.</p>}
        </>
      )}
      {problem && <Alert>Not imported: {problem}</Alert>}
    </ImportCard>
  );
}
