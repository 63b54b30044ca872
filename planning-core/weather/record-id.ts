import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import { oncePerObject } from '../remembered.ts';
import { QUANTITIES, type WeatherRecord } from './series.ts';

/** Little-endian, as on every platform that runs a browser or Node. */
export const bytesOf = (samples: Float32Array): Uint8Array =>
  new Uint8Array(samples.buffer, samples.byteOffset, samples.byteLength);

const idOfPoints = oncePerObject((points: WeatherRecord['points']): string => {
  const hash = sha256.create();
  for (const { position, startMs, stepHours, values } of points) {
    for (const quantity of QUANTITIES) {
      const samples = values[quantity];
      if (!samples) continue;
      const heading = [position?.lat, position?.lon, startMs, stepHours, quantity, samples.length];
      hash.update(utf8ToBytes(JSON.stringify(heading))).update(bytesOf(samples));
    }
  }
  return bytesToHex(hash.digest()).slice(0, 20);
});

/** Names a history by its places, times and samples, whatever its source is called. Plans and files keep this name. */
export const recordIdOf = ({ points }: WeatherRecord): string => idOfPoints(points);
