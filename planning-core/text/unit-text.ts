/** Units as people write them, after a figure or in the title of a column. */
import {
  HOURS_PER_DAY,
  KN_PER_TONNE,
  KW_PER_METRIC_HP,
  METRES_PER_FOOT,
  METRES_PER_NM,
  MPS_PER_KNOT,
  RADIANS_PER_DEGREE,
  SECONDS_PER_HOUR,
  TONNES_PER_POUND,
} from '../units.ts';
import { withCapitalsParted, wordsOf } from './plain-text.ts';

const KN_PER_LBF = TONNES_PER_POUND * 9.80665;

/** A unit's usual name, its spellings in lower case without marks or spaces, and its size among its kind. */
type Unit = readonly [name: string, spellings: RegExp, size: number];

/** "kn" is a force or a speed, and "t" a force or a mass, so a spelling is looked up only within one kind. */
const KINDS: readonly (readonly Unit[])[] = [
  [
    ['kN', /^(kn|kilonewtons?)$/, 1],
    ['t', /^(t|te|tf|mt|tonnes?f?|metrictons?)$/, KN_PER_TONNE],
    ['kgf', /^(kgf?|kp)$/, KN_PER_TONNE / 1000],
    ['lbf', /^lb[fs]?$/, KN_PER_LBF],
    ['kips', /^(kips?|klbf?)$/, 1000 * KN_PER_LBF],
    ['short tons', /^shorttons?$/, 2000 * KN_PER_LBF],
    ['long tons', /^longtons?$/, 2240 * KN_PER_LBF],
    ['daN', /^dan$/, 0.01],
    ['N', /^(n|newtons?)$/, 0.001],
  ],
  [
    ['t', /^(t|te|mt|tonnes?|metrictons?)$/, 1],
    ['kg', /^(kgs?|kilos?|kilograms?)$/, 0.001],
    ['lb', /^(lbs?|pounds?)$/, TONNES_PER_POUND],
  ],
  [
    ['m', /^(m|mtrs?|met(re|er)s?)$/, 1],
    ['cm', /^(cm|centimet(re|er)s?)$/, 0.01],
    ['mm', /^(mm|millimet(re|er)s?)$/, 0.001],
    ['ft', /^(ft|feet|foot)$/, METRES_PER_FOOT],
    ['in', /^(in|inch(es)?)$/, METRES_PER_FOOT / 12],
  ],
  [
    ['NM', /^(nmi?|nauticalmiles?)$/, METRES_PER_NM],
    ['km', /^km$/, 1000],
  ],
  [
    ['m/s', /^(ms1?|mps|msec|met(re|er)s?(per)?second)$/, 1],
    ['cm/s', /^cms1?$/, 0.01],
    ['kn', /^(kn|kts?|knots?)$/, MPS_PER_KNOT],
    ['km/h', /^(kmh1?|kph|kmhr)$/, 1 / 3.6],
    ['mph', /^mph$/, 0.44704],
  ],
  [
    ['s', /^(s|secs?|seconds?)$/, 1],
    ['min', /^(mins?|minutes?)$/, 60],
    ['ms', /^(ms|msec|milliseconds?)$/, 0.001],
    ['h', /^(h|hrs?|hours?)$/, SECONDS_PER_HOUR],
    ['days', /^days?$/, HOURS_PER_DAY * SECONDS_PER_HOUR],
  ],
  [
    ['°', /^(deg(ree)?s?(t|n|true)?|true)$/, 1],
    ['rad', /^rad(ians?)?$/, 1 / RADIANS_PER_DEGREE],
  ],
  [
    ['kW', /^(kw|kilowatts?)$/, 1],
    ['hp', /^(b?hp|ps|cv|horsepower)$/, KW_PER_METRIC_HP],
  ],
  [
    ['kN·m', /^knm$/, 1],
    ['t·m', /^(t|tf|tonne)m$/, KN_PER_TONNE],
  ],
  [
    ['m²', /^(m2|sqm)$/, 1],
    ['mm²', /^mm2$/, 1e-6],
    ['ft²', /^(ft2|sqft)$/, METRES_PER_FOOT ** 2],
  ],
  [['t/day', /^(t|mt|tonnes?)(per)?d(ay)?$/, 1]],
];

/** Known only to be refused: a ton may be short, long or metric. */
const DOUBTFUL = /^(tons?|st|lt)$/;

