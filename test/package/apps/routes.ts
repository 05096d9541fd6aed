// The list that each framework's app binds.
import type { GraphicInit } from 'globe-elements';

export interface Route extends GraphicInit {
  id: string;
  points: [number, number][];
}

export const route = (id: string, lon: number): Route => ({
  id,
  points: [
    [lon, -30],
    [lon, 30],
  ],
});
export const firstRoutes = (): Route[] => [route('west', -20), route('middle', -10)];
