import { lazy, Suspense, useEffect, useState, type ReactNode } from 'react';
import { fetchAtlas } from '../data/browser-files.ts';
import type { Atlas } from '../planning-core/atlas.ts';
import { CalculatorScreen } from './calculators/CalculatorScreen.tsx';
import { StartScreen } from './start/StartScreen.tsx';
import { useOpenPlan } from './state/use-open-plan.ts';
import { SettingsContext, useStoredSettings } from './state/settings.ts';
import { useLoaded } from './state/use-loaded.ts';
import { FaultBoundary } from './widgets/FaultBoundary.tsx';

/** Apart, so that the start screen need not wait for the chart's code. */
const Workspace = lazy(async () => ({ default: (await import('./workspace/Workspace.tsx')).Workspace }));

/** One who clicks at once is not kept waiting by the warm-up. */
const PAUSE_MS = { first: 1000, betweenSteps: 100 };

const pause = (ms: number): Promise<void> => new Promise((resume) => setTimeout(resume, ms));

/** Uses the wait on the start screen for work that opening a plan would otherwise stop for. */
function useWarmUp(atlas: Atlas | undefined): void {
  useEffect(() => {
    if (!atlas) return;
    const wait = new AbortController();
    async function warmUp(loaded: Atlas): Promise<void> {
      await pause(PAUSE_MS.first);
      const { warmUpSteps } = await import('./workspace/Workspace.tsx');
      for (const step of warmUpSteps(loaded)) {
        await pause(PAUSE_MS.betweenSteps);
        if (!wait.signal.aborted) step();
      }
    }
    // Opening a plan meets the same fault, and reports it.
    warmUp(atlas).catch(() => undefined);
    return () => wait.abort();
  }, [atlas]);
}

function Screens(): ReactNode {
  const atlas = useLoaded(fetchAtlas);
  const { opened, problem, open, openStored, close } = useOpenPlan();
  useWarmUp(opened ? undefined : atlas.value);
  const [showsCalculators, setShowsCalculators] = useState(false);
  useEffect(() => {
    window.scrollTo(0, 0);
  }, [opened, showsCalculators]);

  if (showsCalculators) return <CalculatorScreen onClose={() => setShowsCalculators(false)} />;
  if (!opened)
    return (
      <StartScreen
        problem={problem}
        onOpen={open}
        onOpenStored={openStored}
        onCalculators={() => setShowsCalculators(true)}
      />
    );
  if (!atlas.value) {
    return (
      <main className="page">
        <p role="status">{atlas.error ?? 'Loading the chart…'}</p>
        {atlas.error && <button onClick={atlas.retry}>Try again</button>}
      </main>
    );
  }
  return <Workspace key={opened.id} opened={opened} atlas={atlas.value} onClose={close} />;
}

export function App(): ReactNode {
  return (
    <SettingsContext value={useStoredSettings()}>
      <FaultBoundary>
        <Suspense
          fallback={
            <main className="page">
              <p role="status">Loading the chart…</p>
            </main>
          }
        >
          <Screens />
        </Suspense>
      </FaultBoundary>
    </SettingsContext>
  );
}