const lettersOf = (unit: string): string =>
  wordsOf(unit.replace(/[°º˚]/g, 'deg').replaceAll('%', 'percent')).replaceAll(' ', '');

/** A stored "t" is a mass: forces are stored in kN. */
const kindOf = (storedUnit: string): readonly Unit[] =>
  KINDS.findLast((units) => units.some(([name]) => name === storedUnit)) ?? [];

/** By its letters alone, m/s would pass for ms, and kN/m for kN·m. M/T is a metric ton. */
const isStrayRate = (written: string, storedUnit: string): boolean =>
  /\p{L} ?\/ ?\p{L}/u.test(written) &&
  !/^m\/t$/i.test(written.trim()) &&
  ![storedUnit, ...unitNames(storedUnit)].some((name) => name.includes('/'));

const unitSpelt = (written: string, storedUnit: string): Unit | undefined => {
  if (isStrayRate(written, storedUnit)) return undefined;
  const letters = lettersOf(written);
  return kindOf(storedUnit).find(([, spellings]) => spellings.test(letters));
};

/** The usual name of a written unit, if it is of the same kind as `storedUnit`. */
export const unitName = (written: string, storedUnit: string): string | undefined =>
  unitSpelt(written, storedUnit)?.[0];

export const unitNames = (storedUnit: string): string[] => kindOf(storedUnit).map(([name]) => name);

/** What one of a written unit is in `storedUnit`, if it can be converted. */
export function unitFactor(written: string, storedUnit: string): number | undefined {
  const [from, to] = [unitSpelt(written, storedUnit), unitSpelt(storedUnit, storedUnit)];
  if (from && to) return from[2] / to[2];
  const isSame = lettersOf(written) !== '' && lettersOf(written) === lettersOf(storedUnit);
  return isSame && !isStrayRate(written, storedUnit) ? 1 : undefined;
}

export function isUnit(written: string): boolean {
  const letters = lettersOf(written);
  return DOUBTFUL.test(letters) || KINDS.some((units) => units.some(([, spellings]) => spellings.test(letters)));
}

interface Parting {
  /** As `wordsOf` gives it. */
  name: string;
  unit: string;
  /** Words in brackets are a unit, even one that is not known. A bare last word may be anything: "Length overall". */
  isBracketed: boolean;
}

/** Anything longer is a remark. */
export const LONGEST_TITLE = 120;
const BRACKETS = /[([]([^()[\]]*)[)\]]/g;

/** The ways to part a title into a name and a unit. More words come first, or "kN" would give newtons. */
function partingsOf(title: string): Parting[] {
  if (title.length > LONGEST_TITLE) return [];
  const plain = title.normalize('NFKC');
  const last = [...plain.matchAll(BRACKETS)].at(-1);
  const words = wordsOf(withCapitalsParted(plain.replaceAll('°', ' deg'))).split(' ');
  const bare = [3, 2, 1]
    .filter((count) => count < words.length)
    .map((count) => ({
      name: words.slice(0, -count).join(' ').replace(/ in$/, ''),
      unit: words.slice(-count).join(' '),
      isBracketed: false,
    }));
  if (!last) return bare;
  const unit = (last[1] ?? '').trim().replace(/^[-–]$/, '');
  return [{ name: wordsOf(withCapitalsParted(plain.replace(last[0], ' '))), unit, isBracketed: true }, ...bare];
}

/** The unit of "Mass (kg)", "Length, mm", "Weight in t" or "heightM". Empty where there is none. */
export const unitInTitle = (title: string): string =>
  partingsOf(title).find(({ unit, isBracketed }) => isBracketed || isUnit(unit))?.unit ?? '';

/** What a title names, by `meaningOf` its words, and the unit that it states. */
export function readUnitTitle<Meaning>(
  title: string,
  meaningOf: (words: string) => Meaning | undefined,
  fits: (unit: string, meaning: Meaning) => boolean = isUnit,
): { meaning: Meaning; unit: string } | undefined {
  if (title.length > LONGEST_TITLE) return undefined;
  const whole = meaningOf(wordsOf(title)) ?? meaningOf(wordsOf(withCapitalsParted(title)));
  if (whole !== undefined) return { meaning: whole, unit: '' };
  for (const { name, unit, isBracketed } of partingsOf(title)) {
    const meaning = meaningOf(name);
    if (meaning !== undefined && (isBracketed || fits(unit, meaning))) return { meaning, unit };
  }
  return undefined;
}
