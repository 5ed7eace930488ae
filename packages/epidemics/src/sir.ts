import { IMMUNE, INFECTED, Outbreak, SUSCEPTIBLE } from './outbreak.js';

const RECOVERY = 1;
const TRANSMISSION = 2;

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
    const period = -Math.log(sample.uniform(RECOVERY, node)) / gamma;
    this.change(node, INFECTED, time);
    queue.push(~node, time + period);

    for (let arc = offsets[node]; arc < offsets[node + 1]; arc++) {
      if (states[neighbours[arc]] !== SUSCEPTIBLE) continue;
      const rate = (weights ? beta * weights[arc] : beta) * this.factorOn(arc);
      const luck = sample.uniform(TRANSMISSION, arc);
      // The delay is at least luck / rate, which spares most edges their logarithm.
      if (luck >= rate * period) continue;
      const delay = -Math.log(1 - luck) / rate;
      if (delay < period) queue.push(neighbours[arc], time + delay);
    }
    this.work += (offsets[node + 1] - offsets[node]) >> 2;
  }
}
