/** The object without its undefined members, so that results compare and serialise plainly. */
export const defined = <const T extends object>(object: T): T =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T;
