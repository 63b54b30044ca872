import { atLeast, awaiting, condition, explainedBy, type Finding, type Subject } from '../checks/finding.ts';
import { ifKnown, isMissing, known, missingFrom, need, type Missing } from '../checks/missing.ts';
import { figure, joined, step, type Assumption, type Figure } from '../checks/working.ts';
import { anyGiven } from '../plan/any-given.ts';
import type { OutfitTopic } from '../plan/tug-aboard-schema.ts';
import type { Tug } from '../plan/tug-schema.ts';
import * as bv from '../rules/bv/safety-outfit.ts';
import * as lr from '../rules/lr/safety-outfit.ts';
import { OUTFIT_READINGS } from '../rules/outfit-readings.ts';
import { CONVENTION_GT, type SafetyMatrix, type ServiceColumn } from '../rules/safety-matrix.ts';
import { lowerFirst, plural } from '../text/format.ts';
import { demandsOf, engineRoomExtinguishers, type Demand } from './outfit-demands.ts';
import type { TugCase } from './tug-case.ts';

export type OutfitSociety = 'LR' | 'BV';

export interface TopicDemands extends Record<OutfitSociety, Demand[]> {
  topic: OutfitTopic;
}

export interface TugOutfitAssessment {
  equipmentNumbers: { full: Figure | Missing; simplified: Figure | Missing | undefined; takesSimplified: boolean };
  /** The topics that ask anything of this tug. They are worked out before any of the outfit is entered. */
  topics: TopicDemands[] | Missing;
  findings: Finding[];
}

const { lrService, bvService, pumps, fusedNotes, radio } = OUTFIT_READINGS;

export const OUTFIT_TOPICS: Record<OutfitTopic, { id: string; title: string; readings: Assumption[] }> = {
  fire: { id: 'fire', title: 'Fire safety', readings: [pumps, fusedNotes] },
  lifeSaving: { id: 'life-saving', title: 'Life-saving appliances', readings: [] },
  radio: { id: 'radio', title: 'Radio', readings: [radio] },
  navigation: { id: 'navigation', title: 'Navigation equipment', readings: [fusedNotes] },
  convention: { id: 'convention', title: 'Safety equipment from 500 GT', readings: [] },
};

interface Society {
  matrix: SafetyMatrix;
  column: (restriction: NonNullable<Tug['restriction']>, notation: Tug['notation']) => ServiceColumn;
  service: Assumption;
  anchorClause: string;
  anchors: (tug: Tug, column: ServiceColumn) => Figure;
  countsSpare: (tug: Tug, column: ServiceColumn) => boolean;
}

const SOCIETIES: Record<OutfitSociety, Society> = {
  LR: {
    matrix: lr.LR_MATRIX,
    column: (restriction) => lr.LR_COLUMNS[restriction],
    service: lrService,
    anchorClause: 'LR Ch 2, 2.6.2',
    anchors: lr.lrAnchors,
    countsSpare: lr.lrCountsSpare,
  },
  BV: {
    matrix: bv.BV_MATRIX,
    column: bv.bvColumn,
    service: bvService,
    anchorClause: 'BV proposal, Tables 7 and 8',
    anchors: bv.bvAnchors,
    countsSpare: bv.bvCountsSpare,
  },
};

function topicsOf(tug: Tug): TopicDemands[] | Missing {
  return ifKnown(need(tug, 'tug', ['grossTonnage', 'restriction']), ({ grossTonnage, restriction }) =>
    (Object.keys(OUTFIT_TOPICS) as OutfitTopic[])
      .map((topic) => {
        const asked = ({ matrix, column }: Society): Demand[] =>
          demandsOf(tug, matrix[topic].rows, grossTonnage, column(restriction, tug.notation));
        return { topic, LR: asked(SOCIETIES.LR), BV: asked(SOCIETIES.BV) };
      })
      .filter(({ LR, BV }) => LR.length + BV.length > 0),
  );
}

const shortfallText = ({ label, isYesOrNo, aboard, needed }: Demand): string =>
  `${lowerFirst(label)}${isYesOrNo ? '' : ` (${aboard} of ${known(needed)})`}`;

