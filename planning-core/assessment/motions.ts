import type { Finding } from '../checks/finding.ts';
import { missing, type Missing } from '../checks/missing.ts';
import type { Figure } from '../checks/working.ts';
import type { DesignMotions } from '../motions/design-motions.ts';
import type { Plan } from '../plan/plan-schema.ts';
import type { PullAssessment } from './pull.ts';
import type { RouteSeaway } from './seaway.ts';
import type { ShelterAssessment } from './shelter.ts';

export interface MotionsAssessment {
  design: DesignMotions | Missing;
  findings: Finding[];
}

export interface SeaGoing {
  pull: PullAssessment;
  seaway: RouteSeaway | Missing;
  duration: Figure | Missing;
  shelter: ShelterAssessment;
}

export const assessMotions: (plan: Plan, seaGoing: SeaGoing) => MotionsAssessment = () => ({
  design: missing('tow.gmM'),
  findings: [],
});
