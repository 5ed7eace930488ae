import { mustBeRun } from '@eigenshield/core';
import { type Intervention, isWholeNodes } from '@eigenshield/graphs';
import type { EigenSolver } from '../eigen-solver.js';
import type { RadiusKernel } from '../spectral-radius.js';
import { DirectedKernel } from './directed-kernel.js';
import { SymmetricKernel } from './symmetric-kernel.js';
import { wholeNodeKernel } from './whole-node-kernel.js';

/** The quickest kernel that the intervention allows. */
export function openKernel(eigen: EigenSolver, intervention: Intervention): RadiusKernel {
  const kernel: RadiusKernel = isWholeNodes(intervention)
    ? wholeNodeKernel(eigen, intervention.graph)
    : new (intervention.graph.directed ? DirectedKernel : SymmetricKernel)(intervention);
  return {
    value: (plan) => mustBeRun('kernel.value', kernel.value(plan)),
    sensitivity: (plan) => mustBeRun('kernel.sensitivity', kernel.sensitivity(plan)),
    estimate: (plan, options) => mustBeRun('kernel.estimate', kernel.estimate(plan, options)),
  };
}
