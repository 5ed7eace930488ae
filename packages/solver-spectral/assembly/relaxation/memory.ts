// The relaxation's data. src/exact/nodes/relaxation-memory.ts sets the addresses, and docs/exact.md has the symbols.
// What an edge needs of a node lies in one record, and so in one line of the cache.
/* oxlint-disable prefer-const */
import { Bytes, Integers, Numbers } from '../../../spectral/assembly/cells';

@unmanaged
export class Node {
  x: f64;
  load: f64;
  /** The fractional primal s = 1 − r, which is 1 for a kept node. */
  primal: f64;
  /** The penalty parameter ρ = 1 / cost; and the same where s < 1, with 0 elsewhere. */
  rho: f64;
  activeRho: f64;
  /** Its edges' terms in the gradient in x, in ∂load/∂x and in the curvature. */
  gradient: f64;
  loadSlope: f64;
  curvature: f64;
}

/** What a node remembers of earlier iterations. */
@unmanaged
export class History {
  /** The proximal centre s̄. */
  primalCentre: f32;
  /** The last step in x, as a share of x. */
  velocity: f32;
}

/** What the cuts put on an edge. Without cuts it is never touched. */
@unmanaged
export class Share {
  /** The sum of the q of its cuts. */
  q: f64;
  /** The multiplier μ of ℓ ≥ 0, and its proximal centre μ̄. */
  mu: f32;
  muCentre: f32;
}

/** As in src/exact/status.ts. */
export const OPEN = 0;
export const KEPT = 1;
export const REMOVED = 2;

export let status = changetype<Bytes>(0);
export let costs = changetype<Numbers>(0);
export let nodes: usize = 0;
export let histories: usize = 0;
/** Two nodes for each edge. */
export let ends = changetype<Integers>(0);
export let weights = changetype<Numbers>(0);
export let thetas: usize = 0;
export let shares: usize = 0;
/** See src/exact/nodes/cuts/cuts.ts. */
export let starts = changetype<Integers>(0);
export let members = changetype<Integers>(0);
export let slopes = changetype<Numbers>(0);
export let offsets = changetype<Numbers>(0);
export let multipliers = changetype<Numbers>(0);
/** What the decisions so far leave; see residual.ts. */
export let liveNodes = changetype<Integers>(0);
export let liveEdges = changetype<Integers>(0);
export let liveCuts = changetype<Integers>(0);

export function nodeAt(node: i32): Node {
  return changetype<Node>(nodes + offsetof<Node>() * node);
}

export function historyOf(node: i32): History {
  return changetype<History>(histories + offsetof<History>() * node);
}

export function shareOf(edge: i32): Share {
  return changetype<Share>(shares + offsetof<Share>() * edge);
}

export function weightOf(edge: i32): f64 {
  return changetype<usize>(weights) === 0 ? 1 : weights[edge];
}

export function thetaOf(edge: i32): f64 {
  return load<f32>(thetas + 4 * edge);
}

export function setTheta(edge: i32, theta: f64): void {
  store<f32>(thetas + 4 * edge, f32(theta));
}
