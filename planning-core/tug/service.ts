import type { Finding } from '../checks/finding.ts';
import type { TugCase } from './tug-case.ts';

export interface TugServiceAssessment {
  findings: Finding[];
}

export const assessTugService: (tugCase: TugCase) => TugServiceAssessment = () => ({ findings: [] });
