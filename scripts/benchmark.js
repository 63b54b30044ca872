// Measures the built package against its speed targets. docs/speed.md gives the method.
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';

const PARTS = ['edits', 'coast', 'scaling', 'documents', 'portfolio', 'first-screen', 'router'];

function printTable(rows) {
  const columns = Object.keys(rows[0]);
  const lines = [columns, columns.map(() => '---'), ...rows.map((row) => columns.map((column) => row[column]))];
  console.log(`\n${lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}

const { positionals: asked } = parseArgs({ allowPositionals: true });
const unknown = asked.find((part) => !PARTS.includes(part));
if (unknown) {
  console.error(`There is no part “${unknown}”. The parts are ${PARTS.join(', ')}.`);
  process.exit(2);
}

console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
const targets = [];
for (const part of asked.length > 0 ? asked : PARTS) {
  const { rows = [], details } = await (await import(`./benchmark/${part}.js`)).measure();
  if (details) printTable(details);
  targets.push(...rows);
}
if (targets.length > 0)
  printTable(
    targets.map(({ work, measured, target, holds }) => ({
      Work: work,
      Measured: measured,
      Target: target,
      Holds: holds ? 'yes' : 'NO',
    })),
  );
