import { range } from 'd3-array';
import { useMemo, type ReactNode } from 'react';
import {
  fetchHistory,
  FIRST_ERA5_YEAR,
  historyRequests,
  isWindRefused,
  lastWholeYear,
} from '../../data/open-meteo/history.ts';
import { attempt } from '../../planning-core/formats/attempt.ts';
import { plural } from '../../planning-core/text/format.ts';
import { HISTORY_SPACINGS_NM, historyPlaces } from '../../planning-core/weather/fetch-points.ts';
import { changeHistoryChoice, useHistoryChoice } from '../state/history-choice.ts';
import { requestCache, useRequestCache } from '../state/request-cache.ts';
import { useMinuteMs, useWeatherFetch } from '../state/weather-fetch.ts';
import { useAdoptHistory } from '../state/weather-history.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { CostAndTerms, Credit, FetchFailure, FetchRow } from './FetchParts.tsx';

const USUAL_YEARS = 10;

interface ChoiceProps {
  label: string;
  value: number;
  options: readonly number[];
  onChoose: (value: number) => void;
}

function NumberChoice({ label, value, options, onChoose }: ChoiceProps): ReactNode {
  return (
    <label className="field">
      {label}
      <select value={value} onChange={({ target }) => onChoose(Number(target.value))}>
        {options.map((option) => (
          <option key={option}>{option}</option>
        ))}
      </select>
    </label>
  );
}

export function HistoryFetch(): ReactNode {
  const { assessment, atlas } = useWorkspace();
  const { passage } = assessment;
  const adopt = useAdoptHistory();
  const control = useWeatherFetch('history');
  const { outcome, running } = control;
  const cache = useRequestCache();
  const nowMs = useMinuteMs();
  const latestYear = lastWholeYear(nowMs);
  const years = range(latestYear, FIRST_ERA5_YEAR - 1, -1);
  const { firstYear = latestYear - USUAL_YEARS + 1, lastYear = latestYear, spacingNm, wavesOnly } = useHistoryChoice();
  const { value: places, fault } = useMemo(
    () => attempt(() => historyPlaces(passage, atlas.coast, spacingNm)),
    [passage, atlas, spacingNm],
  );
  const order = places && { places, firstYear, lastYear, wavesOnly };

  function start(withoutWind: boolean): void {
    if (!order) return;
    changeHistoryChoice({ wavesOnly: withoutWind });
    control.start(async (connection) => {
      await adopt(await fetchHistory({ ...order, wavesOnly: withoutWind }, requestCache, connection));
      return [];
    });
  }

  const kept = `The plan is unchanged${cache.hasFailed ? '' : ', and fetching again goes on from the last finished request'}.`;
  return (
    <>
      <fieldset className="history-order" disabled={running !== undefined} aria-label="What to fetch">
        <NumberChoice
          label="First year"
          value={firstYear}
          options={years}
          onChoose={(year) => changeHistoryChoice({ firstYear: year, lastYear: Math.max(year, lastYear) })}
        />
        <NumberChoice
          label="Last year"
          value={lastYear}
          options={years}
          onChoose={(year) => changeHistoryChoice({ firstYear: Math.min(year, firstYear), lastYear: year })}
        />
        <NumberChoice
          label="Spacing, NM"
          value={spacingNm}
          options={HISTORY_SPACINGS_NM}
          onChoose={(chosenNm) => changeHistoryChoice({ spacingNm: chosenNm })}
        />
        <label className="field tick">
          <input
            type="checkbox"
            checked={wavesOnly}
            onChange={({ target }) => changeHistoryChoice({ wavesOnly: target.checked })}
          />
          Waves only
        </label>
      </fieldset>
      {fault && <p className="notice">{fault}.</p>}
      {order && !running && (
        <CostAndTerms
          what={`ERA5 waves${wavesOnly ? '' : ' and wind'}, ${plural(lastYear - firstYear + 1, 'year')} at ${plural(order.places.length, 'place')}.`}
          requests={historyRequests(order, cache.keys)}
          nowMs={nowMs}
        />
      )}
      <FetchRow control={control} label="Fetch ERA5" onFetch={order && (() => start(wavesOnly))}>
        {outcome?.status === 'failed' && isWindRefused(outcome.error) && (
          <button onClick={() => start(true)}>Fetch waves alone</button>
        )}
      </FetchRow>
      {outcome?.status === 'failed' && <FetchFailure error={outcome.error}>{kept}</FetchFailure>}
      {outcome?.status === 'cancelled' && <p role="status">Cancelled. {kept}</p>}
      {outcome?.status === 'done' && <p role="status">The history is fetched.</p>}
      {cache.hasFailed && (
        <p className="notice problem">This browser would not store the cache, so a fetch that stops cannot resume.</p>
      )}
      <Credit makers="ECMWF and the Copernicus Climate Change Service" />
    </>
  );
}
