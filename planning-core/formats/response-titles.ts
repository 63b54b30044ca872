import { atPlace, InputError } from '../input-error.ts';
import { waveNumber, type Heading } from '../motions/closed-form.ts';
import type { ResponseRow } from '../plan/motions-schema.ts';
import { quoted } from '../text/number-text.ts';
import { METRES_PER_FOOT, RADIANS_PER_DEGREE } from '../units.ts';

export interface ResponseColumn {
  index: number;
  title: string;
  key: keyof ResponseRow | 'headingDeg';
  /** To the stored unit. */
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

function angleUnit(words: string): ResponseColumn['convert'] {
  const [, top, bottom] = / (deg|rad)\/(m|ft|deg|rad) /.exec(words) ?? [];
  if (!top) throw new InputError('must state its unit: deg/m, deg/ft, rad/m, or deg/deg of wave slope');
  const degrees = top === 'rad' ? 1 / RADIANS_PER_DEGREE : 1;
  if (bottom === 'm' || bottom === 'ft') return (value) => (value * degrees) / (bottom === 'ft' ? METRES_PER_FOOT : 1);
  const perRadian = bottom === 'deg' ? 1 / RADIANS_PER_DEGREE : 1;
  return (value, periodS) => value * degrees * perRadian * waveNumber((2 * Math.PI) / periodS);
}

function periodUnit(words: string): ResponseColumn['convert'] {
  if (/ (period|t) /.test(words)) return same;
  if (/ rad\/s(ec)? /.test(words)) return (ω) => (2 * Math.PI) / ω;
  if (words.includes(' hz ')) return (hertz) => 1 / hertz;
  throw new InputError('must state its unit: rad/s or Hz');
}

type Meaning = Pick<ResponseColumn, 'key' | 'convert'>;

function motionColumn(words: string, motion: 'heave' | 'angle' | 'shift'): Meaning {
  if (/ (acc|vel|real|imag)|\/s/.test(words)) throw new InputError('must be the amplitude or phase of a displacement');
  if (/ (phase|pha|ph|lag|lead) /.test(words))
    return { key: `${motion}PhaseDeg`, convert: words.includes(' rad ') ? (rad) => rad / RADIANS_PER_DEGREE : same };
  if (motion === 'angle') return { key: 'angleDeg', convert: angleUnit(words) };
  const [, top, bottom] = / (\S+)\/(\S+) /.exec(words) ?? [];
  if (top !== bottom) throw new InputError('must be in m/m');
  return { key: `${motion}M`, convert: same };
}

/** What each title means in this heading. Columns of other motions are passed over. */
export function responseColumns(titles: string[], heading: Heading): ResponseColumn[] {
  const motions: Partial<Record<string, 'heave' | 'angle' | 'shift'>> = MOTIONS[heading];
  let named: string | undefined;
  function meaningOf(words: string): Meaning | undefined {
    const own = / (surge|sway|heave|roll|pitch|yaw) /.exec(words)?.[1];
    // A bare "Phase" belongs to the motion before it.
    named = own ?? (/^ (phase|pha|ph) /.test(words) ? named : undefined);
    const motion = motions[named ?? ''];
    if (named) return motion && motionColumn(words, motion);
    if (/ (heading|direction|dir|beta) /.test(words)) return { key: 'headingDeg', convert: same };
    if (/ (enc\w*|[ωwt]e|omega e) /.test(words) || !/ (period|t|freq\w*|omega|ω|w) /.test(words)) return undefined;
    return { key: 'periodS', convert: periodUnit(words) };
  }
  const columns = titles.flatMap((title, index) => {
    const meaning = atPlace(`column ${quoted(title)}`, () => meaningOf(plain(title)));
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
