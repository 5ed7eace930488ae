import type { Simulation } from '@eigenshield/epidemics';
import type { GraphResult } from '@eigenshield/results';
import type { StudyResult } from '@eigenshield/study';

/** What `solve`, `compare` or `simulate` gives. */
export type AnyResult = (GraphResult & { readonly kind?: undefined }) | StudyResult | Simulation;
