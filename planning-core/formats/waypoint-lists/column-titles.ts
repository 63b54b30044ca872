/** What a column's title says that it holds, in the languages most met on a bridge. */
import { withCapitalsParted } from '../../text/plain-text.ts';

const TITLES = {
  latitude:
    /(^| )(lat|latitude?|latitudine|breite|breitengrad|bredde|breddegrad|breedte|enlem|lintang|широта|纬度|緯度|φ)( |$)/,
  longitude:
    /(^| )(lon|long|lng|longitude?|longitudine|lange|langengrad|lengde|lengdegrad|længde|lengte|boylam|bujur|долгота|经度|経度|λ)( |$)/,
  minutes: /(^| )(min|mins|minutes?|minuten|minutos)( |$)|^m$/,
  seconds: /(^| )(sec|secs|seconds?|sek|sekunden)( |$)|^s$/,
  name: /^((wp|wpt|waypoint|point|mark) ?)?(name|nom|nome|nombre|navn|namn|naam|nama|название|名称)$/,
  label: /^(wp|wpt|way ?point|point|mark|place|location|label|wegpunkt)$/,
  leg: /^(arriving leg|leg type|rl gc|gc rl|sail|sailing|geometry( type)?)$/,
  speed: /^((leg|plan|planned) )?(speed|spd|sog)( (kn|kt|kts|knots?))?$/,
  stay: /^stay (h|hours|hrs)$/,
  departure: /^(etd|departure|time|date ?time|date ?heure) (utc|gmt)$/,
  schedule: /(^| )(eta|etd|date|time|departure|arrival time|speed|spd|sog|stay)( |$)/,
};

export type TitleKind = keyof typeof TITLES;

/** "WP_Name", "wpName" and "WP name:" come out alike. */
const wordsOf = (title: string): string =>
  withCapitalsParted(title)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replace(/[^\p{L}]+/gu, ' ')
    .trim();

export const isTitled = (title: string | undefined, kind: TitleKind): boolean =>
  TITLES[kind].test(wordsOf(title ?? ''));

/** The S or W of a title such as "Longitude (°W)", where the figures below carry no sign of their own. */
export function hemisphereInTitle(title: string | undefined, letters: 'NS' | 'EW'): string | undefined {
  const words = wordsOf(title ?? '').split(' ');
  const [positive, negative] = letters === 'NS' ? ['north', 'south'] : ['east', 'west'];
  const names = (word: string): boolean => words.includes(word) || words.includes(word.charAt(0));
  return names(negative) && !names(positive) ? letters.charAt(1) : undefined;
}