function topicFinding(name: OutfitSociety, topic: OutfitTopic, demands: Demand[] | Missing, tug: Tug): Finding {
  const { id, title, readings } = OUTFIT_TOPICS[topic];
  const { matrix, service } = SOCIETIES[name];
  const short = known(demands)?.filter(({ status }) => status === 'fail') ?? [];
  const subject: Subject = {
    id: `${name.toLowerCase()}.outfit.${id}`,
    title: `${title} of the tug`,
    clause: matrix[topic].clause,
    field: short[0] ? `tug.outfit.aboard.${short[0].items[0]}` : 'tug.outfit.aboard',
  };
  if (isMissing(demands)) return awaiting(subject, demands);
  const open = missingFrom(...demands.map(({ waitsFor }) => waitsFor));
  if (short.length === 0 && open.missing.length > 0) return awaiting(subject, open);
  const message =
    short.length > 0
      ? `Short of: ${short.map(shortfallText).join('; ')}.`
      : `Aboard as asked: ${plural(demands.length, 'item')}.`;
  const assumptions = [service, ...readings.filter((one) => name === 'LR' || one !== fusedNotes)];
  const finding = condition(subject, short.length === 0, message, assumptions);
  const extinguishers = topic === 'fire' ? known(engineRoomExtinguishers(tug)) : undefined;
  return extinguishers ? explainedBy(finding, joined([...assumptions, extinguishers])) : finding;
}

/** A spare stands in for the second bower anchor, never for the first. */
function anchorFinding(name: OutfitSociety, tug: Tug): Finding {
  const { column, anchorClause, anchors, countsSpare } = SOCIETIES[name];
  const service = ifKnown(need(tug, 'tug', ['restriction']), ({ restriction }) => column(restriction, tug.notation));
  const bowers = tug.outfit.anchors;
  const withSpare = bowers === 1 && !isMissing(service) && countsSpare(tug, service);
  return atLeast({
    id: `${name.toLowerCase()}.outfit.anchors`,
    title: 'Number of the tug’s anchors',
    clause: anchorClause,
    field: 'tug.outfit.anchors',
    unit: '',
    required: ifKnown(service, (found) => anchors(tug, found)),
    provided: withSpare ? figure(step('With the spare anchor', 'n = bowers + 1', { bowers }, 2, '')) : bowers,
  });
}

function firePumpFinding(tug: Tug): Finding {
  const hull = need(tug, 'tug', ['breadthM', 'depthM', 'grossTonnage']);
  const own = need(tug.outfit, 'tug.outfit', ['freeboardLengthM']);
  return atLeast({
    id: 'lr.outfit.fire-pump',
    title: 'Capacity of the fire pumps',
    clause: 'LR Ch 3, 3.1.1(a)',
    field: 'tug.outfit.firePumpM3PerHour',
    unit: 'm³/h',
    exemption: isConventionSize(tug) && 'From 500 GT, SOLAS or the flag sets the capacity.',
    required:
      isMissing(hull) || isMissing(own)
        ? missingFrom(hull, own)
        : lr.lrFirePumpCapacity(own.freeboardLengthM, hull.breadthM, hull.depthM),
    provided: tug.outfit.firePumpM3PerHour,
  });
}

const isConventionSize = ({ grossTonnage = 0 }: Tug): boolean => grossTonnage >= CONVENTION_GT;

export function assessTugOutfit({ tug }: Pick<TugCase, 'tug'>): TugOutfitAssessment {
  const full = bv.equipmentNumber(tug);
  const simplified = isConventionSize(tug) ? undefined : bv.simplifiedEquipmentNumber(tug);
  const taken = tug.outfit.simplifiedNumber && simplified ? simplified : full;
  const topics = topicsOf(tug);
  const worked = { equipmentNumbers: { full, simplified, takesSimplified: taken === simplified }, topics };
  if (!anyGiven(tug.outfit)) return { ...worked, findings: [] };
  const names = Object.keys(SOCIETIES) as OutfitSociety[];
  const asked = isMissing(topics)
    ? (['fire', 'lifeSaving', 'radio', 'navigation'] as const).map((topic) => ({ topic, LR: topics, BV: topics }))
    : topics;
  return {
    ...worked,
    findings: [
      atLeast({
        id: 'bv.outfit.equipment-number',
        title: 'Equipment number of the tug',
        clause: `BV proposal, formula ${taken === simplified ? 11 : 10}`,
        field: 'tug.outfit.equipmentNumber',
        unit: '',
        required: taken,
        provided: tug.outfit.equipmentNumber,
      }),
      ...names.map((name) => anchorFinding(name, tug)),
      firePumpFinding(tug),
      ...asked.flatMap((one) => names.map((name) => topicFinding(name, one.topic, one[name], tug))),
    ],
  };
}
