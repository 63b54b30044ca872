import type { Assumption, Explanation, Step } from './working.ts';

export type CheckStatus = 'pass' | 'fail' | 'missing' | 'not-applicable';

/** Only a binding check moves the verdict. */
export type CheckRole = 'binding' | 'comparison' | 'advice';

export type Verdict = 'fit' | 'not-fit' | 'incomplete';

/** One requirement, as plain data. The library and the JSON output give it so. */
export interface PlainCheck {
  /** Stable, and led by its rule set: `isc.`, `bki.`, `imo.`, or `plan.` for Towplan's own. */
  id: string;
  title: string;
  clause: string;
  role: CheckRole;
  status: CheckStatus;
  required: number | null;
  provided: number | null;
  unit: string;
  /** The rule asks for more than `required`, so an equal figure fails. */
  mustExceed: boolean;
  /** Required over provided. Null where there is no such ratio: never take that for a pass. */
  utilisation: number | null;
  working: Step[];
  assumptions: Assumption[];
  /** What would mend a failure, which inputs are missing, or why the check does not apply. */
  message: string;
  /** The paths of the missing inputs. */
  missingInputs: string[];
  /** The path of the input that bears most on the check. */
  field: string;
}

export type Outcome = Omit<PlainCheck, 'role' | keyof Explanation> & { explanation: Explanation };

/** The same, as the screen and the documents read it: its working is written out when first read. */
export class Check {
  declare readonly id: string;
  declare readonly title: string;
  declare readonly clause: string;
  declare readonly role: CheckRole;
  declare readonly field: string;
  declare readonly required: number | null;
  declare readonly provided: number | null;
  declare readonly unit: string;
  declare readonly mustExceed: boolean;
  declare readonly utilisation: number | null;
  declare readonly message: string;
  declare readonly missingInputs: string[];
  declare readonly status: CheckStatus;
  declare readonly explanation: Explanation;

  constructor(outcome: Outcome, role: CheckRole) {
    this.id = outcome.id;
    this.title = outcome.title;
    this.clause = outcome.clause;
    this.role = role;
    this.field = outcome.field;
    this.required = outcome.required;
    this.provided = outcome.provided;
    this.unit = outcome.unit;
    this.mustExceed = outcome.mustExceed;
    this.utilisation = outcome.utilisation;
    this.message = outcome.message;
    this.missingInputs = outcome.missingInputs;
    this.status = outcome.status;
    this.explanation = outcome.explanation;
  }

  get working(): readonly Step[] {
    return this.explanation.working;
  }

  get assumptions(): readonly Assumption[] {
    return this.explanation.assumptions;
  }

  titled(title: string): Check {
    return Object.assign(new Check(this, this.role), { title });
  }

  /** A copy, so that a program that changes it cannot change what is remembered. */
  toJSON(): PlainCheck {
    const { explanation, missingInputs, status, ...stated } = this;
    return {
      ...stated,
      working: explanation.working.map((line) => ({ ...line, values: { ...line.values } })),
      assumptions: explanation.assumptions.map((assumption) => ({ ...assumption })),
      missingInputs: [...missingInputs],
      status,
    };
  }
}
