import { maxBy } from '../numeric.ts';
import type { Port, PortRole, Route, SHELTER_GRADES } from '../plan/route-schema.ts';
import { oncePerObject } from '../remembered.ts';
import { roughDistanceNm, type Position } from './geodesy.ts';
import { addPort, setPortRole } from './route-edit.ts';

export type Shelter = keyof typeof SHELTER_GRADES;

/** What a plan keeps of a listed port. A figure that is absent is unknown. */
export interface PortPlace extends Position {
  name: string;
  unlocode?: string;
  /** At chart datum. In the World Port Index, most depths are the low end of a band 1.5 m wide. */
  channelDepthM?: number;
  anchorageDepthM?: number;
  shelter?: Shelter;
  /** Where the figures come from, as "World Port Index 7950". */
  source?: string;
}

export interface ListedPort extends PortPlace {
  country: string;
  /** Empty where the port has none. Two terminals may share one. */
  unlocode: string;
  aliases: string[];
}

type SoughtPort = Position & { unlocode?: string; name?: string };

/** One list may mark the town and another the outer terminal. */
const SAME_CODE_WITHIN_NM = 25;
/** A name is weaker evidence than a code. */
const SAME_NAME_WITHIN_NM = 15;
/** The World Port Index lists neighbouring harbours among a port's other names, and their depths differ. */
const SAME_ALIAS_WITHIN_NM = 5;

const FIGURE_NAMES = { channelDepthM: 'channel', anchorageDepthM: 'anchorage', shelter: 'shelter' } as const;
const FIGURES = Object.keys(FIGURE_NAMES) as (keyof typeof FIGURE_NAMES)[];
/** As the plan's schema allows. */
const LONGEST_TEXT = 300;

/** Letters that Unicode does not split into a base and an accent. */
const PLAIN_LETTERS: Record<string, string> = { ø: 'o', ł: 'l', đ: 'd', ı: 'i', æ: 'ae', ß: 'ss' };

