// Some types are made by a run and only read by its plugins, so they may gain required members.
// Each such member is listed here. Every other type must stay assignable in both directions.
import type * as Today from 'eigenshield';

declare module './ad8bb4c/api.js' {
  interface SearchSpace extends Pick<
    Today.SearchSpace,
    'question' | 'constraints' | 'allows' | 'canAddTo'
  > {}
  interface ObjectiveContext<S> extends Pick<Today.ObjectiveContext<S>, 'signal'> {}
  interface SolverContext<S> extends Pick<Today.SolverContext<S>, 'canRun' | 'gains' | 'track'> {}
  interface Optimiser extends Pick<Today.Optimiser, 'evaluateEach'> {}
  interface Study extends Pick<Today.Study, 'events$'> {}
}

declare module './6055dc3/api.js' {
  interface SolverContext<S> extends Pick<Today.SolverContext<S>, 'gains' | 'track'> {}
}
