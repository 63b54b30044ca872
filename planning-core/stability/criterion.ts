import { atLeast, type Finding } from '../checks/finding.ts';
import { ifKnown, isMissing, type Missing } from '../checks/missing.ts';
import { explainedLater, figure, given, type Assumption, type Figure } from '../checks/working.ts';
import type { FieldPath } from '../plan/plan-schema.ts';
import { lastHeelDeg, type LeverCurve } from './lever-curve.ts';
import type { Righting } from './loading.ts';

/** `whole` goes on past the angle of flooding. */
type Flooding = Righting & { whole: LeverCurve };

/** What each set of criteria is tested on. */
export interface Floating {
  /** Its curve ends at the angle of flooding. */
  righting: Flooding | Missing;
  field: FieldPath;
  pending: Missing;
}

export interface HeelMark {
  heelDeg: number;
  text: string;
}

export interface Criterion {
  id: string;
  title: string;
  clause: string;
  unit: string;
  least: number | Figure | Missing;
  /** A number is read off the curve, and takes the title as its label. */
  measure: (curve: LeverCurve, righting: Flooding) => number | Figure | Missing;
  assumptions: Assumption[];
  /** The heel at which a plot of the curve shows this criterion. */
  mark?: HeelMark | undefined;
}

/** A tow that is shown to be unstable is not fit, whatever the basis. */
export function criterionFinding(
  { righting, field, pending }: Floating,
  { least, measure, assumptions, ...subject }: Criterion,
): Finding {
  const provided = ifKnown(righting, (known) => {
    const measured = measure(known.curve, known);
    const last = typeof measured === 'number' ? figure(given(subject.title, 'x', measured, subject.unit)) : measured;
    if (isMissing(last)) return last;
    return explainedLater(last.value, () => ({
      working: [...new Set([...(known.loading?.working ?? []), ...last.working])],
      assumptions: [...last.assumptions, known.basis, ...assumptions],
    }));
  });
  const floodsEarly =
    !isMissing(righting) &&
    (righting.curve.at(-1)?.leverM ?? 0) > 0 &&
    lastHeelDeg(righting.curve) < lastHeelDeg(righting.whole);
  return atLeast({
    field,
    ...subject,
    weight: 'always-binding',
    required: typeof least === 'number' ? figure(given('Least allowed', 'xmin', least, subject.unit)) : least,
    provided,
    pending,
    remedy: () =>
      `Lower the centre of mass, add freeboard, or reduce the windage.${floodsEarly ? ' The curve counts only up to the angle of flooding: closing that opening may help.' : ''}`,
  });
}
