import type { Plan, Work } from '@eigenshield/core';
import { Meter } from '../refine/meter.js';
import { Brancher } from './branching.js';
import { Decisions } from './decisions.js';
import type { Instance } from './instance.js';
import type { Mesh } from './mesh.js';
import { Relaxation } from './relaxation.js';
import { Residue } from './residue.js';

/** A tree starts with a long run of sweeps, which counts as the search nodes that it is worth. */
const ROOT_SWEEPS = 96;
const ROOT_AS_NODES = 16;

const MOST_SWEEPS = 12;
const SWEEPS_PER_CHECK = 4;
const NODES_BETWEEN_TIGHTENINGS = 24;

/** The memory for warm starts, in numbers. Deeper branches go on from wherever the last one ended. */
const MOST_SAVED = 2 ** 22;

/** What is to be proven: that no plan with a price up to `cap` leaves a λ under `threshold`. */
interface Claim {
  readonly cap: number;
  threshold: number;
  /** The greatest λ under the threshold that a plan could leave. */
  level: number;
  /** What the latest bound leaves of the cap. */
  gap: number;
}

/** A node that has been removed on trial, and what it takes to try keeping it instead. */
interface Branch {
  readonly node: number;
  readonly decided: number;
  readonly claims: readonly Claim[];
}

/** Depth-first branch and bound. Neighbouring points of a front share one tree. */
export class TreeSearch {
  /** Search nodes visited, over all calls. */
  nodes = 0;
  private readonly meter = new Meter();
  private readonly decisions: Decisions;
  private readonly residue: Residue;
  private readonly relaxation: Relaxation;
  private readonly brancher: Brancher;
  private readonly saved: Float64Array[] = [];
  /** The claims that could still fail below the current search node, the least safe first. */
  private claims: Claim[] = [];
  private allClaims: Claim[] = [];
  private nextTightening = 0;

  constructor(
    private readonly instance: Instance,
    mesh: Mesh,
  ) {
    this.decisions = new Decisions(instance);
    const { status } = this.decisions;
    this.residue = new Residue(mesh, status);
    this.relaxation = new Relaxation(instance, this.residue);
    this.brancher = new Brancher(instance, status);
  }

  /**
   * Looks for a plan within any of the caps that leaves a λ under that cap's threshold. It yields
   * each plan that the bounds cannot rule out, and nothing as a pause. It returns whether it came
   * to the end before `nodes` reached the limit.
   */
  *search(
    caps: readonly number[],
    thresholds: readonly number[],
    limit: number,
  ): Generator<Plan | undefined, boolean> {
    const { decisions } = this;
    const branches: Branch[] = [];
    if (this.nodes + ROOT_AS_NODES >= limit) return false;
    this.nodes += ROOT_AS_NODES;
    let isAlive = yield* this.start(caps, thresholds);
    for (;;) {
      if (isAlive) {
        if (this.nodes >= limit) return false;
        this.nodes++;
        isAlive = this.followClaims() && this.removeForced() && (yield* this.bound()) && this.fix();
      }
      if (isAlive) {
        const node = this.brancher.choose(this.relaxation, decisions.pivots);
        if (node !== undefined) {
          this.save(branches.length);
          branches.push({ node, decided: decisions.count, claims: this.claims });
          decisions.remove(node);
          continue;
        }
        yield decisions.removed();
      }
      const branch = branches.pop();
      if (!branch) return true;
      isAlive = this.keepInstead(branch, branches.length);
    }
  }

  /** Lowers the thresholds in mid-search. What was ruled out for the old ones stays ruled out. */
  lower(thresholds: readonly number[]): void {
    for (const [at, claim] of this.allClaims.entries()) {
      claim.threshold = thresholds[at];
      claim.level = this.instance.levelUnder(thresholds[at]);
    }
  }

  private *start(caps: readonly number[], thresholds: readonly number[]): Work<boolean> {
    const { instance, decisions, relaxation } = this;
    this.claims = this.allClaims = caps.map((cap) => ({ cap, threshold: 0, level: 0, gap: 0 }));
    this.lower(thresholds);
    decisions.undoTo(0);
    if (!decisions.setThreshold(Math.max(...thresholds))) return false;
    if (!decisions.keep(instance.excluded)) return false;
    relaxation.reset(instance.evenVector);
    relaxation.refresh();
    yield* relaxation.settle(this.claims[caps.length >> 1].level, ROOT_SWEEPS, this.meter);
    return true;
  }

