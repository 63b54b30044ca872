import type { Command } from 'commander';
import { loadAtlas } from '../data/index.ts';
import { assess, summaryOf, type Assessment } from '../planning-core/assessment/assess.ts';
import { awaitedInputs, bindingChecks, VERDICT_LABELS } from '../planning-core/assessment/verdict.ts';
import type { Check } from '../planning-core/checks/check.ts';
import { InputError } from '../planning-core/input-error.ts';
import { fieldName } from '../planning-core/plan/fields.ts';
import { readPlan } from '../planning-core/plan/plan-file.ts';
import type { Plan } from '../planning-core/plan/plan-schema.ts';
import { marginText } from '../planning-core/tables/check-tables.ts';
import { formatNumber, formatQuantity } from '../planning-core/text/format.ts';
import { placeName, readInput } from './files.ts';
import { complain, EXIT, print, printJson } from './output.ts';

function checkLines(mark: string, { title, clause, required, provided, unit, message }: Check): string[] {
  const compared =
    required === null
      ? ''
      : `: required ${formatQuantity(required, unit, 'kN')}, provided ${formatQuantity(provided, unit, 'kN')}`;
  return [`  ${mark.padEnd(7)} ${title} (${clause})${compared}`, `          ${message}`];
}

function report(path: string, { plan, verdict, passage, ends, fingerprint, checks, governing }: Assessment): string {
  const binding = bindingChecks(checks);
  return [
    `${placeName(path)}: ${VERDICT_LABELS[verdict].toUpperCase()} (basis ${plan.basis})`,
    `  ${ends.from} to ${ends.to}, ${formatNumber(passage.distanceNm, 1)} NM`,
    `  SHA-256 ${fingerprint}`,
    ...(verdict === 'fit' && governing
      ? [`  Least margin: ${governing.title} (${governing.clause}), ${marginText(governing)}`]
      : []),
    ...binding.filter(({ status }) => status === 'fail').flatMap((check) => checkLines('FAIL', check)),
    ...binding
      .filter(({ status, missingInputs }) => status === 'missing' && missingInputs.length === 0)
      .flatMap((check) => checkLines('MISSING', check)),
    ...awaitedInputs(checks).map((input) => `  MISSING ${fieldName(plan, input)} (${input})`),
    ...checks
      .filter(({ role, status }) => role === 'advice' && status === 'fail')
      .flatMap((check) => checkLines('ADVICE', check)),
  ].join('\n');
}

async function readOrComplain(path: string): Promise<Plan | undefined> {
  try {
    return await readInput(path, readPlan);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    complain(error.message);
    return undefined;
  }
}

export async function assessCommand(paths: string[], { json = false }: { json?: boolean }): Promise<void> {
  const plans: { path: string; plan: Plan }[] = [];
  for (const path of paths) {
    const plan = await readOrComplain(path);
    if (plan) plans.push({ path, plan });
  }
  const allRead = plans.length === paths.length;
  if (!allRead) process.exitCode = EXIT.badInput;
  // A shorter array would pair verdicts with the wrong files.
  if (plans.length === 0 || (json && !allRead)) return;
  const atlas = await loadAtlas();
  const assessed = plans.map(({ path, plan }) => ({ path, assessment: assess(plan, atlas) }));
  const summaries = assessed.map(({ assessment }) => summaryOf(assessment));
  if (json) printJson(paths.length === 1 ? summaries[0] : summaries);
  else print(assessed.map(({ path, assessment }) => report(path, assessment)).join('\n\n'));
  if (allRead && summaries.some(({ verdict }) => verdict !== 'fit')) process.exitCode = EXIT.notFit;
}

export function addAssessCommand(program: Command): void {
  program
    .command('assess')
    .description('give the verdict and the failed checks; exit 0 if fit, 1 if not fit or incomplete')
    .argument('<plan...>', '.towplan.json files')
    .option('--json', 'print every check as JSON')
    .action(assessCommand);
}
