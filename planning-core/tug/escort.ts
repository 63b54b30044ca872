import type { Finding } from '../checks/finding.ts';
import type { TugCase } from './tug-case.ts';

export interface TugEscortAssessment {
  findings: Finding[];
}

export const assessTugEscort: (tugCase: TugCase) => TugEscortAssessment = () => ({ findings: [] });
