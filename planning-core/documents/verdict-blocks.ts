// What the documents say of the verdict, so that they cannot disagree.
import type { Assessment } from '../assessment/assess.ts';
import { mattersNotAssessed } from '../assessment/scope.ts';
import { awaitedInputs, bindingChecks, VERDICT_LABELS } from '../assessment/verdict.ts';
import { failuresOf } from '../certificate/acceptances.ts';
import { fieldName } from '../plan/fields.ts';
import { bindingRuleSets, RULE_SETS } from '../rules/rule-sets.ts';
import { surveyProgress } from '../survey/progress.ts';
import { failuresTable, marginText } from '../tables/check-tables.ts';
import { words } from '../tables/table.ts';
import { plural } from '../text/format.ts';
import type { PdfPages } from './pdf-pages.ts';
import { VERDICT_INKS } from './pdf-palette.ts';

const FAILURE_WIDTHS_MM = [56, 24, 24, 70];

export function verdictPanel(pages: PdfPages, assessment: Assessment): void {
  const { plan, verdict, checks, governing } = assessment;
  const isSurveyed = surveyProgress(assessment).obstacles.length === 0;
  const isAccepted = failuresOf(assessment).every(({ state }) => state === 'accepted');
  const counted = (status: string): number => bindingChecks(checks).filter((check) => check.status === status).length;
  const rules = bindingRuleSets(plan).join(' and ');
  const margin = governing ? `${governing.title} (${governing.clause}), ${marginText(governing)}` : 'none';
  const statements = {
    fit: `All ${counted('pass')} calculated checks that bind under ${rules} are passed. Least margin on a force: ${margin}.${isSurveyed ? '' : ' Survey is still to follow.'}`,
    'not-fit': `The plan fails ${plural(counted('fail'), 'binding check')} under ${rules}, ${isAccepted ? 'which the surveyor accepts for reasons on the certificate' : 'and no certificate can rest on it as it stands'}. Worst: ${margin}.`,
    incomplete: `${plural(counted('missing'), 'binding check')} under ${rules} cannot be made for want of inputs. No certificate can rest on the plan as it stands.`,
  };
  const headline = verdict === 'fit' ? 'FIT on the calculated checks' : VERDICT_LABELS[verdict].toUpperCase();
  pages.panel(headline, statements[verdict], VERDICT_INKS[verdict]);
}

export const basisText = ({ plan }: Assessment): string =>
  `Basis: ${bindingRuleSets(plan)
    .map((name) => RULE_SETS[name].publication)
    .join('; ')}.`;

/** `shownElsewhere` holds the ids of failures that the document has already set out. */
export function openFailures(pages: PdfPages, { plan, checks }: Assessment, shownElsewhere: string[] = []): void {
  const failed = bindingChecks(checks).filter(({ id, status }) => status === 'fail' && !shownElsewhere.includes(id));
  const awaited = awaitedInputs(checks).map((path) => fieldName(plan, path));
  const unexplained = bindingChecks(checks).filter(
    ({ status, missingInputs }) => status === 'missing' && missingInputs.length === 0,
  );
  pages.table(failuresTable('', failed, pages.forceUnit), FAILURE_WIDTHS_MM);
  const owners = new Map<string, string[]>();
  for (const name of awaited) {
    const cut = name.lastIndexOf(': ');
    const owner = cut < 0 ? 'Plan' : name.slice(0, cut);
    owners.set(owner, [...(owners.get(owner) ?? []), cut < 0 ? name : name.slice(cut + 2)]);
  }
  pages.table({
    title: '',
    columns: [words('Inputs still needed'), words('')],
    rows: [...owners].map(([owner, inputs]) => [owner, inputs.join('; ')]),
  });
  for (const { title, message } of unexplained) pages.text(`${title}: ${message}`);
  if (failed.length + awaited.length + unexplained.length === 0)
    pages.text(shownElsewhere.length > 0 ? 'None but those accepted above.' : 'None among the binding checks.');
  const unheeded = checks.filter(
    ({ role, status }) =>
      role !== 'binding' && (status === 'fail' || (status === 'missing' && role === 'advice' && awaited.length === 0)),
  );
  if (unheeded.length > 0) {
    pages.text(
      `Not binding, and unmet or open: ${unheeded.map(({ title, clause }) => `${title} (${clause})`).join('; ')}.`,
      { sizePt: 8.5 },
    );
  }
}

export function notAssessed(pages: PdfPages, { plan }: Assessment): void {
  const rows = mattersNotAssessed(plan).map(({ matter, clause }) => [matter, clause]);
  pages.table({ title: '', columns: [words('Not covered by the verdict, and left to survey'), words('Clause')], rows });
}
