import eastAsianFontUrl from '@expo-google-fonts/noto-sans-sc/400Regular/NotoSansSC_400Regular.ttf?url';
import boldFontUrl from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed-Bold.ttf?url';
import regularFontUrl from 'dejavu-fonts-ttf/ttf/DejaVuSansCondensed.ttf?url';
import type { Atlas } from '../planning-core/atlas.ts';
import { needsEastAsianFont, type Fonts } from '../planning-core/documents/fonts.ts';
import type { Plan } from '../planning-core/plan/plan-schema.ts';
import type { ListedPort } from '../planning-core/route/port-search.ts';
import coastUrl from './atlas/coast.bin?url';
import depthUrl from './atlas/depth.bin?url';
import portsUrl from './atlas/ports.json?url';
import waveZonesUrl from './atlas/wave-zones.csv?url';
import wavesUrl from './atlas/waves.bin?url';
import windUrl from './atlas/wind.bin?url';
import { buildAtlas } from './build-atlas.ts';
import { loadOnce } from './load-once.ts';

async function fetchFile<T>(what: string, url: string, read: (response: Response) => Promise<T>): Promise<T> {
  try {
    const response = await fetch(url);
    if (!response.ok) throw new Error(`status ${response.status}`);
    // Many servers answer for a missing file with the app's own page.
    if (response.headers.get('content-type')?.includes('text/html')) throw new Error('a web page came in its place');
    return await read(response);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new Error(`Could not load ${what} (${cause}). Check that Towplan is still being served, and try again.`, {
      cause: error,
    });
  }
}

const asText = (response: Response): Promise<string> => response.text();
const asBytes = async (response: Response): Promise<Uint8Array> => new Uint8Array(await response.arrayBuffer());

export const fetchAtlas: () => Promise<Atlas> = loadOnce(async () => {
  const [packedCoast, packedDepths, packedWaves, packedWinds, waveZonesCsv] = await Promise.all([
    fetchFile('the coastline', coastUrl, asBytes),
    fetchFile('the depths', depthUrl, asBytes),
    fetchFile('the wave climate', wavesUrl, asBytes),
    fetchFile('the winds', windUrl, asBytes),
    fetchFile('the wave zones', waveZonesUrl, asText),
  ]);
  return buildAtlas({ packedCoast, packedDepths, packedWaves, packedWinds, waveZonesCsv }, async (packed) => {
    const stream = new Blob([packed.slice()]).stream().pipeThrough(new DecompressionStream('deflate'));
    return new Uint8Array(await new Response(stream).arrayBuffer());
  });
});

export const fetchPorts: () => Promise<ListedPort[]> = loadOnce(() =>
  fetchFile('the list of ports', portsUrl, (response) => response.json() as Promise<ListedPort[]>),
);

const fetchUsualFonts = loadOnce(async () => {
  const [regular, bold] = await Promise.all([
    fetchFile('the font for documents', regularFontUrl, asBytes),
    fetchFile('the bold font for documents', boldFontUrl, asBytes),
  ]);
  return { regular, bold };
});

const fetchEastAsianFont = loadOnce(() => fetchFile('the font for Chinese and Japanese', eastAsianFontUrl, asBytes));

export const fetchFonts = async (plan: Plan): Promise<Fonts> => ({
  ...(await fetchUsualFonts()),
  eastAsian: needsEastAsianFont(plan) ? await fetchEastAsianFont() : undefined,
});
