#!/usr/bin/env node
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { programVersion } from '../data/node-files.ts';
import { DOCUMENT_KINDS } from '../planning-core/documents/document-kinds.ts';
import { ROUTE_FORMATS } from '../planning-core/formats/route-writers.ts';
import { InputError } from '../planning-core/input-error.ts';
import { addAssessCommand } from './assess.ts';
import { calcCommand } from './calc.ts';
import { addDiffCommand } from './diff.ts';
import { addVerifyCommand } from './verify.ts';
import { addFetchCommand } from './fetch.ts';
import { complain, EXIT } from './output.ts';
import { replayCommand } from './replay.ts';
import { reportCommand } from './report.ts';
import { routeCommand } from './route.ts';
import { DEFAULT_PORT, serveCommand } from './serve.ts';

function portNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535)
    throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
  return Number(text);
}

const program = new Command('towplan')
  .description('Ocean-towage planning and draft certificates')
  .version(programVersion())
  .exitOverride();

program
  .command('serve')
  .description('serve the app on this computer only')
  .option('--port <number>', 'the port; 0 takes any free one', portNumber, DEFAULT_PORT)
  .action(serveCommand);

addAssessCommand(program);

program
  .command('report')
  .description('write one of a plan’s documents as a PDF')
  .argument('<plan>', 'a .towplan.json file')
  .addOption(new Option('--document <kind>', 'which document').choices(DOCUMENT_KINDS).default('plan'))
  .requiredOption('-o, --output <file>', 'the PDF to write')
  .action(reportCommand);

program
  .command('route')
  .description('read or convert a route')
  .argument('<file>', 'a route file, a waypoint list (CSV, text or .xlsx) or a .towplan.json plan')
  .option('--json', 'print the routes as JSON')
  .addOption(new Option('--to <format>', 'convert to this format; rtz is RTZ 1.2').choices(['rtz', ...ROUTE_FORMATS]))
  .option('-o, --output <file>', 'the file to write')
  .option('--route <number>', 'which route to convert, counted from 1, where the file holds several')
  .option('--columns <roles>', 'what each column of a waypoint list holds, such as skip,name,lon,lat')
  .action(routeCommand);

program
  .command('replay')
  .description('sail the voyage from every day of past weather, and give the odds by month')
  .argument('<plan>', 'a .towplan.json file')
  .argument('<history...>', 'files of past weather along the route')
  .option('--position <text>', 'where a file with no position was measured')
  .addOption(new Option('--whole-route', 'take such a file for the whole route').conflicts('position'))
  .option('--json', 'print the results as JSON')
  .option('-o, --output <file>', 'write the plan with the statistics and the results')
  .action(replayCommand);

program
  .command('calc')
  .description('run one calculation without a plan; with no name, list them')
  .argument('[name]', 'the calculator')
  .argument('[file]', 'a JSON object or an array of them; - for standard input')
  .action(calcCommand);

addFetchCommand(program);
addVerifyCommand(program);
addDiffCommand(program);

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  else if (error instanceof InputError) {
    complain(error.message);
    process.exitCode = EXIT.badInput;
  } else {
    console.error('towplan: a fault in Towplan itself:', error);
    process.exitCode = EXIT.fault;
  }
}
