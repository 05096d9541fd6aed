const MISSING = /^(?:|\\N|n\/?a|nan|null|none|nil|[-–—?.]|-?inf(?:inity)?|#[a-z/0]+[!?]?)$/i;

/** Whether a cell is one of the ways to write "no value" among numbers or times. */
export const isMissing = (cell: unknown): boolean => cell == null || (typeof cell === 'string' && MISSING.test(cell));
