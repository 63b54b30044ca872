import { findField, keysOf } from '../../planning-core/plan/fields.ts';
import { planSchema } from '../../planning-core/plan/plan-schema.ts';
import { barge, changed } from '../support/plans.ts';
import { JPEG } from '../support/surveyed.ts';

/** Filled by a button, a fetch or an imported table, and never typed into a box of their own. */
const NOT_TYPED = [
  'fleetRecord',
  'weather.statistics',
  'weather.forecast',
  'weather.replay',
  'tug.pullTest.log',
  ...['check', 'raisedBy', 'raisedUtc', 'answeredUtc'].map((key) => `review.queries.a1.${key}`),
  'survey.answers.lights.result',
  'survey.documents.a1.kind',
  'certificate.conditions.a1.struck',
];

/** A voyage has its own dates. */
const OF_A_TUG_ALONE = 'tug.service.assessedOn';

/** What an item of these lists cannot do without. */
const ITEMS = {
  'route.waypoints': { id: 'w2', lat: 0, lon: -130 },
  'route.ports': { lat: 0, lon: -140 },
  'route.avoidedAreas': { corners: [10, 11, 12].map((lat) => ({ lat, lon: -135 + (lat % 2) })) },
  'survey.answers': { id: 'lights' },
  'survey.photographs': { item: 'lights', jpeg: JPEG },
  'survey.tugPapers': { id: 'certificate-registry' },
  'survey.documents': { kind: 'main-towline' },
  'certificate.acceptances': { check: 'isc.towline.length', title: 'Length', required: 900, provided: 100, unit: 'm' },
  'formation.tows': { outfit: { anchor: 'own' } },
};

/** Every input that the schema knows, and a plan with an item in each of its lists. */
export function everyInput() {
  const [paths, lists] = [[], {}];
  function walk(path) {
    const field = findField(planSchema, path);
    if (!field || NOT_TYPED.includes(path) || path === OF_A_TUG_ALONE) return;
    if (field.kind === 'group') for (const key of keysOf(field.schema)) walk(`${path}.${key}`);
    else if (field.kind !== 'list') paths.push(path);
    else if (keysOf(field.schema.element).includes('id')) {
      const item = { id: 'a1', ...ITEMS[path] };
      lists[path] = [item];
      walk(`${path}.${item.id}`);
    }
  }
  keysOf(planSchema).forEach(walk);
  lists['route.waypoints'] = [
    { id: 'w1', lat: 0, lon: -140 },
    ...lists['route.waypoints'],
    { id: 'w3', lat: 0, lon: -129 },
  ];
  return {
    paths,
    plan: changed(
      barge({
        'outfit.anchor': 'own',
        'tug.service.certificates.registry': { standing: 'permanent' },
        'gear.mainTowline.lengthM': 100,
      }),
      lists,
    ),
  };
}
