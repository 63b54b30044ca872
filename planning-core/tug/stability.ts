import type { Finding } from '../checks/finding.ts';
import type { TugCase } from './tug-case.ts';

export interface TugStabilityAssessment {
  findings: Finding[];
}

export const assessTugStability: (tugCase: TugCase) => TugStabilityAssessment = () => ({ findings: [] });
