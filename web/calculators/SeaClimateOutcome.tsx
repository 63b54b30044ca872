import type { ReactNode } from 'react';
import { fetchAtlas } from '../../data/browser-files.ts';
import { seaClimateCalculator, type SeaClimateResult } from '../../planning-core/calculators/climate-calculator.ts';
import { attempt } from '../../planning-core/formats/attempt.ts';
import { figures, words, type Table } from '../../planning-core/tables/table.ts';
import { formatNumber } from '../../planning-core/text/format.ts';
import { useLoaded } from '../state/use-loaded.ts';
import { TableView } from '../widgets/TableView.tsx';
import { Assumptions } from '../widgets/Working.tsx';

const TRUST_WORDS = { fair: 'Fair', rough: 'Rough', poor: 'Poor' };

const resultTable = ({ meanHeightM, p99HeightM, meanWindMps, source, trust }: SeaClimateResult): Table => ({
  title: 'Result',
  columns: [words('Quantity'), figures('Value')],
  rows: [
    ['Mean Hs', `${formatNumber(meanHeightM, 1)} m`],
    ['Hs exceeded 1 % of the time', `${formatNumber(p99HeightM, 1)} m`],
    ['Mean wind', `${formatNumber(meanWindMps, 1)} m/s`],
    ['Source', source],
    ['How far to trust it', TRUST_WORDS[trust]],
  ],
});

export function SeaClimateOutcome({ input }: { input: unknown }): ReactNode {
  const { value: atlas, error, retry } = useLoaded(fetchAtlas);
  if (error) {
    return (
      <p className="notice problem">
        {error} <button onClick={retry}>Try again</button>
      </p>
    );
  }
  if (!atlas) return <p className="note">Loading the built-in data…</p>;
  const { value: outcome, fault } = attempt(() => seaClimateCalculator.calculate(input, atlas));
  if (!outcome) return <p className="notice problem">{fault}</p>;
  return (
    <>
      <TableView table={resultTable(outcome.result)} />
      <Assumptions assumptions={outcome.assumptions} />
    </>
  );
}
