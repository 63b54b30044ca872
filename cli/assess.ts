import { realpath } from 'node:fs/promises';
import type { Command } from 'commander';
import { loadAtlas } from '../data/index.ts';
import { assess, summaryOf, type Assessment } from '../planning-core/assessment/assess.ts';
import { awaitedInputs, bindingChecks, VERDICT_LABELS } from '../planning-core/assessment/verdict.ts';
import type { Atlas } from '../planning-core/atlas.ts';
import { approvalWarnings, warningText } from '../planning-core/certificate/approval-warning.ts';
import type { Check } from '../planning-core/checks/check.ts';
import { figuresText } from '../planning-core/checks/upper-limits.ts';
import { InputError } from '../planning-core/input-error.ts';
import { fieldName } from '../planning-core/plan/fields.ts';
import { readPlan } from '../planning-core/plan/plan-file.ts';
import { errorRow, portfolioCsv, portfolioRow, type PortfolioRow } from '../planning-core/review/portfolio.ts';
import { openQueries, queryName, WHOLE_PLAN } from '../planning-core/review/queries.ts';
import { marginText } from '../planning-core/tables/check-tables.ts';
import { formatNumber, plural } from '../planning-core/text/format.ts';
import { placeName, readInput, writeOutput } from './files.ts';
import { complain, EXIT, print, printJson } from './output.ts';
import { plansIn } from './plan-paths.ts';

function checkLines(mark: string, check: Check): string[] {
  const compared = check.required === null ? '' : `: ${figuresText(check, 'kN')}`;
  return [`  ${mark.padEnd(7)} ${check.title} (${check.clause})${compared}`, `          ${check.message}`];
}

function comparisonLines(checks: readonly Check[]): string[] {
  const unmet = checks.filter(({ role, status }) => role === 'comparison' && status === 'fail');
  if (unmet.length === 0) return [];
  const ruleSets = new Set(unmet.map(({ id }) => id.slice(0, id.indexOf('.')).toUpperCase()));
  const counted = `${plural(unmet.length, 'check')} of ${[...ruleSets].join(', ')}`;
  return [`  Not met, for comparison only: ${counted}. --json gives every check`];
}

function report(path: string, assessment: Assessment, atlas: Atlas): string {
  const { plan, verdict, passage, ends, fingerprint, checks, governing } = assessment;
  const binding = bindingChecks(checks);
  return [
    `${placeName(path)}: ${VERDICT_LABELS[verdict].toUpperCase()} (basis ${plan.basis})`,
    plan.fleetRecord === 'tug'
      ? '  The tug alone: no tow and no voyage is assessed'
      : passage.legs.length === 0
        ? '  No route is given'
        : `  ${ends.from} to ${ends.to}, ${formatNumber(passage.distanceNm, 1)} NM`,
    `  SHA-256 ${fingerprint}`,
    ...approvalWarnings(assessment, atlas).map((warning) => `  ${warningText(warning)}`),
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
    ...comparisonLines(checks),
    ...openQueries(plan.review).map((query) => `  OPEN    ${queryName(query)}: ${query.check?.title ?? WHOLE_PLAN}`),
  ].join('\n');
}

interface Options {
  json?: boolean;
  csv?: string;
}

/** `--csv *.json` with the name forgotten would otherwise write over the first plan. */
async function checkCsvName(csv: string, paths: readonly string[]): Promise<void> {
  const [target, ...sources] = await Promise.all([csv, ...paths].map((path) => realpath(path).catch(() => undefined)));
  if (/\.json$/i.test(csv) || (target !== undefined && sources.includes(target))) {
    throw new InputError(
      `${csv}: --csv names the file to write, and this may be a plan. Name another, such as plans.csv`,
    );
  }
}

async function assessFile(path: string, atlas: Atlas, isEmptyFolder: boolean): Promise<Assessment> {
  if (isEmptyFolder) throw new InputError(`${path}: the folder holds no plan. Its subfolders are not searched`);
  return assess(await readInput(path, readPlan), atlas);
}

/** One plan at a time, so that a long list takes no more memory than a short one, and a bad file loses no other. */
async function assessCommand(given: string[], { json = false, csv }: Options): Promise<void> {
  if (json && csv === '-') throw new InputError('--json and --csv - would both print. Name a file for the CSV');
  const folders = await Promise.all(given.map(plansIn));
  const paths = given.flatMap((path, index) => (folders[index]?.length ? folders[index] : [path]));
  const emptyFolders = given.filter((_, index) => folders[index]?.length === 0);
  const hasFolder = folders.some((plans) => plans !== undefined);
  if (csv !== undefined && csv !== '-') await checkCsvName(csv, paths);
  const atlas = await loadAtlas();
  const rows: PortfolioRow[] = [];
  const summaries: object[] = [];
  let status: number = EXIT.done;
  let gap = '';
  for (const path of paths) {
    try {
      const assessment = await assessFile(path, atlas, emptyFolders.includes(path));
      if (json) summaries.push({ ...(hasFolder && { file: path }), ...summaryOf(assessment) });
      else if (csv !== '-') print(gap + report(path, assessment, atlas));
      if (csv !== undefined) rows.push(portfolioRow(placeName(path), assessment));
      if (assessment.verdict !== 'fit') status = Math.max(status, EXIT.notFit);
      gap = '\n';
    } catch (error) {
      const isBadInput = error instanceof InputError;
      const message = isBadInput ? error.message : `${placeName(path)}: a fault in Towplan itself: ${String(error)}`;
      complain(message);
      rows.push(errorRow(placeName(path), message));
      status = Math.max(status, isBadInput ? EXIT.badInput : EXIT.fault);
    }
  }
  process.exitCode = status;
  // A shorter array would pair verdicts with the wrong files.
  if (json && status <= EXIT.notFit) printJson(paths.length === 1 && !hasFolder ? summaries[0] : summaries);
  if (csv === '-') process.stdout.write(portfolioCsv(rows));
  else if (csv !== undefined) await writeOutput(csv, portfolioCsv(rows), '');
}

export function addAssessCommand(program: Command): void {
  program
    .command('assess')
    .description('give the verdict and the failed checks; exit 0 if fit, 1 if not fit or incomplete')
    .argument('<plan...>', '.towplan.json files, or folders of them')
    .option('--json', 'print every check as JSON')
    .option('--csv <file>', 'write one row for each plan; - prints the rows instead of the verdicts')
    .action(assessCommand);
}
