import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { isMissing } from '../../planning-core/checks/missing.ts';
import { TIMELINE, windowTimeline } from '../../planning-core/drawings/window-timeline.ts';
import {
  forecastAgeText,
  forecastTable,
  outcomeTexts,
  outlookText,
  periodTable,
  plannedDepartureText,
  WINDOW_LABELS,
} from '../../planning-core/tables/window-tables.ts';
import { formatIsoUtc, formatUtc } from '../../planning-core/text/time-text.ts';
import { departureWindow, stretchesOf, type DepartureWindow } from '../../planning-core/window/departure-window.ts';
import { InputLinks } from '../checks/InputLinks.tsx';
import { useMinuteMs } from '../state/weather-fetch.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { DrawingView } from '../widgets/DrawingView.tsx';
import { ItemChoice } from '../widgets/ItemChoice.tsx';
import { Fold, Section } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { Assumptions } from '../widgets/Working.tsx';

function Departures({ window }: { window: DepartureWindow }): ReactNode {
  const { assessment, editRoute } = useWorkspace();
  const { departures, stretch } = window;
  const [pickedMs, pick] = useState(assessment.passage.departureMs);
  const chosen =
    departures.find(({ timeMs }) => timeMs === pickedMs) ??
    departures.find(({ status }) => status === 'go') ??
    departures[0];
  if (!chosen) return <p className="notice problem">The forecast has run out. Fetch a new one.</p>;
  const finding = `${formatUtc(chosen.timeMs)}: ${WINDOW_LABELS[chosen.status]}`;
  const inset = (units: number): string => `calc(${(100 * units) / TIMELINE.width}% - 8px)`;
  return (
    <>
      <DrawingView drawing={windowTimeline(window, assessment.limits, chosen.timeMs)} />
      <div style={{ paddingLeft: inset(TIMELINE.left), paddingRight: inset(TIMELINE.width - TIMELINE.right) }}>
        <input
          className="hour-slider"
          type="range"
          aria-label="Hour of departure"
          aria-valuetext={finding}
          max={departures.length - 1}
          value={departures.indexOf(chosen)}
          onChange={({ target }) => pick(departures[target.valueAsNumber]?.timeMs)}
        />
      </div>
      <div
        className={`notice${chosen.status === 'go' ? '' : ' problem'}`}
        role="group"
        aria-label="The chosen departure"
      >
        <b>{finding}</b>
        {outcomeTexts(window, chosen).map((text) => (
          <small key={text}>{text}</small>
        ))}
        <small className="missing">{outlookText(window, chosen)}</small>
        {chosen.status === 'go' && stretch.fromNm === 0 && chosen.timeMs !== assessment.passage.departureMs && (
          <button
            className="add"
            onClick={() => editRoute((route) => ({ ...route, departureUtc: formatIsoUtc(chosen.timeMs) }))}
          >
            Plan to leave then
          </button>
        )}
      </div>
      <TableView table={periodTable(window)} />
      <Fold title="The forecast along the way">
        <TableView table={forecastTable(window, chosen.timeMs)} />
      </Fold>
    </>
  );
}

export function WindowView(): ReactNode {
  const assessment = useDeferredValue(useWorkspace().assessment);
  const nowMs = useMinuteMs();
  const [chosen, choose] = useState(0);
  const stretches = useMemo(() => stretchesOf(assessment), [assessment]);
  const stretch = stretches[chosen] ?? stretches[0];
  const window = useMemo(() => stretch && departureWindow(assessment, stretch, nowMs), [assessment, stretch, nowMs]);
  if (!window) return null;
  if (isMissing(window))
    return (
      <p className="notice">
        To sail the tow through the forecast, give: <InputLinks paths={window.missing} />
      </p>
    );
  const planned = plannedDepartureText(window, assessment.passage, nowMs);
  return (
    <Section title="Departure window">
      {stretches.length > 1 && (
        <ItemChoice
          label="From refuge to refuge"
          items={stretches}
          index={stretches.indexOf(window.stretch)}
          onChoose={choose}
        />
      )}
      <p className="note">{forecastAgeText(window)}</p>
      {window.bars.map((bar) => (
        <p key={bar} className="notice problem">
          {bar} No departure is a go.
        </p>
      ))}
      {assessment.verdict !== 'fit' && (
        <p className="notice problem">The plan is not yet fit. A go speaks of the weather alone.</p>
      )}
      <Departures window={window} />
      {planned && <p>{planned}</p>}
      <Fold title="What the window rests on">
        <Assumptions assumptions={window.assumptions} />
      </Fold>
    </Section>
  );
}
