import { greatestRemainder } from '@eigenshield/common';
import { InputError } from '../errors.js';
import { soleBenefit } from './objective.js';
import type { ObjectiveInfo, Problem, Target } from './problem.js';
import type { Question } from './question.js';

export function targetQuestion(target: Target, objectives: readonly ObjectiveInfo[]): Question {
  const { name, sense, tolerance, range } = objectives[soleBenefit(objectives)!];
  const sign = sense === 'max' ? 1 : -1;
  if ('value' in target) return { kind: 'target', value: target.value - sign * tolerance };
  if (!range) {
    throw new InputError(`The objective "${name}" has no range, so give its target as a value.`);
  }
  const best = range[sense === 'max' ? 1 : 0];
  const scale = Math.max(Math.abs(range[0]), Math.abs(range[1]));
  const allowed = greatestRemainder(target.remaining, scale, target.isStrict);
  return { kind: 'target', value: best - sign * allowed };
}

/** Whether a plan with these values meets the problem's target. False where it has none. */
export function meetsTarget(
  { question, objectives }: Pick<Problem, 'question' | 'objectives'>,
  values: readonly number[],
): boolean {
  if (question.kind !== 'target') return false;
  const benefit = soleBenefit(objectives)!;
  return objectives[benefit].sense === 'max'
    ? values[benefit] >= question.value
    : values[benefit] <= question.value;
}
