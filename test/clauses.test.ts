import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { draftedConditions } from '../planning-core/certificate/drafted-conditions.ts';
import { CHECKLIST } from '../planning-core/survey/checklist.ts';
import { DOCUMENT_LIST } from '../planning-core/survey/document-list.ts';
import { assessBarge, assessed, changed, CRATE, example, waypointsAt } from './support/plans.ts';

const page = (name) => readFileSync(`docs/${name}.md`, 'utf8');
const rows = page('clauses')
  .split(/^## /m)
  .slice(1)
  .flatMap((section) => section.split('\n').filter((line) => /^\| (\d|App)/.test(line)));
const quoted = (text) => [...text.matchAll(/`([^`]+)`/g)].map(([, name]) => name);
const namedUnder = (mark) =>
  rows.flatMap((row) => row.split(/(?=\*\*[A-Z])/).filter((part) => part.startsWith(`**${mark}**`))).flatMap(quoted);

/** Between them these plans raise every check that the pages name. */
const assessments = [
  assessed(example('escort-tug-valletta-augusta')),
  assessBarge({
    cargo: [CRATE],
    'lashing.bkiMethod': 'forecast-limit',
    'weather.weatherRestricted': true,
    'gear.connection': 'hook',
    'tug.equipment.hook.trialKN': 1200,
    'log.inspections': [{ id: 'i1', isDistorted: true }],
    formation: { kind: 'tandem', inIce: true, tows: [{ id: 't1', kind: 'jack-up' }] },
  }),
  assessBarge({ 'gear.towingPoints.strengthKN': 60_000 }),
  assessed(
    changed(example('controlled-transport-jakarta-makassar'), {
      'lashing.bkiMethod': 'forecast-limit',
      'weather.weatherRestricted': true,
      'route.waypoints': waypointsAt([-5.5, 108], [-5.5, 109]),
      'route.ports': [],
    }),
  ),
  assessBarge({ 'tow.kind': 'ship', formation: { kind: 'double', tows: [{ id: 't1' }] } }),
  assessBarge({
    'tow.kind': 'jack-up',
    'outfit.trimM': 7,
    'stability.source': 'table',
    formation: { kind: 'several-tugs', tugs: [{ id: 't1' }] },
  }),
  assessBarge({ 'route.waypoints': waypointsAt([0, -140], [0, -135, { refuels: true }], [0, -130]) }),
];
const ids = assessments.flatMap(({ checks }) => checks.map(({ id }) => id));
const isRaised = (name) => {
  const pattern = new RegExp(`^${name.replaceAll('.', '\\.').replace('ID', '\\w+').replace('*', '.+')}$`);
  return ids.some((id) => pattern.test(id));
};

it('gives every clause a treatment', () => {
  expect(rows.length).toBeGreaterThan(150);
  expect(rows.filter((row) => !/\| \*\*(Calculated|Survey|Register|Condition|Left out)\*\*/.test(row))).toEqual([]);
});

it('names only checks that an assessment raises', () => {
  const named = [...namedUnder('Calculated'), ...quoted(page('checks')).filter((id) => /^(isc|bki|plan)\.\w/.test(id))];
  expect(named.length).toBeGreaterThan(100);
  expect(named.filter((name) => !isRaised(name))).toEqual([]);
});

it.each([
  ['Survey', CHECKLIST.flatMap(({ items }) => items.map(({ id }) => id))],
  ['Register', Object.keys(DOCUMENT_LIST)],
  ['Condition', assessments.flatMap((assessment) => [...draftedConditions(assessment).keys()])],
])('names under %s only what exists', (mark, existing) => {
  expect(namedUnder(mark).length).toBeGreaterThan(5);
  expect(namedUnder(mark).filter((name) => !existing.includes(name))).toEqual([]);
});
