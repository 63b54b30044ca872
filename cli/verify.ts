import type { Command } from 'commander';
import { loadAtlas } from '../data/index.ts';
import { changesSinceApproval, resultDifferences } from '../planning-core/certificate/approval.ts';
import { verifyFingerprint } from '../planning-core/certificate/verify.ts';
import { readPlan } from '../planning-core/plan/plan-file.ts';
import { placeName, readInput } from './files.ts';
import { EXIT, print } from './output.ts';

async function verifyCommand(path: string, groups: string[]): Promise<void> {
  const plan = await readInput(path, readPlan);
  const { holds, message } = verifyFingerprint(plan, groups.join(''));
  print(`${placeName(path)}: ${message}`);
  for (const change of changesSinceApproval(plan)) print(`  ${change.name}: ${change.old} → ${change.new}`);
  const { approval } = plan.certificate;
  for (const { title } of approval ? resultDifferences(approval, await loadAtlas()) : [])
    print(`  ${title}: the result differs from that approved with Towplan ${approval?.programVersion}`);
  if (!holds) process.exitCode = EXIT.notFit;
}

export function addVerifyCommand(program: Command): void {
  program
    .command('verify')
    .description('check a printed fingerprint against a plan; exit 0 if the print still holds, 1 if not')
    .argument('<plan>', 'a .towplan.json file')
    .argument('<fingerprint...>', 'the plan’s or the certificate’s, with or without spaces')
    .action(verifyCommand);
}
