import type { ReactNode } from 'react';
import type { CheckStatus } from '../../planning-core/checks/check.ts';
import { STATUS_MARKS } from '../checks/marks.ts';
import '../styles/survey.css';

export const Mark = ({ status }: { status: CheckStatus }): ReactNode => (
  <span className={`mark ${status}`} aria-hidden="true">
    {STATUS_MARKS[status]}
  </span>
);