  /** Drops the claims that hold from here down. Returns whether any is left. */
  private *bound(): Work<boolean> {
    const { relaxation } = this;
    const { spent } = this.decisions;
    relaxation.refresh();
    if (this.isPauseDue()) yield;
    while (this.sift()) {
      const { cap, level } = this.claims[0];
      let gap = this.claims[0].gap;
      let earlier = gap;
      for (let sweep = 1; sweep <= MOST_SWEEPS && gap >= 0; sweep++) {
        relaxation.sweep(level);
        if (this.isPauseDue()) yield;
        gap = cap - spent - relaxation.boundAt(level);
        if (sweep % SWEEPS_PER_CHECK > 0) continue;
        // At this rate the gap will not close, and branching gains more.
        if (gap > 2 * (earlier - gap)) break;
        earlier = gap;
      }
      if (!(gap < 0)) return this.sift();
    }
    return false;
  }

  /** Holds the claims against the bound as it stands. Returns whether any is left. */
  private sift(): boolean {
    const { spent } = this.decisions;
    const left: Claim[] = [];
    for (const claim of this.claims) {
      if (spent > claim.cap) continue;
      claim.gap = claim.cap - spent - this.relaxation.boundAt(claim.level);
      if (claim.gap < 0) continue;
      left.push(claim);
      if (!(claim.gap > left[0].gap)) continue;
      left[left.length - 1] = left[0];
      left[0] = claim;
    }
    this.claims = left;
    return left.length > 0;
  }

  /** Decides the nodes for which the other choice would prove every claim. */
  private fix(): boolean {
    const { decisions, relaxation, claims } = this;
    const { nodes, openNodes } = this.residue;
    const { prices } = this.instance;
    const { spent } = decisions;
    const toKeep: number[] = [];
    for (let at = 0; at < openNodes; at++) {
      const node = nodes[at];
      let mustStay = true;
      let mustGo = true;
      for (let index = 0; index < claims.length && (mustStay || mustGo); index++) {
        const { cap, level, gap } = claims[index];
        const excess = relaxation.excessAt(node, level);
        mustStay &&= -excess > gap || spent + prices[node] > cap;
        mustGo &&= excess > gap;
      }
      if (mustStay && mustGo) return false;
      if (mustStay) toKeep.push(node);
      else if (mustGo) decisions.remove(node);
    }
    // Those that matter most go first, in case the factor has to leave some out.
    if (toKeep.length > 32) toKeep.sort((a, b) => relaxation.x[b] - relaxation.x[a]);
    return decisions.keep(toKeep) && this.removeForced();
  }

  private keepInstead({ node, decided, claims }: Branch, depth: number): boolean {
    this.decisions.undoTo(decided);
    this.claims = [...claims];
    if (depth < this.saved.length) this.relaxation.state.set(this.saved[depth]);
    return this.followClaims() && this.decisions.keep([node, ...this.brancher.dominatedBy(node)]);
  }

  /**
   * Holds the kept nodes to the highest threshold still in question. That must rise at once; it is
   * lowered only now and then, as the factor has to be made again.
   */
  private followClaims(): boolean {
    const { decisions } = this;
    let highest = 0;
    for (const { threshold } of this.claims) highest = Math.max(highest, threshold);
    if (highest === 0) return false;
    if (highest === decisions.threshold) return true;
    if (highest < decisions.threshold && this.nodes < this.nextTightening) return true;
    this.nextTightening = this.nodes + NODES_BETWEEN_TIGHTENINGS;
    return decisions.setThreshold(highest);
  }

  /** Removes the nodes that cannot stay. Returns whether any claim's cap allows that. */
  private removeForced(): boolean {
    this.decisions.removeForced();
    return this.claims.some(({ cap }) => this.decisions.spent <= cap);
  }

  private save(depth: number): void {
    const { state } = this.relaxation;
    if (depth < this.saved.length) this.saved[depth].set(state);
    else if ((depth + 1) * state.length <= MOST_SAVED) this.saved.push(state.slice());
  }

  private isPauseDue(): boolean {
    this.meter.spent += 10 * this.residue.size + 4 * this.instance.graph.edgeCount;
    return this.meter.isPauseDue();
  }
}
