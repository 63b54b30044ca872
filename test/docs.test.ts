import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { ALL_CALCULATORS } from '../planning-core/calculators/catalogue.ts';

const page = (name) => readFileSync(`docs/${name}.md`, 'utf8');
const manual = Object.values(import.meta.glob('../docs/*.md', { eager: true, query: '?raw', import: 'default' }))
  .join(' ')
  .replace(/\s+/g, ' ');

it('lists every reading of a clause in the manual, as the product words it', () => {
  const readings = Object.values(import.meta.glob('../planning-core/rules/*readings.ts', { eager: true }))
    .flatMap(Object.values)
    .flatMap((exported) => Object.values(exported));
  expect(readings.length).toBeGreaterThan(25);
  expect(readings.filter(({ text }) => !manual.includes(text))).toEqual([]);
});

it('lists every calculator in the manual', () => {
  expect([...ALL_CALCULATORS.keys()].filter((name) => !page('command-line').includes(`| \`${name}\``))).toEqual([]);
});

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const anchorsOf = (path) =>
  readFileSync(path, 'utf8')
    .match(/(?<=^#+ ).*/gm)
    .map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );

it.each(PAGES)('%s is in the README’s table, and its links lead somewhere', (from) => {
  const links = readFileSync(from, 'utf8').match(/(?<=\]\()(?!http)[^)]+/g) ?? [];
  const broken = links.filter((link) => {
    const [file, anchor] = link.split('#');
    const path = file ? join(dirname(from), file) : from;
    return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
  });
  expect(broken).toEqual([]);
  if (from !== 'README.md') expect(readFileSync('README.md', 'utf8')).toContain(`(${from})`);
});
