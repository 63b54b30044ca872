import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { isMissing } from '../../planning-core/checks/missing.ts';
import { withValueAt } from '../../planning-core/plan/paths.ts';
import { replayNeeds, replaySetup } from '../../planning-core/replay/setup.ts';
import type { WeatherRecord } from '../../planning-core/weather/series.ts';
import { InputLinks } from '../checks/InputLinks.tsx';
import { Fields } from '../forms/Fields.tsx';
import { messageOf } from '../state/use-loaded.ts';
import { useHistory } from '../state/weather-history.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { Alert } from '../widgets/Alert.tsx';
import { Fold, Section } from '../widgets/Sections.tsx';
import { replayInWorker } from './replay-client.ts';
import { ReplayResults } from './ReplayResults.tsx';

interface Progress {
  /** From 0 to 1, while the replay runs. */
  share?: number;
  problem?: string;
  isDone?: boolean;
}

function useReplay(): Progress & { run: (record: WeatherRecord, recordId: string) => void; cancel: () => void } {
  const { assessment, edit } = useWorkspace();
  const [progress, setProgress] = useState<Progress>({});
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  function run(record: WeatherRecord, recordId: string): void {
    const setup = replaySetup(assessment);
    if (isMissing(setup)) return;
    const { signal } = (running.current = new AbortController());
    setProgress({ share: 0 });
    replayInWorker([setup, record, recordId], (share) => setProgress({ share }), signal).then(
      (replay) => {
        edit((plan) => withValueAt(plan, 'weather.replay', replay));
        setProgress({ isDone: true });
      },
      (error: unknown) => setProgress(signal.aborted ? {} : { problem: `${messageOf(error)}. The plan is unchanged.` }),
    );
  }

  return { ...progress, run, cancel: () => running.current?.abort() };
}

export function Replay(): ReactNode {
  const { plan, assessment, edit } = useWorkspace();
  const { statistics, replay } = plan.weather;
  const { record, isLoading } = useHistory();
  const { share, problem, isDone, run, cancel } = useReplay();
  const needs = useMemo(() => replayNeeds(assessment).missing, [assessment]);
  const isBusy = share !== undefined;
  return (
    <div className="replay">
      <Section title="Replay the voyage">
        {!replay && (
          <p>
            Sails this tow from every day of the past weather, waiting and running for a refuge when its limits say so,
            and gives the odds for each month.
          </p>
        )}
        {needs.length > 0 && (
          <p className="notice">
            The replay needs: <InputLinks paths={needs} />
          </p>
        )}
        {!record && !isLoading && (
          <p className="notice">
            {statistics
              ? `This browser does not hold the past weather that the plan’s statistics were counted from (${statistics.source}). To replay, import or fetch it again under Better data.`
              : 'The replay needs past weather. Import or fetch a time series under Better data.'}
          </p>
        )}
        <div className="row">
          <button
            className="primary"
            disabled={!record || needs.length > 0}
            onClick={() => (isBusy ? cancel() : record && statistics && run(record, statistics.recordId))}
          >
            {isBusy ? 'Cancel' : replay ? 'Replay again' : 'Replay the voyage'}
          </button>
          {isBusy && <progress value={share} aria-label="Replaying the voyage" />}
          {!isBusy && replay && (
            <button onClick={() => edit((current) => withValueAt(current, 'weather.replay', undefined))}>
              Remove the results
            </button>
          )}
          <small role="status">{isDone && replay && 'The results are kept in the plan.'}</small>
        </div>
        <Alert>{problem}</Alert>
        <Fold title="Lashing design">
          <Fields paths={['weather.limits.lashingWaveHeightM']} />
          <p className="note">The other limits are under Which day, and the forecast period on the Passage tab.</p>
        </Fold>
      </Section>
      {replay && <ReplayResults replay={replay} />}
    </div>
  );
}
