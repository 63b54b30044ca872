import { isMissing, missing, missingFrom, need, type Missing } from '../checks/missing.ts';
import { method, override, unverified, type Assumption, type Figure } from '../checks/working.ts';
import type { ResponseRow } from '../plan/motions-schema.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { memory, onDemand } from '../remembered.ts';
import { beamResponse, headResponse, type Heading, type Response } from './closed-form.ts';
import { momentsOf, type MomentsIn, type Quantity } from './moments.ts';
import { rollOf, type Roll } from './roll.ts';
import { FREQUENCIES_RADPS, type Spectrum } from './spectrum.ts';
import { sensesOf, tableResponse, type Origin } from './table-response.ts';

/** One way in which the tow may answer the waves. Where the method cannot tell which is true, the worst governs. */
export type Candidate = { responseAt: (ω: number) => Response } & Record<Quantity, MomentsIn>;

export interface HeadingModel {
  /** The best guess first. */
  candidates: Candidate[];
  table: readonly ResponseRow[] | undefined;
  origin: Origin;
  /** Everything that the candidates depend on. */
  key: string;
  basis: (Figure | Assumption)[];
}

export type ResponseModel = Record<Heading, HeadingModel> & { roll: Roll; speedKnots: number };

export const TABLE_KEYS = { beam: 'beamResponses', head: 'headResponses' } as const;

const CLOSED_FORM = unverified(
  'Heave and pitch are those of a box by Jensen, Mansour and Olsen (2004), taken second-hand, with their zeros filled in and up to 55 % added to pitch and 5 % to heave. Roll is an oscillator driven by the wave slope, and damped by viscosity and by the waves that it makes. Sway and surge follow the water. It is linear theory, in deep water and long-crested seas.',
);
const CLOSED_PHASES = method(
  'Heave is taken in phase with roll and pitch. Sway and surge add to the tilt near and above resonance, and are never counted as relief.',
);
const TABLE_RULES = method(
  'Outside a table, the greater of the closed form and the table’s end row is taken, with that row’s acceleration held in shorter waves. Missing sway or surge comes from the closed form, carried to the table’s origin. Motions with no phase are taken in phase, and phases in whichever sense of the axes is worse, unless the table’s longest waves show the sense.',
);
const HEAD_SPEEDS = method('A head sea is met both at rest and at the highest planned speed, and the worse governs.');
const SPECTRUM_NOTES: Record<Spectrum, Assumption> = {
  'pierson-moskowitz': method('Each sea has a Pierson–Moskowitz spectrum of its Hs and Tz.'),
  jonswap: method('Each sea has a JONSWAP spectrum of its Hs and Tz, with γ = 3.3.'),
};

function candidateOf(responseAt: (ω: number) => Response, spectrum: Spectrum): Candidate {
  const moments = onDemand((): Record<Quantity, MomentsIn> => {
    const responses = FREQUENCIES_RADPS.map(responseAt);
    const of = (quantity: Quantity): MomentsIn => momentsOf(quantity, responses, spectrum);
    return { angle: of('angle'), alongDeck: of('alongDeck'), vertical: of('vertical') };
  });
  const later =
    (quantity: Quantity): MomentsIn =>
    (tzS) =>
      moments()[quantity](tzS);
  return { responseAt, angle: later('angle'), alongDeck: later('alongDeck'), vertical: later('vertical') };
}

const LEAST_LENGTH_OVER_BREADTH = 2.5;

/** Columns and pontoons move like no box, and the closed form misses the resonant pitch of a short, broad hull. */
export function tablesNeeded({ kind, lengthM = NaN, breadthM = NaN }: Plan['tow']): (typeof TABLE_KEYS)[Heading][] {
  if (kind === 'semi-submersible') return [TABLE_KEYS.beam, TABLE_KEYS.head];
  return kind === 'jack-up' || lengthM < LEAST_LENGTH_OVER_BREADTH * breadthM ? [TABLE_KEYS.head] : [];
}

const rememberedCandidates = memory<Candidate[]>(8);
const rememberedNote = memory<Assumption>(4);

export function responseModel(plan: Plan, speedKnots: number): ResponseModel | Missing {
  const { motions, tow } = plan;
  const box = need(tow, 'tow', ['lengthM', 'breadthM', 'draughtM', 'blockCoefficient']);
  if (isMissing(box)) return box;
  const roll = rollOf(plan, box);
  const hasTables = motions.beamResponses ?? motions.headResponses;
  const lacking = missingFrom(
    roll,
    hasTables && need(motions, 'motions', ['originAboveWaterlineM', 'originForwardM']),
    need(motions, 'motions', tablesNeeded(tow)),
    // Tables that have a source or an origin were meant to be there.
    !hasTables &&
      (motions.responseSource ?? motions.originAboveWaterlineM ?? motions.originForwardM) !== undefined &&
      missing('motions.beamResponses'),
  );
  if (isMissing(roll) || lacking.missing.length > 0) return lacking;
  const spectrum = motions.spectrum ?? 'pierson-moskowitz';
  const source = motions.responseSource?.trim() || 'source not stated';
  const ownTables = rememberedNote(TABLE_RULES, source, () =>
    override(`The response tables are the user’s own (${source}).`),
  );

  function modelOf(heading: Heading, closedForms: ((ω: number) => Response)[], inputs: number[]): HeadingModel {
    const table = motions[TABLE_KEYS[heading]];
    const origin = {
      // A roll moves no point on the centreline up or down.
      xM: (table && heading === 'head' ? motions.originForwardM : undefined) ?? 0,
      aboveWaterlineM: (table && motions.originAboveWaterlineM) ?? 0,
    };
    const key = JSON.stringify([heading, spectrum, tow.lengthM, tow.breadthM, tow.draughtM, inputs, origin, table]);
    const candidates = rememberedCandidates(candidateOf, key, () =>
      closedForms
        .flatMap((closed) =>
          table
            ? sensesOf(table).map((senses) => (ω: number) => tableResponse(table, senses, closed(ω), ω, origin))
            : [closed],
        )
        .map((responseAt) => candidateOf(responseAt, spectrum)),
    );
    return {
      candidates,
      table,
      origin,
      key,
      basis: [...(table ? [ownTables, TABLE_RULES] : [CLOSED_FORM, CLOSED_PHASES]), SPECTRUM_NOTES[spectrum]],
    };
  }
  const beam = modelOf(
    'beam',
    roll.oscillators.map((oscillator) => (ω) => beamResponse(box, oscillator, ω)),
    roll.oscillators.flatMap(({ periodS, dampingRatio, stiffnessM3 }) => [periodS, dampingRatio, stiffnessM3]),
  );
  const head = modelOf(
    'head',
    [speedKnots, 0].map((knots) => (ω) => headResponse(box, knots, ω)),
    [speedKnots],
  );
  return {
    beam: beam.table ? beam : { ...beam, basis: [roll.period, roll.damping, ...beam.basis] },
    head: { ...head, basis: [...head.basis, HEAD_SPEEDS] },
    roll,
    speedKnots,
  };
}
