import { scramble } from '@eigenshield/common';
import type { Plan, Work } from '@eigenshield/core';
import type { Graph, Intervention } from '@eigenshield/graphs';
import FlatQueue from 'flatqueue';

export interface Rates {
  /** Infections per unit time along an edge of weight 1. */
  readonly beta: number;
  /** Recoveries per unit time of an infected node. */
  readonly gamma: number;
}

/**
 * All the luck of one run. Random numbers are looked up by what they decide instead of drawn in
 * turn, so two plans that share a sample differ only through their items.
 */
export class Sample {
  constructor(private readonly seed: number) {}

  bits(purpose: number, index: number): number {
    return scramble(scramble(index ^ this.seed) + Math.imul(purpose + this.seed, 0x9e3779b9));
  }

  uniform(purpose: number, index: number): number {
    return toUniform(this.bits(purpose, index));
  }
}

/** In (0, 1), so that its logarithm is finite. */
export function toUniform(bits: number): number {
  return ((bits >>> 0) + 0.5) / 2 ** 32;
}

/** What a plan does to an epidemic. */
export interface Protection {
  /** Nodes that cannot be infected at all. */
  readonly immune: Plan;
  /** By item: those whose arcs transmit at 1 − efficacy of their rate. Absent where `immune` says all. */
  readonly isTaken?: Uint8Array;
}

export const SUSCEPTIBLE = 0;
export const INFECTED = 1;
export const IMMUNE = 2;

const WORK_BETWEEN_PAUSES = 30_000;

/** An exact continuous-time epidemic on a graph. One object serves many runs, one at a time. */
export abstract class Outbreak {
  infected = 0;
  /** Infections so far, the first infected included. */
  infections = 0;
  /** The number infected, integrated over time. */
  burden = 0;
  /** The time of the last infection or recovery. */
  lastChange = 0;
  protected readonly states: Uint8Array;
  protected readonly queue = new FlatQueue<number>();
  protected sample = new Sample(0);
  protected work = 0;
  protected readonly graph: Graph;
  private isTaken: Uint8Array | undefined;

  constructor(
    private readonly intervention: Intervention,
    protected readonly rates: Rates,
  ) {
    this.graph = intervention.graph;
    this.states = new Uint8Array(this.graph.nodeCount);
  }

  /** An immune node stays uninfected even if it is among the first infected. A partly protected one does not. */
  start(sample: Sample, firstInfected: Plan, { immune, isTaken }: Protection): void {
    this.isTaken = isTaken;
    this.sample = sample;
    this.infected = this.infections = this.burden = this.lastChange = 0;
    this.queue.clear();
    this.states.fill(SUSCEPTIBLE);
    for (const node of immune) this.states[node] = IMMUNE;
    for (const node of firstInfected) if (this.states[node] === SUSCEPTIBLE) this.expose(node);
    this.work += 1 + immune.length + (this.states.length >> 4);
  }

  /** Infections and recoveries so far. */
  get events(): number {
    return 2 * this.infections - this.infected;
  }

  burdenAt(time: number): number {
    return this.burden + this.infected * (time - this.lastChange);
  }

  *runUntil(time: number): Work<void> {
    while (!this.advance(time)) {
      this.work = 0;
      yield;
    }
  }

  /** Makes a node one of the first infected. */
  protected abstract expose(node: number): void;

  protected abstract handle(event: number, time: number): void;

  /** What the plan leaves of an arc's rate. */
  protected factorOn(arc: number): number {
    const { isTaken, intervention } = this;
    if (!isTaken) return 1;
    const item = intervention.itemOfArc[arc];
    return item >= 0 && isTaken[item] ? 1 - intervention.efficacy : 1;
  }

  protected change(node: number, state: number, time: number): void {
    this.burden = this.burdenAt(time);
    this.lastChange = time;
    this.states[node] = state;
    this.infected += state === INFECTED ? 1 : -1;
    if (state === INFECTED) this.infections++;
  }

  /** Returns whether it got there before a pause was due. */
  private advance(until: number): boolean {
    const { queue } = this;
    while (this.work++ < WORK_BETWEEN_PAUSES) {
      const time = queue.peekValue();
      if (time === undefined || time > until) return true;
      this.handle(queue.pop() as number, time);
    }
    return false;
  }
}
