import type { Command } from 'commander';
import { loadAtlas } from '../data/index.ts';
import { assess, type Assessment } from '../planning-core/assessment/assess.ts';
import { VERDICT_LABELS } from '../planning-core/assessment/verdict.ts';
import type { Check } from '../planning-core/checks/check.ts';
import { InputError } from '../planning-core/input-error.ts';
import { readPlan } from '../planning-core/plan/plan-file.ts';
import { changedInputs, type InputChange } from '../planning-core/review/changed-inputs.ts';
import { movedChecks, type MovedCheck } from '../planning-core/review/moved-checks.ts';
import { checkStanding } from '../planning-core/review/review-tables.ts';
import { placeName, readInput } from './files.ts';
import { print, printJson } from './output.ts';

function checkJson(check: Check | undefined): object | null {
  if (!check) return null;
  const { role, status, required, provided, unit, utilisation } = check;
  return { role, status, required, provided, unit, utilisation };
}

const planJson = ({ verdict, fingerprint }: Assessment): object => ({ verdict, fingerprint });

const planLine = (label: string, path: string, { verdict, fingerprint }: Assessment): string =>
  `${label} ${placeName(path)}: ${VERDICT_LABELS[verdict].toUpperCase()}, SHA-256 ${fingerprint}`;

const inputLine = ({ name, kind, old, new: now }: InputChange): string =>
  kind === 'added' || kind === 'removed'
    ? `  ${name}, ${kind}: ${kind === 'added' ? now : old}`
    : `  ${name}: ${old} -> ${now}`;

const standing = (check: Check | undefined): string => checkStanding(check, 'kN').replace('\n', ': ');

const checkLines = ({ title, clause, old, new: now }: MovedCheck): string =>
  `  ${title} (${clause})\n    old ${standing(old)}\n    new ${standing(now)}`;

async function diffCommand(oldPath: string, newPath: string, { json = false }: { json?: boolean }): Promise<void> {
  if (oldPath === '-' && newPath === '-') throw new InputError('only one of the two plans can be standard input');
  const [oldPlan, newPlan] = [await readInput(oldPath, readPlan), await readInput(newPath, readPlan)];
  const atlas = await loadAtlas();
  const [before, after] = [assess(oldPlan, atlas), assess(newPlan, atlas)];
  const inputs = changedInputs(oldPlan, newPlan);
  const moved = movedChecks(before.checks, after.checks);
  if (json) {
    const checks = moved.map((move) => ({ ...move, old: checkJson(move.old), new: checkJson(move.new) }));
    printJson({ old: planJson(before), new: planJson(after), inputs, checks });
    return;
  }
  const changes = [
    `Inputs changed: ${inputs.length}`,
    ...inputs.map(inputLine),
    '',
    `Checks moved: ${moved.length}`,
    ...moved.map(checkLines),
  ];
  const same = 'The inputs are the same. Queries, survey, certificate and log are not compared.';
  print(
    [
      planLine('Old', oldPath, before),
      planLine('New', newPath, after),
      '',
      ...(inputs.length + moved.length > 0 ? changes : [same]),
    ].join('\n'),
  );
}

export function addDiffCommand(program: Command): void {
  program
    .command('diff')
    .description('say what changed in the inputs, and what that did to the checks; exit 0 whether or not they differ')
    .argument('<old>', 'the earlier .towplan.json file')
    .argument('<new>', 'the later one')
    .option('--json', 'print the changes as JSON')
    .action(diffCommand);
}
