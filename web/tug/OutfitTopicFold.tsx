import type { ReactNode } from 'react';
import { ABOARD, type OutfitItem, type OutfitTopic } from '../../planning-core/plan/tug-aboard-schema.ts';
import type { TugOutfit } from '../../planning-core/plan/tug-outfit-schema.ts';
import { outfitLines, type OutfitLine } from '../../planning-core/tables/tug-outfit-tables.ts';
import { OUTFIT_TOPICS, type TopicDemands } from '../../planning-core/tug/outfit.ts';
import { STATUS_MARKS } from '../checks/marks.ts';
import { Fields } from '../forms/Fields.tsx';
import { useWorkspace } from '../state/workspace-context.ts';
import { Fold } from '../widgets/Sections.tsx';
import '../styles/tug-outfit.css';

/** The inputs that decide how much each topic asks. */
const DECIDING: Record<OutfitTopic, (keyof TugOutfit)[]> = {
  fire: ['enginePowerKW', 'freeboardLengthM', 'firePumpM3PerHour', 'noBoilerRoom', 'noPumpRoom', 'smallEngineRoom'],
  lifeSaving: ['persons', 'raftsTransfer', 'rescueBoatWaived', 'warmClimate'],
  radio: ['seaAreaA1', 'homingEpirb'],
  navigation: [],
  convention: [],
};

const AboardFields = ({ items }: { items: readonly OutfitItem[] }): ReactNode => (
  <Fields paths={items.map((item) => `tug.outfit.aboard.${item}` as const)} />
);

function Tally({ lines }: { lines: OutfitLine[] }): ReactNode {
  const wording = { fail: 'short', missing: 'open', pass: 'met' };
  return (['fail', 'missing', 'pass'] as const).map((status) => {
    const { length } = lines.filter((line) => line.status === status);
    return (
      length > 0 && (
        <small key={status} className={`outfit-tally ${status}`}>
          {' '}
          {STATUS_MARKS[status]} {length} {wording[status]}
        </small>
      )
    );
  });
}

/** One topic as a checklist, with what each society asks beside the box for what is aboard. */
export function OutfitTopicFold({
  topic,
  demands,
}: {
  topic: OutfitTopic;
  demands: TopicDemands | undefined;
}): ReactNode {
  const { plan } = useWorkspace();
  const lines = demands ? outfitLines(demands) : [];
  const unasked = (Object.keys(ABOARD[topic]) as OutfitItem[]).filter((item) =>
    lines.every(({ items }) => !items.includes(item)),
  );
  const holds = (key: string, value: unknown): boolean =>
    value !== undefined || `tug.outfit.${key}` in plan.unreadEntries;
  // A topic that asks nothing stays in reach only while it holds something, or while fewer anchors hang on it.
  const others = unasked.filter(
    (item) =>
      demands !== undefined ||
      holds(`aboard.${item}`, plan.tug.outfit.aboard[item]) ||
      (item === 'fixedSystem' && plan.tug.outfit.twinPropulsion),
  );
  const deciding = DECIDING[topic].filter((key) => demands !== undefined || holds(key, plan.tug.outfit[key]));
  if (lines.length + others.length + deciding.length === 0) return null;
  return (
    <Fold
      title={
        <>
          {OUTFIT_TOPICS[topic].title}
          <Tally lines={lines} />
        </>
      }
    >
      <Fields paths={deciding.map((key) => `tug.outfit.${key}` as const)} />
      {lines.length > 0 && (
        <table className="outfit" aria-label={OUTFIT_TOPICS[topic].title}>
          <thead>
            <tr>
              {['Aboard', 'LR', 'BV proposal', 'Governed by'].map((title) => (
                <th key={title} scope="col">
                  {title}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {lines.map(({ label, items, lr, bv, governor }) => (
              <tr key={label}>
                <td>
                  {items.length > 1 && <b>{label}</b>}
                  <AboardFields items={items} />
                </td>
                {[lr, bv].map((asked, index) => (
                  <td key={index} className={asked.endsWith(STATUS_MARKS.fail) ? 'fail' : undefined}>
                    {asked}
                  </td>
                ))}
                <td>{governor}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {others.length > 0 && (
        <Fold title="Not asked of this tug">
          <AboardFields items={others} />
        </Fold>
      )}
    </Fold>
  );
}
