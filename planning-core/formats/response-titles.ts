import { atPlace, InputError } from '../input-error.ts';
import { waveNumber, type Heading } from '../motions/closed-form.ts';
import type { ResponseRow } from '../plan/motions-schema.ts';
import { quoted } from '../text/number-text.ts';
import { isUnit, unitFactor, unitInTitle, unitName } from '../text/unit-text.ts';
import { RADIANS_PER_DEGREE } from '../units.ts';

export interface ResponseColumn {
  index: number;
  title: string;
  key: keyof ResponseRow | 'headingDeg';
  /** What a bare figure is in. */
  unit: string;
  /** From `unit` to the stored one. */
  convert: (value: number, periodS: number) => number;
}

const MOTIONS = {
  beam: { heave: 'heave', roll: 'angle', sway: 'shift' },
  head: { heave: 'heave', pitch: 'angle', surge: 'shift' },
} as const;

const same = (value: number): number => value;

/** "Roll_RAO [°/m]" becomes " roll rao deg/m ". */
const plain = (title: string): string =>
  ` ${title
    .replace(/(\p{Ll})(\p{Lu}\p{Ll})/gu, '$1 $2')
    .toLowerCase()
    .replace(/°|degrees?/g, 'deg')
    .replace(/radians?/g, 'rad')
    .replace(/met(re|er)s?/g, 'm')
    .replace(/[^\p{L}\d/]+/gu, ' ')
    .replace(/ ?\/ ?| per /g, '/')} `;

type Reading = Pick<ResponseColumn, 'unit' | 'convert'>;
type Meaning = Reading & Pick<ResponseColumn, 'key'>;

const DEGREES: Reading = { unit: '°', convert: same };

/** The two halves of a unit such as deg/m. A title may hold other slashes, as in "φ/ζ" or "w/o". */
function ratioIn(words: string): [top: string, bottom: string] {
  const ratios = Array.from(words.matchAll(/ ([^ /]+)\/(\S+)(?= )/g), ([, top = '', bottom = '']): [string, string] => [
    top,
    bottom,
  ]);
  return ratios.findLast((halves) => halves.every(isUnit)) ?? ratios[0] ?? ['', ''];
}

function angleUnit(words: string): Reading {
  const [top, bottom] = ratioIn(words);
  const unit = `${top}/${bottom}`;
  const [degrees, metres, radians] = [unitFactor(top, '°'), unitFactor(bottom, 'm'), unitFactor(bottom, 'rad')];
  if (degrees && metres) return { unit, convert: (value) => (value * degrees) / metres };
  if (degrees && radians)
    return { unit, convert: (value, periodS) => ((value * degrees) / radians) * waveNumber((2 * Math.PI) / periodS) };
  throw new InputError('must state its unit: deg/m, deg/ft, rad/m, or deg/deg of wave slope');
}

function shiftUnit(words: string): Reading {
  const [top, bottom] = ratioIn(words);
  const factor = top === bottom ? 1 : (unitFactor(top, 'm') ?? NaN) / (unitFactor(bottom, 'm') ?? NaN);
  if (Number.isNaN(factor)) throw new InputError('must be a length per length of wave, such as m/m');
  return { unit: top ? `${top}/${bottom}` : 'm/m', convert: (value) => value * factor };
}

function periodUnit(words: string, title: string): Reading {
  if (/ (period|t) /.test(words)) {
    // In "T/H" the last letter is a symbol, and no hour.
    const stated = /\/\s*h\s*$/i.test(title) ? 's' : unitInTitle(title);
    const seconds = unitFactor(stated, 's') ?? 1;
    return { unit: unitName(stated, 's') ?? 's', convert: (value) => value * seconds };
  }
  if (/ rad\/s(ec)? /.test(words)) return { unit: 'rad/s', convert: (ω) => (2 * Math.PI) / ω };
  if (words.includes(' hz ')) return { unit: 'Hz', convert: (hertz) => 1 / hertz };
  throw new InputError('must state its unit: rad/s or Hz');
}

function motionColumn(words: string, motion: 'heave' | 'angle' | 'shift'): Meaning {
  if (/ (acc|vel|real|imag)|\/s/.test(words)) throw new InputError('must be the amplitude or phase of a displacement');
  if (/ (phase|pha|ph|lag|lead) /.test(words)) {
    const inRadians: Reading = { unit: 'rad', convert: (rad) => rad / RADIANS_PER_DEGREE };
    return { key: `${motion}PhaseDeg`, ...(words.includes(' rad ') ? inRadians : DEGREES) };
  }
  return motion === 'angle' ? { key: 'angleDeg', ...angleUnit(words) } : { key: `${motion}M`, ...shiftUnit(words) };
}

/** What each title means in this heading. Columns of other motions are passed over. */
export function responseColumns(titles: string[], heading: Heading): ResponseColumn[] {
  const motions: Partial<Record<string, 'heave' | 'angle' | 'shift'>> = MOTIONS[heading];
  let named: string | undefined;
  function meaningOf(title: string): Meaning | undefined {
    const words = plain(title);
    const own = / (surge|sway|heave|roll|pitch|yaw) /.exec(words)?.[1];
    // A bare "Phase" belongs to the motion before it.
    named = own ?? (/^ (phase|pha|ph) /.test(words) ? named : undefined);
    const motion = motions[named ?? ''];
    if (named) return motion && motionColumn(words, motion);
    if (/ (heading|direction|dir|beta) /.test(words)) return { key: 'headingDeg', ...DEGREES };
    if (/ (enc\w*|[ωwt]e|omega e) /.test(words) || !/ (period|t|freq\w*|omega|ω|w) /.test(words)) return undefined;
    return { key: 'periodS', ...periodUnit(words, title) };
  }
  const columns = titles.flatMap((title, index) => {
    const meaning = atPlace(`column ${quoted(title)}`, () => meaningOf(title));
    return meaning ? [{ index, title, ...meaning }] : [];
  });
  const [, angleName] = Object.keys(motions);
  for (const [key, name] of [
    ['periodS', 'the wave’s own period or frequency (not that of encounter)'],
    ['heaveM', 'heave'],
    ['angleDeg', angleName],
  ]) {
    if (!columns.some((column) => column.key === key)) throw new InputError(`no column is titled as ${name}`);
  }
  // A period beside its frequency says the same thing twice.
  return columns.filter((column) => {
    const first = columns.find(({ key }) => key === column.key);
    if (first && first !== column && column.key !== 'periodS')
      throw new InputError(`columns ${quoted(first.title)} and ${quoted(column.title)} give the same thing: keep one`);
    return first === column;
  });
}
