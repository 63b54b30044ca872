import { readFileSync } from 'node:fs';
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
