import type { z } from 'zod';
import { blame } from '../errors.js';
import type { Configured } from '../plugins/catalogue.js';
import { type Definition, defineComponent, type Factory } from '../plugins/component.js';
import type { Needs, Services } from '../plugins/service.js';
import type { NoOptions } from '../plugins/spec.js';
import type { Problem } from '../problem/problem.js';
import type { Random } from '../random.js';
import { isWork, type Work } from '../work.js';

/** The name of a family of swappable solver parts, such as `mutation`, with the type they share. */
export type OperatorKind<T> = string & { readonly type?: T };

export interface OperatorContext<S> {
  readonly problem: Problem;
  /** The stream of the solver that uses the operator. */
  readonly random: Random;
  readonly services: S;
}

export interface OperatorDefinition<
  T,
  O extends z.ZodType = z.ZodType,
  N extends Needs = Needs,
> extends Definition<O, N> {
  create(context: OperatorContext<Services<N>>, options: z.output<O>): T | Work<T>;
}

export function defineOperator<T, O extends z.ZodType = NoOptions, N extends Needs = {}>(
  kind: OperatorKind<T>,
  definition: OperatorDefinition<NoInfer<T>, O, N>,
): Factory<z.input<O>> {
  return defineComponent(kind, definition);
}

/** Makes an operator for a solver. If it throws, the error names it rather than that solver. */
export function* createOperator<T>(
  { definition, services, options, title }: Configured<Definition>,
  problem: Problem,
  random: Random,
): Work<T> {
  let operator: T;
  try {
    const context = { problem, random, services };
    const created = (definition as OperatorDefinition<T>).create(context, options);
    operator = isWork(created) ? yield* created : created;
  } catch (error) {
    throw blame(title, error);
  }
  if (typeof operator !== 'function') return operator;
  return ((...parameters: unknown[]): unknown => {
    try {
      return operator(...parameters);
    } catch (error) {
      throw blame(title, error);
    }
  }) as T;
}
