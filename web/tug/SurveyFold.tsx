import type { ReactNode } from 'react';
import type { Table } from '../../planning-core/tables/table.ts';
import { Fold } from '../widgets/Sections.tsx';
import { TableView } from '../widgets/TableView.tsx';

export const SurveyFold = ({ table }: { table: Table }): ReactNode => (
  <Fold title="What only a survey can settle">
    <TableView table={table} isNamedAbove />
  </Fold>
);
