import L from 'leaflet';
import { clamp } from '../../planning-core/numeric.ts';
import type { Position } from '../../planning-core/route/geodesy.ts';
import { sinDeg } from '../../planning-core/units.ts';

export const TILE = 256;
/** Where Mercator's square ends. */
const EDGE_LAT = 85.0511287798;

/** From the world's square to a tile's pixels. */
export interface TileView {
  scale: number;
  left: number;
  top: number;
}

/** Leaflet's own projection, without the objects that it makes for each of the coast's 400,000 points. */
export const worldX = (lon: number): number => 0.5 + lon / 360;
export const worldY = (lat: number): number =>
  0.5 - Math.atanh(sinDeg(clamp(lat, -EDGE_LAT, EDGE_LAT))) / (2 * Math.PI);
export const onWorld = ({ lat, lon }: Position): L.Point => L.point(worldX(lon), worldY(lat));
