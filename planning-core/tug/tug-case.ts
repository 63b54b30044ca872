import type { ShelterAssessment } from '../assessment/shelter.ts';
import type { Missing } from '../checks/missing.ts';
import type { Figure } from '../checks/working.ts';
import type { Plan } from '../plan/plan-schema.ts';
import type { Passage } from '../route/passage.ts';
import type { BollardPull } from '../towing/bollard-pull.ts';

/** What a tug is asked to do. */
export interface TugVoyage {
  plan: Plan;
  passage: Passage;
  shelter: ShelterAssessment;
  /** In hours, with calls and contingency. */
  duration: Figure | Missing;
  /** The arrival with its contingency. Undefined without a departure time or a duration. */
  endMs: number | undefined;
}

export interface TugCase extends Pick<Plan, 'tug' | 'gear'> {
  bollardPull: BollardPull | Missing;
  /** Undefined where the tug is assessed alone. */
  voyage: TugVoyage | undefined;
}
