import type { Random } from '@eigenshield/core';
import { MOVES } from '../tuning.js';
import type { TrackedPlan } from './tracked-plan.js';

/** A rise of this many temperatures is accepted once in 10⁸ tries, which is not worth a draw. */
const HOPELESS = 18;

/**
 * A Metropolis chain on the Lagrangian, guide + price · cost. A move that raises it by Δ is accepted with
 * probability exp(−Δ / temperature). With a price in place of the budget, an item can be added in one
 * place and another dropped elsewhere much later, which a chain of swaps needs both at once to find.
 */
export class Metropolis {
  price = 1;
  temperature = 0;
  /** No move takes the cost further from these, unless it is a drop that lowers the guide. */
  leastCost = 0;
  mostCost = Infinity;

  constructor(
    private readonly plan: TrackedPlan,
    private readonly random: Random,
  ) {}

  /** Tries one move, and returns whether the plan changed. */
  step(): boolean {
    const { plan, random } = this;
    let draw = random.next();
    if ((draw -= MOVES.drop) < 0) return this.tryToggle(plan.drawHeld(random));
    if ((draw -= MOVES.add) < 0) {
      return this.tryToggle(this.drawFor(plan.drawHeld(random), MOVES.addsNeighbour));
    }
    if (draw < MOVES.anyPair) {
      // Some constraints, such as "both or neither", allow no single move.
      return this.tryPair(this.drawEither(), this.drawEither());
    }
    const leaving = plan.drawHeld(random);
    const joining = this.drawFor(leaving, MOVES.swapsNeighbour);
    return plan.isMovable(joining) && !plan.has(joining) && this.tryPair(joining, leaving);
  }

  private drawFor(held: number, neighbourChance: number): number {
    const { plan, random } = this;
    const isNear = plan.tracker.neighbour && random.next() < neighbourChance;
    return isNear ? plan.tracker.neighbour!(held, random) : plan.drawOutside(random);
  }

  private drawEither(): number {
    const { plan, random } = this;
    return random.next() < 0.5 ? plan.drawHeld(random) : plan.drawOutside(random);
  }

  private tryToggle(item: number): boolean {
    const { plan } = this;
    if (!plan.isMovable(item)) return false;
    const costChange = plan.costChange(item);
    if (costChange > 0 && plan.cost > this.mostCost) return false;
    const isAccepted = this.accepts(plan.guideChange(item), costChange, plan.cost);
    if (!isAccepted || !plan.mayToggle(item)) return false;
    plan.toggle(item);
    return true;
  }

  /** A tracker tells the change of one item only, so the first is toggled, and toggled back if need be. */
  private tryPair(first: number, second: number): boolean {
    const { plan } = this;
    const { cost, guideValue } = plan;
    const costChange = plan.costChange(first) + plan.costChange(second);
    if (first === second || (costChange > 0 && cost > this.mostCost)) return false;
    plan.toggle(first);
    const guideChange = plan.guideValue - guideValue + plan.guideChange(second);
    const isAccepted = this.accepts(guideChange, costChange, cost) && plan.mayToggle(second);
    plan.toggle(isAccepted ? second : first);
    return isAccepted;
  }

  private accepts(guideChange: number, costChange: number, cost: number): boolean {
    if (costChange < 0 && cost < this.leastCost && guideChange >= 0) return false;
    const rise = guideChange + this.price * costChange;
    if (rise <= 0) return true;
    return (
      rise < HOPELESS * this.temperature && this.random.next() < Math.exp(-rise / this.temperature)
    );
  }
}
