import type { ReactNode } from 'react';
import type { WeatherRequest } from '../../data/open-meteo/models.ts';
import { freeSpending, progressText } from '../../data/open-meteo/pacing.ts';
import { costText } from '../../data/open-meteo/quota.ts';
import { FREE_TERMS, hasFreeQuota, WHAT_IS_SENT } from '../../data/open-meteo/settings.ts';
import { ledger, useServiceSettings } from '../state/service-settings.ts';
import { messageOf } from '../state/use-loaded.ts';
import type { FetchControl } from '../state/weather-fetch.ts';
import '../styles/weather-service.css';
import { Alert } from '../widgets/Alert.tsx';

interface CostProps {
  what: string;
  requests: WeatherRequest[];
  nowMs: number;
}

/** All that the user should know before anything is sent. */
export function CostAndTerms({ what, requests, nowMs }: CostProps): ReactNode {
  const settings = useServiceSettings();
  return (
    <p className="notice fetch-cost">
      <strong>{what}</strong> {costText(requests, freeSpending(settings, ledger, nowMs))}
      <small>
        {WHAT_IS_SENT} {hasFreeQuota(settings) && FREE_TERMS}
      </small>
    </p>
  );
}

interface RowProps {
  control: FetchControl;
  label: string;
  onFetch: (() => void) | undefined;
  children?: ReactNode;
}

export function FetchRow({ control: { running, other }, label, onFetch, children }: RowProps): ReactNode {
  const progress = running?.progress;
  return (
    <>
      <div className="row">
        {/* One button for both, so that the keyboard's focus stays on it. */}
        <button
          className={running ? undefined : 'primary'}
          disabled={!running && (!onFetch || other !== undefined)}
          onClick={running?.cancel ?? onFetch}
        >
          {running ? 'Cancel' : label}
        </button>
        {running ? <progress value={progress?.doneCalls} max={progress?.totalCalls} aria-label="Fetching" /> : children}
      </div>
      {running && <p role="status">{progress ? `${progressText(progress)}.` : 'Starting…'}</p>}
      {other && (
        <p className="notice">
          {other.isForThisPlan
            ? `The ${other.kind} is being fetched, and the service takes one request at a time.`
            : 'A fetch for a plan that has since been closed is still running. It will change no plan.'}{' '}
          <button className="link" onClick={other.cancel}>
            Cancel it
          </button>
        </p>
      )}
    </>
  );
}

export function FetchFailure({ error, children }: { error: unknown; children: ReactNode }): ReactNode {
  return (
    <Alert>
      {messageOf(error).replace(/\.$/, '')}. {children}
    </Alert>
  );
}

export function Credit({ makers }: { makers: string }): ReactNode {
  return (
    <p className="note credit">
      <a href="https://open-meteo.com/" target="_blank" rel="noreferrer">
        Weather data by Open-Meteo.com
      </a>
      , under{' '}
      <a href="https://creativecommons.org/licenses/by/4.0/" target="_blank" rel="noreferrer">
        CC BY 4.0
      </a>
      , from {makers}.
    </p>
  );
}
