import { useEffect, useState, type ReactNode } from 'react';
import { VERDICT_LABELS } from '../../planning-core/assessment/verdict.ts';
import {
  isFurtherTug,
  ranked,
  RANKINGS,
  trialOf,
  type Ranking,
  type TugTrial,
} from '../../planning-core/fleet/ranking.ts';
import type { Plan } from '../../planning-core/plan/plan-schema.ts';
import { formatOrBlank } from '../../planning-core/text/format.ts';
import { firstExpiry } from '../../planning-core/tug/certificates.ts';
import { STATUS_MARKS, VERDICT_STATUS } from '../checks/marks.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import type { FleetItem } from './fleet-store.ts';

type Trial = TugTrial & { item: FleetItem };

/** One tug at a time, so that a large fleet does not hold up the page. */
function useTrials(fleet: FleetItem[]): Trial[] {
  const { plan, atlas } = useWorkspace();
  const [done, setDone] = useState<{ plan: Plan; fleet: FleetItem[]; trials: Trial[] }>();
  const trials = done?.plan === plan && done.fleet === fleet ? done.trials : undefined;
  useEffect(() => {
    const item = fleet.filter(({ record }) => record.fleetRecord === 'tug' && !isFurtherTug(plan, record))[
      trials?.length ?? 0
    ];
    if (!item) return;
    const timer = setTimeout(() =>
      setDone({ plan, fleet, trials: [...(trials ?? []), { ...trialOf(plan, item.record, atlas), item }] }),
    );
    return () => clearTimeout(timer);
  }, [plan, atlas, fleet, trials]);
  return trials ?? [];
}

function Expiry({ record }: { record: Plan }): ReactNode {
  const day = firstExpiry(record.tug);
  return <div className="note">{day ? `First expiry ${day}` : 'No expiry date on record'}</div>;
}

export function TugRanking({ fleet, onUse }: { fleet: FleetItem[]; onUse: (item: FleetItem) => void }): ReactNode {
  const [by, rankBy] = useState<Ranking>('Margin');
  const trials = useTrials(fleet);
  const { plan } = useWorkspace();
  const { kind, tugs } = plan.formation;
  const engaged = fleet.filter(({ record }) => isFurtherTug(plan, record)).map(({ name }) => name);
  return (
    <>
      <div className="row">
        Rank by
        <span className="switch" role="group" aria-label="Rank by">
          {(Object.keys(RANKINGS) as Ranking[]).map((name) => (
            <button key={name} aria-pressed={name === by} onClick={() => rankBy(name)}>
              {name}
            </button>
          ))}
        </span>
      </div>
      <table aria-label="Tugs ranked for this plan">
        <thead>
          <tr>
            <th scope="col">Tug and verdict</th>
            {['Pull margin, %', 'Speed, kn', 'Days', 'Fuel, t', 'Use'].map((label) => (
              <th key={label} scope="col" className="right">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {ranked(trials, by).map(({ item, verdict, obstacle, pullMargin, speedKnots, days, fuelT }) => (
            <tr key={item.id}>
              <td>
                <b>{item.name}</b>
                <br />
                <small className={VERDICT_STATUS[verdict]}>
                  {STATUS_MARKS[VERDICT_STATUS[verdict]]} {VERDICT_LABELS[verdict]}
                  {obstacle && `. ${verdict === 'not-fit' ? 'Failed' : 'Open'}: ${obstacle.title}`}
                </small>
                <Expiry record={item.record} />
              </td>
              <td className="right">{formatOrBlank(pullMargin && Math.floor(pullMargin * 100), 0)}</td>
              <td className="right">{formatOrBlank(speedKnots, 1)}</td>
              <td className="right">{formatOrBlank(days, 1)}</td>
              <td className="right">{formatOrBlank(fuelT, 0)}</td>
              <td className="right">
                <button aria-label={`Use ${item.name}`} onClick={() => onUse(item)}>
                  Use
                </button>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="note">
        Each tug is tried with her own towlines, full tanks and the rest of this plan’s rig. Speed is the mean, and at
        most the planned speed. Fit tugs come first.
        {kind === 'double' && ' Her second towline is taken to be like her main one.'}
        {tugs.length > 0 &&
          ' She takes the first tug’s place: the margin is that of all the tugs, and the fuel her own.'}
        {engaged.length > 0 && ` Left out, as already in the formation: ${engaged.join(', ')}.`}
      </p>
    </>
  );
}
