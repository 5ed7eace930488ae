import { RELATIVE_NOISE, RESOLUTION } from '@eigenshield/common';
import { quantityOf, type Result } from '@eigenshield/core';
import type { RunSettings } from '@eigenshield/results';

/** A tolerance is worth a word once it is more than this share of what it is about. */
const NOTICEABLE = 1e-3;

/** Values are drops from the original λ, so where little of it is left they say less about that. */
export function precisionNotes(
  { objectives, front, target }: Result,
  { lambda: limit, ratio }: RunSettings,
): string[] {
  const drop = objectives.find((objective) => quantityOf(objective) === 'eigen-drop');
  if (!drop?.range) return [];
  const lambda = drop.range[1];
  const isSwampedBy = (error: number, left: number): boolean =>
    left > 0 && error > NOTICEABLE * left;
  const short = (value: number): number => Number(value.toPrecision(2));
  if (target) {
    const error = RESOLUTION * lambda;
    if (!isSwampedBy(error, limit ?? 1 / (ratio ?? Infinity))) return [];
    return [
      `The target is tiny beside the original λ, so it is judged only to within ${short(error)} in λ.`,
    ];
  }
  const tolerance = RELATIVE_NOISE * lambda;
  const isAffected = front.some(
    ({ values, proven }) => proven && isSwampedBy(tolerance, lambda - values[drop.name]),
  );
  if (!isAffected) return [];
  return [
    `The weights span many decades. A proof allows for a difference in λ of ${short(tolerance)} or more, ` +
      `which is not small beside the λ that is left. A target is judged more finely.`,
  ];
}
