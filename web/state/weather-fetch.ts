import { useSyncExternalStore } from 'react';
import { sleep, type Connection, type Progress } from '../../data/open-meteo/pacing.ts';
import { thisMinuteMs } from './clock.ts';
import { ledger, serviceSettings } from './service-settings.ts';
import { sharedState } from './shared-state.ts';
import { useWorkspace } from './workspace-context.ts';
import { MS_PER_MINUTE } from '../../planning-core/units.ts';

export type FetchKind = 'forecast' | 'history';

export type FetchOutcome =
  { status: 'done'; failures: string[] } | { status: 'cancelled' } | { status: 'failed'; error: unknown };

interface Job {
  kind: FetchKind;
  /** The `edit` of the plan that asked. Each opening of a plan has its own, which does nothing once that is closed. */
  owner: unknown;
  cancel: () => void;
  progress?: Progress;
  outcome?: FetchOutcome;
}

/** Puts what it fetches in the plan, and gives the failures that it went on after. */
type Work = (connection: Connection) => Promise<string[]>;

export interface FetchControl {
  /** This plan's fetch of this kind, while it runs. */
  running: Job | undefined;
  /** Any other fetch. Only one runs at a time, since the service takes one request at a time. */
  other: (Job & { isForThisPlan: boolean }) | undefined;
  outcome: FetchOutcome | undefined;
  start: (work: Work) => void;
}

/** Held here, so that a fetch goes on while another tab of the plan is open. */
const latest = sharedState<Job | undefined>(undefined);

function start(kind: FetchKind, owner: unknown, work: Work): void {
  if (latest.get() && !latest.get()?.outcome) return;
  const controller = new AbortController();
  const { signal } = controller;
  const job = { kind, owner, cancel: () => controller.abort() };
  const onProgress = (progress: Progress): void => latest.set({ ...job, progress });
  latest.set(job);
  work({ settings: serviceSettings(), signal, now: Date.now, sleep, ledger, onProgress }).then(
    (failures) => latest.set({ ...job, outcome: { status: 'done', failures } }),
    (error: unknown) =>
      latest.set({ ...job, outcome: signal.aborted ? { status: 'cancelled' } : { status: 'failed', error } }),
  );
}

export function useWeatherFetch(kind: FetchKind): FetchControl {
  const { edit } = useWorkspace();
  const job = latest.useValue();
  const isForThisPlan = job?.owner === edit;
  const own = isForThisPlan && job.kind === kind ? job : undefined;
  return {
    running: own?.outcome ? undefined : own,
    other: job && !own && !job.outcome ? { ...job, isForThisPlan } : undefined,
    outcome: own?.outcome,
    start: (work) => start(kind, edit, work),
  };
}

function everyMinute(onChange: () => void): () => void {
  const timer = setInterval(onChange, MS_PER_MINUTE);
  return () => clearInterval(timer);
}

/** The time to the minute, by which the quota is counted. */
export const useMinuteMs = (): number => useSyncExternalStore(everyMinute, thisMinuteMs);
