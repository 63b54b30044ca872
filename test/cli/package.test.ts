import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, it } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'towplan-package-'));
const installed = join(folder, 'node_modules', 'towplan');
const example = join(installed, 'data/examples/barge-batam-balikpapan.towplan.json');
const run = (...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
let command;

// The tarball is unpacked beside its declared dependencies alone, so that no registry is needed and no other is found.
beforeAll(() => {
  const source = join(folder, 'source');
  const { files, scripts, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
  // Packed from a copy with no scripts, since npm would build again under the other tests' feet.
  for (const name of [...files, 'README.md', 'LICENSE']) cpSync(name, join(source, name), { recursive: true });
  expect(scripts.prepare).toBe('npm run build');
  writeFileSync(join(source, 'package.json'), JSON.stringify({ ...manifest, files }));
  const tarball = execFileSync('npm', ['pack', '--silent'], { cwd: source, encoding: 'utf8' }).trim();
  mkdirSync(installed, { recursive: true });
  execFileSync('tar', ['-xzf', join(source, tarball), '-C', installed, '--strip-components=1']);
  for (const name of Object.keys(manifest.dependencies)) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(resolve('node_modules', name), link);
  }
  command = join(installed, manifest.bin.towplan);
}, 180_000);

afterAll(() => rmSync(folder, { recursive: true }));

it('assesses and reports from the tarball', () => {
  expect(JSON.parse(run(command, 'assess', example, '--json')).verdict).toBe('fit');
  run(command, 'report', example, '--document', 'certificate', '-o', 'out.pdf');
  expect(readFileSync(join(folder, 'out.pdf'), 'latin1')).toMatch(/^%PDF/);
});

it('serves the app from the tarball, under a content policy', async () => {
  const server = spawn(process.execPath, [command, 'serve', '--port', '0'], { cwd: folder });
  try {
    const [said] = await once(server.stdout, 'data');
    const reply = await fetch(/http\S+/.exec(said)[0]);
    expect(await reply.text()).toContain('<title>Towplan</title>');
    expect(reply.headers.get('content-security-policy')).toContain("default-src 'self'");
  } finally {
    server.kill();
  }
});

it('is imported with its types', () => {
  writeFileSync(
    join(folder, 'user.mts'),
    `import { assessPlan, readPlan, type Verdict } from 'towplan';
     import { loadAtlas } from 'towplan/atlas';
     const plan = readPlan('{"format":"towplan","version":1,"basis":"ISC"}');
     // @ts-expect-error: a length is a number
     plan.tow.lengthM satisfies string | undefined;
     const verdict: Verdict = assessPlan(plan, await loadAtlas()).verdict;
     console.log(verdict);`,
  );
  run(resolve('node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', '--target', 'es2023', 'user.mts');
  expect(run('user.mjs').trim()).toBe('incomplete');
}, 180_000);
