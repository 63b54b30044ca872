import { Fragment, useState, type ReactNode } from 'react';
import { ALL_CALCULATORS, calculatorNamed, CALCULATORS } from '../../planning-core/calculators/catalogue.ts';
import { TUG_STABILITY_CALCULATORS } from '../../planning-core/calculators/tug-stability-calculators.ts';
import { attempt } from '../../planning-core/formats/attempt.ts';
import type { Reading } from '../../planning-core/plan/field-text.ts';
import { withValueAt } from '../../planning-core/plan/paths.ts';
import { calculationTable } from '../../planning-core/tables/calculation-table.ts';
import { stabilityResultTable } from '../../planning-core/tables/tug-stability-tables.ts';
import { useSettings } from '../state/settings.ts';
import { PaletteSwitch, UnitSwitch } from '../widgets/DisplaySwitches.tsx';
import { TableView } from '../widgets/TableView.tsx';
import { Working } from '../widgets/Working.tsx';
import { InputForm, type FormState } from './InputForm.tsx';
import { SeaClimateOutcome } from './SeaClimateOutcome.tsx';
import { SeaRouteOutcome } from './SeaRouteOutcome.tsx';

function Outcome({ name, state: { input, unread } }: { name: string; state: FormState }): ReactNode {
  const { forceUnit } = useSettings();
  if (Object.keys(unread).length > 0) return <p className="notice problem">Mend the marked input to see the result.</p>;
  if (name === 'sea-climate') return <SeaClimateOutcome input={input} />;
  const calculator = CALCULATORS.get(name);
  if (!calculator) return <SeaRouteOutcome input={input} />;
  const { value: outcome, fault } = attempt(() => calculator.calculate(input));
  if (!outcome) return <p className="notice problem">{fault}</p>;
  const tableOf = TUG_STABILITY_CALCULATORS.some(([key]) => key === name) ? stabilityResultTable : calculationTable;
  return (
    <>
      <TableView table={tableOf(outcome.result, forceUnit)} />
      <Working {...outcome} />
    </>
  );
}

function afterEntry({ input, unread }: FormState, path: string, text: string, reading: Reading): FormState {
  const others = Object.fromEntries(
    Object.entries(unread).filter(([key]) => key !== path && !key.startsWith(`${path}.`)),
  );
  return {
    input: withValueAt(input, path, reading.value),
    unread: reading.error === undefined ? others : { ...others, [path]: text },
  };
}

export function CalculatorScreen({ onClose }: { onClose: () => void }): ReactNode {
  const [name, setName] = useState('isc-resistance');
  const [states, setStates] = useState<Record<string, FormState>>({});
  const calculator = calculatorNamed(name);
  const state = states[name] ?? { input: calculator.example, unread: {} };
  return (
    <>
      <header className="top-bar">
        <button className="brand" aria-label="Towplan: all plans" onClick={onClose}>
          ‹ Towplan
        </button>
        <h1>Quick calculators</h1>
        <UnitSwitch />
        <PaletteSwitch />
      </header>
      <main className="page calculators">
        <div role="group" aria-label="Calculator">
          {[...ALL_CALCULATORS].map(([key, { title }]) => (
            <button key={key} aria-pressed={key === name} onClick={() => setName(key)}>
              {title}
            </button>
          ))}
        </div>
        <Fragment key={name}>
          <section>
            <h2>
              {calculator.title}, {calculator.clause}
            </h2>
            <p className="note">It opens with sample figures, and keeps nothing.</p>
            <InputForm
              root={calculator.schema}
              path=""
              state={state}
              onEntry={(...entry) => setStates({ ...states, [name]: afterEntry(state, ...entry) })}
            />
          </section>
          <section>
            <Outcome name={name} state={state} />
          </section>
        </Fragment>
      </main>
    </>
  );
}
