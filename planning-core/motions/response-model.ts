import { isMissing, missing, missingFrom, need, type Missing } from '../checks/missing.ts';
import { method, override, unverified, type Assumption, type Figure } from '../checks/working.ts';
import type { ResponseRow } from '../plan/motions-schema.ts';
import type { Plan } from '../plan/plan-schema.ts';
import { memory } from '../remembered.ts';
import { beamResponse, headResponse, type Heading, type Response } from './closed-form.ts';
import { momentsOf, type MomentsIn, type Quantity } from './moments.ts';
import { rollOf, type Roll } from './roll.ts';
import { FREQUENCIES_RADPS, type Spectrum } from './spectrum.ts';
import { tableResponse } from './table-response.ts';

/** One way in which the tow may answer the waves. Where the method cannot tell which is true, the worst governs. */
export type Candidate = { responses: Response[] } & Record<Quantity, MomentsIn>;

export interface HeadingModel {
  /** The best guess first. */
  candidates: Candidate[];
  table: readonly ResponseRow[] | undefined;
  /** The point that the responses are those of. */
  origin: { xM: number; aboveWaterlineM: number };
  basis: (Figure | Assumption)[];
}

export type ResponseModel = Record<Heading, HeadingModel> & { roll: Roll; speedKnots: number };

export const TABLE_KEYS = { beam: 'beamResponses', head: 'headResponses' } as const;

const CLOSED_FORM = unverified(
  'Heave and pitch are those of a box by Jensen, Mansour and Olsen (2004), taken second-hand, with their zeros filled in. Roll is a damped oscillator driven by the wave slope. Sway and surge follow the water. It is linear theory, in deep water and long-crested seas.',
);
const CLOSED_PHASES = method(
  'Heave is taken in phase with roll and pitch. Sway and surge add to the tilt near and above resonance, and are never counted as relief.',
);
const TABLE_RULES = method(
  'Outside a table, the greater of the closed form and the table’s end row is taken, with that row’s acceleration held in shorter waves. Missing sway or surge comes from the closed form. Motions with no phase are taken in phase, and phases in whichever sense of the axes is worse.',
);
const HEAD_SPEEDS = method('A head sea is met both at rest and at the highest planned speed, and the worse governs.');
const SPECTRUM_NOTES: Record<Spectrum, Assumption> = {
  'pierson-moskowitz': method('Each sea has a Pierson–Moskowitz spectrum of its Hs and Tz.'),
  jonswap: method('Each sea has a JONSWAP spectrum of its Hs and Tz, with γ = 3.3.'),
};

function candidateOf(responseAt: (ω: number) => Response, spectrum: Spectrum): Candidate {
  const responses = FREQUENCIES_RADPS.map(responseAt);
  const of = (quantity: Quantity): MomentsIn => momentsOf(quantity, responses, spectrum);
  return { responses, angle: of('angle'), alongDeck: of('alongDeck'), vertical: of('vertical') };
}

const rememberedCandidates = memory<Candidate[]>(8);
const rememberedNote = memory<Assumption>(4);

export function responseModel(plan: Plan, speedKnots: number): ResponseModel | Missing {
  const { motions, tow } = plan;
  const box = need(tow, 'tow', ['lengthM', 'breadthM', 'draughtM']);
  if (isMissing(box)) return box;
  const roll = rollOf(plan, box);
  const hasTables = motions.beamResponses ?? motions.headResponses;
  const lacking = missingFrom(
    roll,
    hasTables && need(motions, 'motions', ['originAboveWaterlineM', 'originForwardM']),
    // Columns and pontoons move like no box, and tables that have a source or an origin were meant to be there.
    tow.kind === 'semi-submersible' && need(motions, 'motions', ['beamResponses', 'headResponses']),
    !hasTables &&
      (motions.responseSource ?? motions.originAboveWaterlineM ?? motions.originForwardM) !== undefined &&
      missing('motions.beamResponses'),
  );
  if (isMissing(roll) || lacking.missing.length > 0) return lacking;
  const spectrum = motions.spectrum ?? 'pierson-moskowitz';
  const dampingRatio = roll.damping.value / 100;
  const source = motions.responseSource?.trim() || 'source not stated';
  const ownTables = rememberedNote(TABLE_RULES, source, () =>
    override(`The response tables are the user’s own (${source}).`),
  );

  function modelOf(heading: Heading, closedForms: ((ω: number) => Response)[], inputs: number[]): HeadingModel {
    const table = motions[TABLE_KEYS[heading]];
    const key = [heading, spectrum, tow.lengthM, tow.breadthM, tow.draughtM, ...inputs].join();
    const candidates = rememberedCandidates(table ?? CLOSED_FORM, key, () =>
      closedForms.flatMap((closed) => {
        if (!table) return [candidateOf(closed, spectrum)];
        const hasPhases = table.some(({ anglePhaseDeg }) => anglePhaseDeg !== undefined);
        return (hasPhases ? ([1, -1] as const) : ([1] as const)).map((sense) =>
          candidateOf((ω) => tableResponse(table, sense, closed(ω), ω), spectrum),
        );
      }),
    );
    return {
      candidates,
      table,
      origin: {
        xM: (table && motions.originForwardM) ?? 0,
        aboveWaterlineM: (table && motions.originAboveWaterlineM) ?? 0,
      },
      basis: [...(table ? [ownTables, TABLE_RULES] : [CLOSED_FORM, CLOSED_PHASES]), SPECTRUM_NOTES[spectrum]],
    };
  }
  const beam = modelOf(
    'beam',
    roll.periodsS.map((periodS) => (ω) => beamResponse(box, { periodS, dampingRatio }, ω)),
    [dampingRatio, ...roll.periodsS],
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
