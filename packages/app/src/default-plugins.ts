import type { Plugin } from '@eigenshield/core';
import { epidemicsPlugin } from '@eigenshield/epidemics';
import { quota } from '@eigenshield/graphs';
import { simulator } from '@eigenshield/simulator';
import { gaPlugin } from '@eigenshield/solver-ga';
import { hybridPlugin } from '@eigenshield/solver-hybrid';
import { netShieldPlugin } from '@eigenshield/solver-netshield';
import { qpPlugin } from '@eigenshield/solver-qp';
import { spectralSolverPlugin } from '@eigenshield/solver-spectral';
import { spectralPlugin } from '@eigenshield/spectral';

export const defaultPlugins: Plugin = [
  spectralPlugin,
  epidemicsPlugin,
  simulator,
  quota,
  hybridPlugin,
  spectralSolverPlugin,
  netShieldPlugin,
  qpPlugin,
  gaPlugin,
];
