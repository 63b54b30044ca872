/** What a table of safety equipment asks of one tug, and whether that is aboard. */
import type { CheckStatus } from '../checks/check.ts';
import { ifKnown, isMissing, known, missing, missingFrom, need, type Missing } from '../checks/missing.ts';
import { figure, step, type Figure } from '../checks/working.ts';
import { sumOf } from '../numeric.ts';
import { fieldAt } from '../plan/fields.ts';
import { aboardSchema, type OutfitItem } from '../plan/tug-aboard-schema.ts';
import type { Tug } from '../plan/tug-schema.ts';
import { OUTFIT_READINGS } from '../rules/outfit-readings.ts';
import { CONVENTION_GT, type MatrixRow, type Need, type ServiceColumn } from '../rules/safety-matrix.ts';

export interface Demand {
  items: MatrixRow['items'];
  label: string;
  /** Answered by yes or no, not by a count. */
  isYesOrNo: boolean;
  needed: number | Missing;
  /** Undefined where none of the items is answered. */
  aboard: number | undefined;
  status: Exclude<CheckStatus, 'not-applicable'>;
  waitsFor: Missing;
}

const FIELDS = new Map(Object.keys(aboardSchema.shape).map((item) => [item, fieldAt(aboardSchema, item)]));

function aboardOf({ outfit }: Tug, item: OutfitItem): number | undefined {
  const answer = outfit.aboard[item];
  return typeof answer === 'string' ? Number(answer === 'yes') : answer;
}

/** LR Table 3.1.2 and BV Table A1. All engines together cannot be less than the main ones. */
export const engineRoomExtinguishers = ({ outfit, powerKW = 0 }: Tug): Figure | Missing =>
  ifKnown(need(outfit, 'tug.outfit', ['enginePowerKW']), ({ enginePowerKW }) => {
    const P = Math.max(enginePowerKW, powerKW);
    const number = Math.min(6, Math.max(2, Math.ceil(P / 375)));
    const equation = 'N = min(6, max(2, ceil(P / 375)))';
    return figure(
      step('Extinguishers for the engine power', equation, { P }, number, ''),
      OUTFIT_READINGS.extinguishers,
    );
  });

/** No tug sails unmanned, so 0 is no answer. */
const personsOf = ({ outfit }: Tug): number | Missing => outfit.persons || missing('tug.outfit.persons');

const DERIVED: Record<Exclude<Need, number>, (tug: Tug) => number | Missing> = {
  persons: personsOf,
  raftPlaces: (tug) => ifKnown(personsOf(tug), (persons) => Math.ceil(persons * (tug.outfit.raftsTransfer ? 1 : 1.5))),
  hoses: ({ outfit }) =>
    ifKnown(need(outfit.aboard, 'tug.outfit.aboard', ['hydrants']), ({ hydrants }) => hydrants + 1),
  extinguishers: (tug) => ifKnown(engineRoomExtinguishers(tug), ({ value }) => value),
};

function needOf(tug: Tug, { needs, unless }: MatrixRow, column: ServiceColumn): number | Missing {
  const holds = unless && ('flag' in unless ? tug.outfit[unless.flag] : aboardOf(tug, unless.aboard));
  const needed = (holds ? unless.needs : needs)[column];
  return typeof needed === 'number' ? needed : DERIVED[needed](tug);
}

export function demandsOf(tug: Tug, rows: readonly MatrixRow[], grossTonnage: number, column: ServiceColumn): Demand[] {
  return rows.flatMap((row): Demand[] => {
    const { items, fromGT = 0, belowGT = CONVENTION_GT } = row;
    const needed = grossTonnage >= fromGT && grossTonnage < belowGT ? needOf(tug, row, column) : 0;
    if (needed === 0) return [];
    const blanks = items.filter((item) => aboardOf(tug, item) === undefined);
    const aboard = sumOf(items, (item) => aboardOf(tug, item) ?? 0);
    const isMet = aboard >= (known(needed) ?? Infinity);
    const field = FIELDS.get(items[0]);
    return [
      {
        items,
        label: row.label ?? field?.label ?? items[0],
        isYesOrNo: field?.kind === 'choice' && needed === 1,
        needed,
        aboard: blanks.length === items.length ? undefined : aboard,
        status: isMet ? 'pass' : isMissing(needed) || blanks.length > 0 ? 'missing' : 'fail',
        waitsFor: isMet
          ? missing()
          : missingFrom(needed, missing(...blanks.map((item) => `tug.outfit.aboard.${item}` as const))),
      },
    ];
  });
}