function folded(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[øłđıæß]/g, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(/\b(saint|sankt)\b/g, 'st')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** "Port of Mumbai (Bombay)" is known as Mumbai and as Bombay. */
const bareNames = (name: string): string[] =>
  name
    .split(/[()]/)
    .map((part) => folded(part.replace(/^(port|porto|puerto)( of| de| di)? | (port|harbou?r|ko)$/gi, '')))
    .filter((part) => part !== '');

/** Kept, since every keystroke searches some thousands of ports. */
const searchKeys = oncePerObject((port: ListedPort): { names: string[]; code: string } => ({
  names: [port.name, ...port.aliases].map(folded),
  code: folded(port.unlocode),
}));

/** Ports by name or UN/LOCODE, whatever the case, accents or spacing; the closest matches come first. */
export function searchPorts(ports: readonly ListedPort[], query: string, most = 8): ListedPort[] {
  const wanted = folded(query);
  if (wanted.length < 2) return [];
  const rankOf = (port: ListedPort): number => {
    const { names, code } = searchKeys(port);
    const matches = [
      code === wanted || names.includes(wanted),
      names.some((name) => name.startsWith(wanted)),
      names.some((name) => name.includes(wanted)),
      code.startsWith(wanted),
    ];
    return matches.indexOf(true);
  };
  return ports
    .map((port) => ({ port, rank: rankOf(port) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank || a.port.name.localeCompare(b.port.name, 'en'))
    .slice(0, most)
    .map(({ port }) => port);
}

/** The entry for a port: one that is nearby and has its code or its name. Both count for more than one, then nearness. */
export function matchingListedPort(ports: readonly ListedPort[], sought: SoughtPort): ListedPort | undefined {
  const code = folded(sought.unlocode ?? '');
  const names = bareNames(sought.name ?? '');
  const matches = ports
    .filter(({ lat }) => Math.abs(lat - sought.lat) * 60 <= SAME_CODE_WITHIN_NM)
    .flatMap((port) => {
      const distanceNm = roughDistanceNm(port, sought);
      if (distanceNm > SAME_CODE_WITHIN_NM) return [];
      const hasCode = code !== '' && folded(port.unlocode) === code;
      const known = distanceNm <= SAME_ALIAS_WITHIN_NM ? [port.name, ...port.aliases] : [port.name];
      const hasName = known.flatMap(bareNames).some((name) => names.includes(name));
      if (!hasCode && !(hasName && distanceNm <= SAME_NAME_WITHIN_NM)) return [];
      return [{ port, score: Number(hasCode) + Number(hasName) - distanceNm / (2 * SAME_CODE_WITHIN_NM) }];
    });
  return maxBy(matches, ({ score }) => score)?.port;
}

/** Each port once. An entry of `index` replaces the built-in one, and can still be found by that one's name and code. */
export function mergePortLists(builtIn: readonly ListedPort[], index: readonly ListedPort[]): ListedPort[] {
  const merged = new Map(index.map((entry) => [entry, entry]));
  for (const port of builtIn) {
    const entry = matchingListedPort(index, port);
    const held = entry && merged.get(entry);
    if (!entry || !held) merged.set(port, port);
    else {
      const unlocode = held.unlocode || port.unlocode;
      const others = new Set([...held.aliases, port.name, ...port.aliases, port.unlocode]);
      const aliases = [...others].filter((alias) => alias !== held.name && alias !== unlocode);
      merged.set(entry, { ...held, unlocode, aliases });
    }
  }
  return [...merged.values()];
}

/** What `addPort` stores. It has no key for what is unknown, so that ports without a code are not taken for one. */
export function placeOfListedPort(listed: ListedPort): PortPlace {
  const { name, unlocode, lat, lon, channelDepthM, anchorageDepthM, shelter, source } = listed;
  return {
    name: name.slice(0, LONGEST_TEXT),
    ...(unlocode && { unlocode }),
    lat,
    lon,
    ...(channelDepthM && { channelDepthM }),
    ...(anchorageDepthM && { anchorageDepthM }),
    ...(shelter && { shelter }),
    ...(source && { source }),
  };
}

/** The port with its blank depths and shelter taken from its entry, or the very same object where there is nothing to take. */
export function withBlanksFilled(port: Port, ports: readonly ListedPort[]): Port {
  const listed = matchingListedPort(ports, port);
  const blanks = FIGURES.filter((figure) => port[figure] === undefined && listed?.[figure] !== undefined);
  if (!listed?.source || blanks.length === 0) return port;
  // The list is not credited with figures that the user typed.
  const isMixed = FIGURES.some((figure) => port[figure] !== undefined);
  const credit = isMixed
    ? `${listed.source} (${blanks.map((blank) => FIGURE_NAMES[blank]).join(', ')})`
    : listed.source;
  const sources = port.source?.split('; ').includes(listed.source) ? [port.source] : [port.source, credit];
  return {
    ...port,
    ...Object.fromEntries(blanks.map((blank) => [blank, listed[blank]])),
    source: sources.filter(Boolean).join('; ').slice(0, LONGEST_TEXT),
  };
}

/** Adds `listed`, which is one of `ports`, in a role. Where the plan has it already, it gains the role and fills its blanks. */
export function addListedPort(route: Route, ports: readonly ListedPort[], listed: ListedPort, role: PortRole): Route {
  const held = route.ports.find((port) => matchingListedPort(ports, port) === listed);
  if (held) {
    const filled = route.ports.map((port) => (port === held ? withBlanksFilled(port, ports) : port));
    return setPortRole({ ...route, ports: filled }, held.id, role, true);
  }
  // Two terminals may share a code, and `addPort` would take the second for the first.
  const isCodeTaken = route.ports.some(({ unlocode }) => unlocode === listed.unlocode);
  return addPort(route, placeOfListedPort(isCodeTaken ? { ...listed, unlocode: '' } : listed), role);
}
