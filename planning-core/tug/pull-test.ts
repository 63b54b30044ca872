import type { Finding } from '../checks/finding.ts';
import type { TugCase } from './tug-case.ts';

export interface TugPullTestAssessment {
  findings: Finding[];
}

export const assessTugPullTest: (tugCase: TugCase) => TugPullTestAssessment = () => ({ findings: [] });
