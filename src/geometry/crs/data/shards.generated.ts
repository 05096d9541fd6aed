// Made by scripts/crs/generate.mjs. EPSG Dataset © IOGP; Esri definitions, Apache-2.0; PROJ, MIT.
import { lazy } from '../../../core/lazy.js';

type Shard = () => Promise<{ default: string }>;

export const systemShards: [firstCode: number, load: Shard][] = [
  [2000, lazy('spatial references', () => import('./systems-00.generated.js'))],
  [2401, lazy('spatial references', () => import('./systems-01.generated.js'))],
  [2801, lazy('spatial references', () => import('./systems-02.generated.js'))],
  [3202, lazy('spatial references', () => import('./systems-03.generated.js'))],
  [3602, lazy('spatial references', () => import('./systems-04.generated.js'))],
  [4139, lazy('spatial references', () => import('./systems-05.generated.js'))],
  [4581, lazy('spatial references', () => import('./systems-06.generated.js'))],
  [5115, lazy('spatial references', () => import('./systems-07.generated.js'))],
  [6065, lazy('spatial references', () => import('./systems-08.generated.js'))],
  [6590, lazy('spatial references', () => import('./systems-09.generated.js'))],
  [7336, lazy('spatial references', () => import('./systems-10.generated.js'))],
  [8122, lazy('spatial references', () => import('./systems-11.generated.js'))],
  [8972, lazy('spatial references', () => import('./systems-12.generated.js'))],
  [9988, lazy('spatial references', () => import('./systems-13.generated.js'))],
  [20936, lazy('spatial references', () => import('./systems-14.generated.js'))],
  [22816, lazy('spatial references', () => import('./systems-15.generated.js'))],
  [26949, lazy('spatial references', () => import('./systems-16.generated.js'))],
  [31997, lazy('spatial references', () => import('./systems-17.generated.js'))],
  [32602, lazy('spatial references', () => import('./systems-18.generated.js'))],
  [102099, lazy('spatial references', () => import('./systems-19.generated.js'))],
  [102502, lazy('spatial references', () => import('./systems-20.generated.js'))],
  [102902, lazy('spatial references', () => import('./systems-21.generated.js'))],
  [103302, lazy('spatial references', () => import('./systems-22.generated.js'))],
  [103702, lazy('spatial references', () => import('./systems-23.generated.js'))],
  [104700, lazy('spatial references', () => import('./systems-24.generated.js'))],
  [112222, lazy('spatial references', () => import('./systems-25.generated.js'))],
];

export const identityShards: Shard[] = [
  lazy('spatial references', () => import('./identities-0.generated.js')),
  lazy('spatial references', () => import('./identities-1.generated.js')),
  lazy('spatial references', () => import('./identities-2.generated.js')),
  lazy('spatial references', () => import('./identities-3.generated.js')),
];
