import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { oddsPlot } from '../../planning-core/drawings/odds-plot.ts';
import type { StoredReplay, Tactic, WorstVoyage } from '../../planning-core/plan/replay-schema.ts';
import { whyOutOfDate } from '../../planning-core/replay/setup.ts';
import {
  cautions,
  foresightText,
  limitsText,
  methodStatements,
  sourceText,
  worstText,
} from '../../planning-core/tables/replay-statements.ts';
import {
  comparisonTable,
  diversionTable,
  headlines,
  riskTable,
  TACTIC_LABELS,
  timesTable,
} from '../../planning-core/tables/replay-tables.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { DrawingView } from '../widgets/DrawingView.tsx';
import { NamedValues } from '../widgets/NamedValues.tsx';
import { Fold, Section } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { chartWorstVoyage } from './charted-voyage.ts';

const TACTICS: Tactic[] = ['sheltering', 'standingOn'];

function Worst({ worst, tactic, isCurrent }: { worst: WorstVoyage; tactic: Tactic; isCurrent: boolean }): ReactNode {
  const { showWholeRoute } = useWorkspace();
  const [isWanted, want] = useState(false);
  const isCharted = isWanted && isCurrent;
  useEffect(() => {
    chartWorstVoyage(isCharted ? tactic : undefined);
    return () => chartWorstVoyage(undefined);
  }, [isCharted, tactic]);
  function toggle(): void {
    if (!isCharted) showWholeRoute();
    want(!isCharted);
  }
  return (
    <Section title="The worst voyage">
      <p>{worstText(worst)}</p>
      <div className="row">
        <button disabled={!isCurrent} onClick={toggle}>
          {isCharted ? 'Take it off the chart' : 'Show it on the chart'}
        </button>
      </div>
      <TableView table={diversionTable(worst)} />
    </Section>
  );
}

export function ReplayResults({ replay }: { replay: StoredReplay }): ReactNode {
  const { assessment } = useWorkspace();
  const [tactic, choose] = useState<Tactic>('sheltering');
  const reason = useMemo(() => whyOutOfDate(assessment), [assessment]);
  const { worst } = replay[tactic];
  return (
    <>
      <Section title={reason ? 'The odds, out of date' : 'The odds'}>
        {reason && (
          <p className="notice problem" role="status">
            <b>Out of date.</b> {reason} Replay again before relying on these figures.
          </p>
        )}
        <div className="switch" role="group" aria-label="How the tow is sailed">
          {TACTICS.map((one) => (
            <button key={one} aria-pressed={one === tactic} onClick={() => choose(one)}>
              {TACTIC_LABELS[one]}
            </button>
          ))}
        </div>
        <NamedValues className="readings" values={headlines(replay, tactic)} />
        {tactic === 'sheltering' && <p className="note">{foresightText(replay.terms)}</p>}
        <DrawingView drawing={oddsPlot(replay, tactic)} />
        <p className="note">
          {sourceText(replay)} {limitsText(replay.terms)}
        </p>
        {cautions(replay, tactic).map((text) => (
          <p key={text} className="notice">
            {text}
          </p>
        ))}
        <div className="by-month">
          <TableView table={timesTable(replay, tactic)} />
          <TableView table={riskTable(replay, tactic)} />
        </div>
      </Section>
      {worst && <Worst worst={worst} tactic={tactic} isCurrent={!reason} />}
      <Fold title="With and without sheltering, side by side">
        <TableView table={comparisonTable(replay)} />
      </Fold>
      <Fold title="How the voyages were sailed">
        {methodStatements(replay).map((text, index) => (
          <p key={index} className="note">
            {text}
          </p>
        ))}
      </Fold>
    </>
  );
}
