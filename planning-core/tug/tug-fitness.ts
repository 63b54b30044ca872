import type { Finding } from '../checks/finding.ts';
import { memory } from '../remembered.ts';
import { assessTugService, type TugServiceAssessment } from './service.ts';
import { assessTugEquipment, type TugEquipmentAssessment } from './equipment.ts';
import { assessTugStability, type TugStabilityAssessment } from './stability.ts';
import { assessTugEscort, type TugEscortAssessment } from './escort.ts';
import { assessTugPullTest, type TugPullTestAssessment } from './pull-test.ts';
import { assessTugOutfit, type TugOutfitAssessment } from './outfit.ts';
import type { TugCase } from './tug-case.ts';

export interface TugFitness {
  service: TugServiceAssessment;
  equipment: TugEquipmentAssessment;
  stability: TugStabilityAssessment;
  escort: TugEscortAssessment;
  pullTest: TugPullTestAssessment;
  outfit: TugOutfitAssessment;
  findings: Finding[];
}

/** These read nothing but the tug's own record. */
const remembered = memory<Pick<TugFitness, 'escort' | 'pullTest' | 'outfit'>>(1);

export function assessTugFitness(tugCase: TugCase): TugFitness {
  const parts = {
    service: assessTugService(tugCase),
    equipment: assessTugEquipment(tugCase),
    stability: assessTugStability(tugCase),
    ...remembered(tugCase.tug, '', () => ({
      escort: assessTugEscort(tugCase),
      pullTest: assessTugPullTest(tugCase),
      outfit: assessTugOutfit(tugCase),
    })),
  };
  return { ...parts, findings: Object.values(parts).flatMap(({ findings }) => findings) };
}
