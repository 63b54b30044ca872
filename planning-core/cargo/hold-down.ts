import { atLeast, awaiting, condition, notApplicable, type Finding, type Subject } from '../checks/finding.ts';
import { isMissing, missingFrom, need, type Missing } from '../checks/missing.ts';
import { explainedLater, figure, method, step, total, type Figure } from '../checks/working.ts';
import { flatMapped } from '../lists.ts';
import { maxBy } from '../numeric.ts';
import type { CargoItem } from '../plan/cargo-schema.ts';
import { oncePerObject } from '../remembered.ts';
import { formatAtLeast } from '../text/format.ts';
import { sinDeg } from '../units.ts';
import type { DeckForces, LoadCase } from './load-cases.ts';
import { positionsOf } from './movements.ts';
import type { RiggedSet } from './restraints.ts';

/** ISC App. 1 balances sliding and sideways tipping only. These checks catch what would otherwise pass it. */

const UPLIFT = method(
  'Where the least force on the deck is upward, the vertical parts of the lashings must hold the item down.',
);
const END_TIPPING = method(
  'Tipping fore and aft is screened about the nearer end of the supports, or of the item where their length is not given. L is twice the lever of its mass, with the vertical parts of its lashings acting there too.',
);

const holdDown = oncePerObject((sets: RiggedSet[]): Figure =>
  total(
    'Pull of the lashings onto the deck',
    'Cv',
    'kN',
    sets.map((set, index) => {
      const [n, CS, α] = [set.countEach * positionsOf(set), set.workingLoad.value, set.elevationDeg];
      return explainedLater(n * CS * sinDeg(α), (partKN) =>
        figure(
          step(`${set.name}: vertical part`, `V${index + 1} = n × CS × sin(α)`, { n, CS, α }, partKN, 'kN'),
          set.workingLoad,
        ),
      );
    }),
  ),
);

function uplift(subject: Subject, cases: LoadCase[], sets: RiggedSet[]): Finding {
  const least = maxBy(
    flatMapped(cases, ({ transverse, longitudinal }) => [transverse.downMin, longitudinal.downMin]),
    ({ value }) => -value,
  );
  if (!least || least.value >= 0) return notApplicable(subject, 'The item presses on the deck in every load case.');
  const held = holdDown(sets);
  return atLeast({
    unit: 'kN',
    ...subject,
    required: figure(step('Uplift', 'U = −Fz', { Fz: least.value }, -least.value, 'kN'), least, UPLIFT),
    provided: held,
    remedy: (upliftKN) => `Add lashings that pull down with at least ${formatAtLeast(upliftKN - held.value, 'kN')}.`,
  });
}

function endTipping(subject: Subject, L: number, ha: number, cases: LoadCase[], sets: RiggedSet[]): Finding {
  const held = holdDown(sets);
  const resistingKNm = ({ downMin }: DeckForces): number => ((downMin.value + held.value) * L) / 2;
  const worst = maxBy(cases, ({ longitudinal }) => longitudinal.along.value * ha - resistingKNm(longitudinal));
  if (!worst) throw new Error('Every plan has a load case');
  const { along, downMin } = worst.longitudinal;
  const values = { Fx: along.value, Fz: downMin.value, Cv: held.value, L, ha };
  const required = figure(step('Tipping moment', 'Mt = Fx × ha', values, values.Fx * ha, 'kN·m'), along, END_TIPPING);
  const provided = figure(
    step('Resistance to tipping', 'C = (Fz + Cv) × L / 2', values, resistingKNm(worst.longitudinal), 'kN·m'),
    downMin,
    held,
  );
  const remedy = (): string =>
    `Add lashings that pull down with at least ${formatAtLeast((2 * (required.value - provided.value)) / L, 'kN')}.`;
  return atLeast({ unit: 'kN·m', ...subject, required, provided, remedy });
}

export function holdDownChecks(
  item: CargoItem,
  name: string,
  cases: LoadCase[] | Missing,
  sets: RiggedSet[] | Missing,
): Finding[] {
  const subject = (key: string, title: string): Subject => ({
    id: `plan.lashing.${item.id}.${key}`,
    title: `${name}: ${title}`,
    clause: 'ISC 2.11.1',
    field: `cargo.${item.id}.lashings`,
    weight: 'always-binding',
  });
  const [lashed, lifting, tipping] = [
    subject('lashed', 'lashed'),
    subject('uplift', 'lifting off the deck'),
    subject('tip-lengthwise', 'tipping fore and aft'),
  ];
  const size = need(item, `cargo.${item.id}`, ['lengthM', 'cogAboveDeckM']);
  if (isMissing(cases) || isMissing(sets) || isMissing(size)) {
    return [lashed, lifting, tipping].map((waiting) => awaiting(waiting, missingFrom(cases, sets, size)));
  }
  const isLashed = sets.some((set) => set.countEach > 0 && set.workingLoad.value > 0);
  const spanM = Math.min(size.lengthM, item.supportLengthM ?? Infinity) - 2 * Math.abs(item.cogForwardM ?? 0);
  return [
    condition(lashed, isLashed, isLashed ? '' : 'Add lashings: friction alone does not secure cargo.'),
    uplift(lifting, cases, sets),
    spanM > 0
      ? endTipping(tipping, spanM, size.cogAboveDeckM, cases, sets)
      : condition(tipping, false, 'The centre of mass lies beyond the end of the supports. Lengthen them.'),
  ];
}
