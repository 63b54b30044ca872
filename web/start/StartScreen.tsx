import { useState, type ReactNode } from 'react';
import { EXAMPLES } from '../../data/examples.ts';
import { InputError } from '../../planning-core/input-error.ts';
import { newPlan } from '../../planning-core/plan/new-plan.ts';
import { readPlan } from '../../planning-core/plan/plan-file.ts';
import type { Plan } from '../../planning-core/plan/plan-schema.ts';
import { addToFleet } from '../fleet/fleet-store.ts';
import { useFleet } from '../fleet/use-fleet.ts';
import { offline } from '../state/offline.ts';
import { Alert } from '../widgets/Alert.tsx';
import { PaletteSwitch } from '../widgets/DisplaySwitches.tsx';
import { FileButton } from '../widgets/FileButton.tsx';
import { UpdateNotice } from '../widgets/UpdateNotice.tsx';
import { FleetList } from './FleetList.tsx';
import { StoredPlanList } from './StoredPlanList.tsx';

interface Props {
  problem: string | undefined;
  onOpen: (plan: Plan, isForReview?: boolean) => void;
  onOpenStored: (id: string) => void;
  onCalculators: () => void;
}

const EXAMPLE_PLANS = EXAMPLES.map(({ text, summary }) => ({ plan: readPlan(text), summary }));

function planFrom(content: Uint8Array, fileName: string): Plan {
  if (/\.(rtzp?|gpx|s421|km[lz]|geojson|rt3|route|rte|rou|csv|xlsx)$/i.test(fileName))
    throw new InputError('this is a route, not a plan. Start a new plan, and import it on the Route tab');
  return readPlan(content);
}

export function StartScreen({ problem, onOpen, onOpenStored, onCalculators }: Props): ReactNode {
  const [fileProblem, setFileProblem] = useState<string>();
  const fleet = useFleet();
  const { isReady } = offline.useValue();
  function openFile(content: Uint8Array, fileName: string, isForReview = false): void {
    const plan = planFrom(content, fileName);
    if (plan.fleetRecord === 'tow' || plan.fleetRecord === 'rig') fleet.run(() => addToFleet([plan]));
    else onOpen(plan, isForReview && !plan.fleetRecord);
  }
  return (
    <>
      <header className="top-bar">
        <h1 className="brand">Towplan</h1>
        <PaletteSwitch />
      </header>
      <main className="page">
        <UpdateNotice />
        <p className="lead">Plan an ocean tow from route to draft certificate.</p>
        <p>
          Resistance, bollard pull, towing gear, safe period and lashing by the ISC and BKI guidelines. Every figure
          shows its clause and its working. Your plans stay on this computer.
        </p>
        <div className="row">
          <button className="primary" onClick={() => onOpen(newPlan())}>
            New plan
          </button>
          <FileButton onFile={openFile} onProblem={setFileProblem}>
            Open a plan file
          </FileButton>
          <FileButton onFile={(content, fileName) => openFile(content, fileName, true)} onProblem={setFileProblem}>
            Open for review
          </FileButton>
          <button onClick={onCalculators}>Quick calculators</button>
        </div>
        {(fileProblem ?? problem) && <Alert>{fileProblem ?? problem}</Alert>}
        <StoredPlanList onOpen={onOpen} onOpenStored={onOpenStored} />
        <section aria-labelledby="examples">
          <h2 id="examples">Examples, with fictional vessels</h2>
          <div className="examples">
            {EXAMPLE_PLANS.map(({ plan, summary }) => (
              <button key={summary} onClick={() => onOpen(plan)}>
                <b>{plan.title}</b>
                <small>{summary}</small>
              </button>
            ))}
          </div>
        </section>
        <FleetList fleet={fleet} onOpen={onOpen} onOpenStored={onOpenStored} />
        <footer className="note">
          Towplan {PROGRAM_VERSION}. A planning aid: it is not for navigation, and it replaces no survey.
          {isReady && ' It is kept in this browser, and works with no connection.'}
        </footer>
      </main>
    </>
  );
}
