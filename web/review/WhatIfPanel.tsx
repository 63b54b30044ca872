import { useDeferredValue, useId, useMemo, useState, type ReactNode } from 'react';
import { exposureParticulars } from '../../planning-core/review/exposure.ts';
import {
  AS_PLANNED,
  circumstancesText,
  seaRiseText,
  USUAL_CASES,
  whatIf,
  type Circumstances,
} from '../../planning-core/review/what-if.ts';
import { words } from '../../planning-core/tables/table.ts';
import { plural } from '../../planning-core/text/format.ts';
import { useWorkspace } from '../state/workspace-context.ts';
import { Section } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { MovedChecks, VerdictPair } from './Movement.tsx';

interface Control {
  label: string;
  most: number;
  step: number;
  shown: (value: number) => string;
}

const CONTROLS: Record<keyof Circumstances, Control> = {
  pullLossPercent: { label: 'Weaker tug', most: 50, step: 5, shown: (percent) => `${percent} % less pull` },
  seaSteps: { label: 'Heavier sea', most: 12, step: 1, shown: (steps) => `${seaRiseText(steps)} higher` },
  delayMonths: { label: 'Delay', most: 11, step: 1, shown: (months) => plural(months, 'month') },
};

const LABELS = ['As planned', 'What if'] as const;

function Slider({
  control,
  value,
  onSlide,
}: {
  control: Control;
  value: number;
  onSlide: (value: number) => void;
}): ReactNode {
  const id = useId();
  const text = value === 0 ? 'as planned' : control.shown(value);
  return (
    <div className="what-if-slider">
      <label htmlFor={id}>{control.label}</label>
      <input
        id={id}
        type="range"
        max={control.most}
        step={control.step}
        value={value}
        aria-valuetext={text}
        onChange={(event) => onSlide(event.target.valueAsNumber)}
      />
      <span aria-hidden="true">{text}</span>
    </div>
  );
}

export function WhatIfPanel(): ReactNode {
  const { assessment, atlas } = useWorkspace();
  const [chosen, setChosen] = useState(AS_PLANNED);
  // The sliders keep up with the hand while the plan is assessed again.
  const circumstances = useDeferredValue(chosen);
  const outcome = useMemo(() => whatIf(assessment, atlas, circumstances), [assessment, atlas, circumstances]);
  const exposureRows = useMemo(() => {
    const tried = new Map(exposureParticulars(outcome.tried));
    return exposureParticulars(assessment)
      .map(([name, value]) => [name, value, tried.get(name) ?? ''])
      .filter(([, planned, other]) => planned !== other);
  }, [assessment, outcome]);
  return (
    <>
      <Section title="Circumstances">
        {(Object.entries(CONTROLS) as [keyof Circumstances, Control][]).map(([key, control]) => (
          <Slider
            key={key}
            control={control}
            value={chosen[key]}
            onSlide={(value) => setChosen({ ...chosen, [key]: value })}
          />
        ))}
        <div className="row">
          <button onClick={() => setChosen(USUAL_CASES.at(-1) ?? AS_PLANNED)}>Try all three</button>
          <button onClick={() => setChosen(AS_PLANNED)}>Reset</button>
        </div>
        <p className="note">
          Nothing here changes the plan. The gear stays sized on the tug’s rated pull. A heavier sea raises the route’s
          wave statistics and mean wind; the rules’ own design weather stays as it is.
        </p>
      </Section>
      <VerdictPair
        sides={[
          { label: LABELS[0], verdict: assessment.verdict },
          { label: LABELS[1], verdict: outcome.verdict, detail: circumstancesText(circumstances) },
        ]}
      />
      {outcome.remarks.map((remark) => (
        <p key={remark} className="notice">
          {remark}
        </p>
      ))}
      <Section title="Checks moved">
        <MovedChecks moved={outcome.moved} labels={LABELS} />
      </Section>
      <div className="what-if-exposure">
        <TableView table={{ title: 'Exposure', columns: ['Measure', ...LABELS].map(words), rows: exposureRows }} />
      </div>
    </>
  );
}
