import type { Check } from '../checks/check.ts';
import { known } from '../checks/missing.ts';
import { ABOARD, type OutfitItem } from '../plan/tug-aboard-schema.ts';
import { formatNumber, formatQuantity, NO_VALUE } from '../text/format.ts';
import type { Demand } from '../tug/outfit-demands.ts';
import { OUTFIT_TOPICS, type TopicDemands, type TugOutfitAssessment } from '../tug/outfit.ts';
import { figures, words, type Table } from './table.ts';

export const BV_IS_A_PROPOSAL = 'BV’s figures come from a proposal of 2010, and are not a rule.';
export const MARKS_KEY = '✓ met, ✗ not met, ? waits for an input, – not asked.';

const MARKS = { pass: '✓', fail: '✗', missing: '?', 'not-applicable': '' };
const SIDE_BY_SIDE = [words('Item'), figures('Aboard'), figures('LR'), figures('BV proposal'), words('Governed by')];

/** The society that asks for more. */
function governor(lr: number | null | undefined, bv: number | null | undefined): string {
  if (lr === null || bv === null) return NO_VALUE;
  return lr === bv ? 'Both' : (lr ?? 0) > (bv ?? 0) ? 'LR' : 'BV';
}

export function equipmentNumberTable({ equipmentNumbers }: TugOutfitAssessment): Table {
  const { full, simplified, takesSimplified } = equipmentNumbers;
  const formulas = [
    ['Formula 10, from displacement and windage', known(full), !takesSimplified],
    ['Formula 11, from the main dimensions', known(simplified), takesSimplified],
  ] as const;
  return {
    title: 'Equipment number, by BV’s proposal',
    columns: [words('Formula'), figures('Number'), words('Standing')],
    rows: formulas.flatMap(([name, number, governs]) =>
      number ? [[name, formatNumber(number.value, 1), governs ? 'Governs' : 'Comparison']] : [],
    ),
    note: 'Read the mass of the anchors and the size of their cables from your society’s table. Towplan does not hold it.',
  };
}

export function anchorsAndPumpsTable(checks: readonly Check[]): Table {
  const rows = Object.entries({ anchors: 'Anchors with cables', 'fire-pump': 'Main fire pumps' }).flatMap(
    ([name, title]) => {
      const [lr, bv] = ['lr', 'bv'].map((set) => checks.find(({ id }) => id === `${set}.outfit.${name}`));
      if (!lr || lr.status === 'not-applicable') return [];
      const asked = (check: Check | undefined): string =>
        check ? `${formatQuantity(check.required, check.unit, 'kN')} ${MARKS[check.status]}` : NO_VALUE;
      const aboard = bv && bv.provided !== lr.provided ? '1 and a spare' : formatQuantity(lr.provided, lr.unit, 'kN');
      return [[title, aboard, asked(lr), asked(bv), governor(lr.required, bv?.required)]];
    },
  );
  return { title: 'Anchors and pumps, side by side', columns: SIDE_BY_SIDE, rows };
}

/** One requirement as the two societies put it. */
export interface OutfitLine {
  label: string;
  items: readonly OutfitItem[];
  aboard: string;
  lr: string;
  bv: string;
  governor: string;
  status: Demand['status'];
}

function neededText(demand: Demand | undefined): string {
  if (!demand) return NO_VALUE;
  return `${demand.isYesOrNo ? 'Yes' : (known(demand.needed) ?? '')} ${MARKS[demand.status]}`.trim();
}

export function outfitLines({ topic, LR, BV }: TopicDemands): OutfitLine[] {
  const order = Object.keys(ABOARD[topic]);
  const neededBy = (demand: Demand | undefined): number | null | undefined => demand && (known(demand.needed) ?? null);
  return [...new Map([...LR, ...BV].map((demand) => [demand.label, demand])).values()]
    .sort((a, b) => order.indexOf(a.items[0]) - order.indexOf(b.items[0]))
    .map(({ label, items, aboard, isYesOrNo }) => {
      const [lr, bv] = [LR, BV].map((demands) => demands.find((demand) => demand.label === label));
      const statuses = [lr?.status, bv?.status];
      return {
        label,
        items,
        aboard: aboard === undefined ? NO_VALUE : isYesOrNo ? (aboard > 0 ? 'Yes' : 'No') : String(aboard),
        lr: neededText(lr),
        bv: neededText(bv),
        governor: governor(neededBy(lr), neededBy(bv)),
        status: (['fail', 'missing'] as const).find((status) => statuses.includes(status)) ?? 'pass',
      };
    });
}

export const outfitTopicTable = (demands: TopicDemands): Table => ({
  title: OUTFIT_TOPICS[demands.topic].title,
  columns: SIDE_BY_SIDE,
  rows: outfitLines(demands).map((line) => [line.label, line.aboard, line.lr, line.bv, line.governor]),
});
