import {
  useCallback,
  useDeferredValue,
  useMemo,
  useState,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
} from 'react';
import { readingAt, type RouteReading } from '../../planning-core/assessment/route-readings.ts';
import { passageStrip, STRIP_MARGINS } from '../../planning-core/drawings/passage-strip.ts';
import { depthText, shoreHoursText } from '../../planning-core/tables/sea-room-tables.ts';
import { formatHours, formatNumber, NO_VALUE } from '../../planning-core/text/format.ts';
import { formatPosition } from '../../planning-core/text/position-text.ts';
import { formatUtc } from '../../planning-core/text/time-text.ts';
import { moveCursor, useCursorNm } from '../state/route-cursor.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { shapeElement } from '../widgets/DrawingView.tsx';
import { NamedValues } from '../widgets/NamedValues.tsx';
import { ShelterKey } from './ShelterKey.tsx';

const LANE_HEIGHT = 32;
/** On a smaller screen the chart needs the room, and the strip opens on request. */
const ROOMY = '(width >= 1000px) and (height >= 700px)';

function readouts(reading: RouteReading): [string, string][] {
  const { run, landNm, isApproach, holdingHours, partedHours, depthM, isCharted, fuelT } = reading;
  const toShore = (hours: number | undefined): string => (hours === undefined ? NO_VALUE : shoreHoursText(hours));
  return [
    [run?.shelterName ? `To ${run.shelterName}` : 'To shelter', run ? `${formatHours(run.hours)} h` : NO_VALUE],
    [isApproach ? 'Land (approach)' : 'Land', `${formatNumber(landNm, 1)} NM`],
    ['Ashore, holding', toShore(holdingHours)],
    ['Ashore, parted', toShore(partedHours)],
    [
      isCharted ? 'Charted depth' : 'Advisory depth',
      depthM === undefined ? NO_VALUE : `${depthText(depthM, isCharted)} m`,
    ],
    ['Fuel', fuelT === undefined ? NO_VALUE : `${formatNumber(fuelT, 0)} t`],
  ];
}

function Lanes({ alongNm, valueText }: { alongNm: number; valueText: string }): ReactNode {
  const { assessment } = useWorkspace();
  const { distanceNm } = assessment.passage;
  const [width, setWidth] = useState(800);
  const measure = useCallback((holder: HTMLDivElement) => {
    const resizes = new ResizeObserver(() => setWidth(Math.max(300, holder.clientWidth)));
    resizes.observe(holder);
    return () => resizes.disconnect();
  }, []);
  // Drawn after the field that is being typed in.
  const drawn = useDeferredValue(assessment);
  const drawing = useMemo(() => passageStrip(drawn, width, LANE_HEIGHT), [drawn, width]);
  const shapes = useMemo(() => drawing?.shapes.map(shapeElement), [drawing]);
  const lanesWidth = width - STRIP_MARGINS.left - STRIP_MARGINS.right;
  const x = STRIP_MARGINS.left + (lanesWidth * alongNm) / distanceNm;

  function point({ clientX, currentTarget }: PointerEvent): void {
    moveCursor((distanceNm * (clientX - currentTarget.getBoundingClientRect().left - STRIP_MARGINS.left)) / lanesWidth);
  }
  function step(event: KeyboardEvent): void {
    const percent = {
      ArrowLeft: -0.5,
      ArrowDown: -0.5,
      ArrowRight: 0.5,
      ArrowUp: 0.5,
      PageDown: -5,
      PageUp: 5,
      Home: -100,
      End: 100,
    }[event.key];
    if (percent === undefined) return;
    event.preventDefault();
    moveCursor(alongNm + (distanceNm * percent) / 100);
  }

  return (
    <div
      ref={measure}
      className="lanes"
      role="slider"
      tabIndex={0}
      aria-label="Distance along the route"
      aria-description={drawing?.caption}
      aria-valuemin={0}
      aria-valuemax={Math.round(distanceNm)}
      aria-valuenow={Math.round(alongNm)}
      aria-valuetext={valueText}
      onPointerDown={point}
      onPointerMove={point}
      onKeyDown={step}
    >
      <svg width={width} height={drawing?.height} aria-hidden="true">
        {shapes}
        <line className="cursor" x1={x} x2={x} y1={20} y2={(drawing?.height ?? 0) - 16} />
      </svg>
    </div>
  );
}

/** Shelter, sea room, depth and fuel against distance, with their figures at the cursor. */
export function PassageStrip(): ReactNode {
  const { assessment } = useWorkspace();
  const [isOpen, setIsOpen] = useState(() => matchMedia(ROOMY).matches);
  const alongNm = useCursorNm(assessment.passage.distanceNm);
  const reading = assessment.passage.distanceNm > 0 ? readingAt(assessment, alongNm) : undefined;
  if (!reading) return null;
  const figures = readouts(reading);
  const place = `At ${formatNumber(alongNm, 0)} NM`;
  return (
    <section className="strip" aria-label="Passage strip">
      <ShelterKey />
      <div className="strip-head">
        <p>
          <b>{place}</b> {formatPosition(reading.position)}
          {reading.timeMs !== undefined && ` · ${formatUtc(reading.timeMs)}`}
        </p>
        <button className="link" aria-expanded={isOpen} onClick={() => setIsOpen(!isOpen)}>
          {isOpen ? 'Hide the strip' : 'Show the strip'}
        </button>
      </div>
      {isOpen && (
        <>
          <NamedValues values={figures} />
          <Lanes alongNm={alongNm} valueText={[place, ...figures.map((pair) => pair.join(' '))].join('. ')} />
        </>
      )}
    </section>
  );
}
