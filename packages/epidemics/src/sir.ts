import { IMMUNE, INFECTED, Outbreak, type Sample, SUSCEPTIBLE } from './outbreak.js';

const RECOVERY = 1;
export const TRANSMISSION = 2;

export function infectiousPeriod(sample: Sample, node: number, gamma: number): number {
  return -Math.log(sample.uniform(RECOVERY, node)) / gamma;
}

/** How long an arc takes to pass the infection, or Infinity where that is plainly longer than the period. */
export function delayOf(luck: number, rate: number, period: number): number {
  // The delay is at least luck / rate, which spares most edges their logarithm.
  return luck >= rate * period ? Infinity : -Math.log(1 - luck) / rate;
}

/**
 * SIR. A sample fixes each node's infectious period and each edge's delay, so the infection spreads
 * along shortest paths, and taking more items never makes a run worse.
 *
 * An event is a node's infection, or ~node for its recovery.
 */
export class Sir extends Outbreak {
  protected expose(node: number): void {
    this.queue.push(node, 0);
  }

  protected handle(event: number, time: number): void {
    if (event < 0) this.change(~event, IMMUNE, time);
    else if (this.states[event] === SUSCEPTIBLE) this.infect(event, time);
  }

  private infect(node: number, time: number): void {
    const { states, sample, queue } = this;
    const { offsets, neighbours, weights } = this.graph;
    const { beta, gamma } = this.rates;
    const period = infectiousPeriod(sample, node, gamma);
    this.change(node, INFECTED, time);
    queue.push(~node, time + period);

    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      if (states[neighbours[arc]] !== SUSCEPTIBLE) continue;
      const rate = (weights ? beta * weights[arc] : beta) * this.factorOn(arc);
      const delay = delayOf(sample.uniform(TRANSMISSION, arc), rate, period);
      if (delay < period) queue.push(neighbours[arc], time + delay);
    }
    this.work += (offsets[node + 1] - offsets[node]) >> 2;
  }
}
