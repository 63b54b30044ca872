import type { Finding } from '../checks/finding.ts';
import type { TugCase } from './tug-case.ts';

export interface TugEquipmentAssessment {
  findings: Finding[];
}

export const assessTugEquipment: (tugCase: TugCase) => TugEquipmentAssessment = () => ({ findings: [] });
