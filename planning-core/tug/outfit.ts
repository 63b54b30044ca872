import type { Finding } from '../checks/finding.ts';
import type { TugCase } from './tug-case.ts';

export interface TugOutfitAssessment {
  findings: Finding[];
}

export const assessTugOutfit: (tugCase: TugCase) => TugOutfitAssessment = () => ({ findings: [] });
