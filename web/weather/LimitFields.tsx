import type { ReactNode } from 'react';
import { limitsTable } from '../../planning-core/tables/window-tables.ts';
import { Fields } from '../forms/Fields.tsx';
import { useWorkspace } from '../state/workspace-context.ts';
import { Fold, Section } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';

export function LimitFields(): ReactNode {
  const { limits, cargo } = useWorkspace().assessment;
  return (
    <Section title="Limits">
      <div className="thirds">
        <Fields paths={['weather.limits.waveHeightM', 'weather.limits.windMps', 'weather.limits.allowancePercent']} />
      </div>
      <Fold title="Gusts, departure and the age of a forecast">
        <Fields
          paths={[
            'weather.limits.departureWaveHeightM',
            'weather.limits.departureWindMps',
            'weather.limits.gustMps',
            'weather.limits.staleAfterHours',
          ]}
        />
      </Fold>
      <TableView table={limitsTable(limits, cargo)} />
    </Section>
  );
}
