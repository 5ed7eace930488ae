import { defineService, type Search, type SolverContext } from '@eigenshield/core';

/** A way for `auto` to solve some kind of problem. */
export interface Route {
  /** Whether it is for this problem. `context.canRun(solver)` often says so. */
  suits(context: SolverContext): boolean;
  /** As a solver's `search`; mostly it runs other solvers. `effort` is `auto`'s option. */
  search(context: SolverContext, options: { readonly effort?: number }): Search<unknown>;
}

/** `auto` takes the first of these that suits the problem. To add one, wrap the service and put yours first. */
export const Routes = defineService<readonly Route[]>('routes');
