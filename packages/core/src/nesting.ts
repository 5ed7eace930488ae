/** Levels of objects and lists in a solver's options. A pipeline within another takes three. */
export const MAX_OPTION_DEPTH = 900;

/** Levels in a stored file: room for the deepest options, with the result that records them. */
export const MAX_FILE_DEPTH = 1000;

/** Whether data nests deeper than this, so that recursing through it could overflow the stack. */
export function nestsDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return false;
  if (levels === 0) return true;
  const members: unknown[] = Array.isArray(value) ? value : Object.values(value);
  return members.some((member) => nestsDeeperThan(member, levels - 1));
}
