/** The source of each module that users import. */
export const ENTRY_POINTS = {
  index: 'src/index.ts',
  pure: 'src/pure.ts',
  geometry: 'src/geometry/index.ts',
  orbits: 'src/orbits/index.ts',
  formats: 'src/formats/index.ts',
};
