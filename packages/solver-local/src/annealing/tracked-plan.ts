import { CompensatedSum, sumAt } from '@eigenshield/common';
import type { Plan, Random, Shortfall, Tracker, Work } from '@eigenshield/core';
import type { Instance, Point } from '../instance.js';
import { ANNEALING } from '../tuning.js';

/** A tracker, with the plan and the cost that go with it. */
export class TrackedPlan {
  /** How many items it holds. */
  size = 0;
  cost: number;
  /** The movable items, those of the plan first, and each one's place among them, or −1. */
  private readonly items: Int32Array;
  private readonly places: Int32Array;
  private costSum: CompensatedSum;
  /** The guide is what the search lowers: the loss, or a shortfall that stands in for it. */
  private guide: Shortfall;
  private guideSign: number;

  constructor(
    private readonly instance: Instance,
    readonly tracker: Tracker,
    start: Plan,
  ) {
    this.items = Int32Array.from(instance.movable);
    this.places = new Int32Array(instance.problem.size).fill(-1);
    this.items.forEach((item, place) => (this.places[item] = place));
    for (const item of start) this.moveTo(item, this.size++);
    this.costSum = new CompensatedSum(sumAt(instance.costs, start));
    this.cost = this.costSum.value;
    [this.guide, this.guideSign] = [tracker, instance.sign];
  }

  get loss(): number {
    return this.instance.sign * this.tracker.value;
  }

  get guideValue(): number {
    return this.guideSign * this.guide.value;
  }

  guideChange(item: number): number {
    return this.guideSign * this.guide.change(item);
  }

  /** Makes the guide the shortfall from this loss, if the tracker has one. */
  aimAt(loss: number): void {
    if (!this.tracker.shortfall) return;
    [this.guide, this.guideSign] = [this.tracker.shortfall(this.instance.sign * loss), 1];
  }

  isMovable(item: number): boolean {
    return this.places[item] >= 0;
  }

  /** For a movable item. */
  has(item: number): boolean {
    return this.places[item] < this.size;
  }

  costChange(item: number): number {
    return this.has(item) ? -this.instance.costs[item] : this.instance.costs[item];
  }

  toggle(item: number): void {
    this.costSum = this.costSum.plus(this.costChange(item));
    if (this.has(item)) {
      this.tracker.drop(item);
      this.moveTo(item, --this.size);
    } else {
      this.tracker.add(item);
      this.moveTo(item, this.size++);
    }
    this.cost = this.size > 0 ? this.costSum.value : 0;
  }

  *toggleAll(items: Plan): Work<void> {
    for (const [at, item] of items.entries()) {
      this.toggle(item);
      if ((at + 1) % ANNEALING.stepsPerPause === 0) yield;
    }
  }

  /** Whether the constraints allow the plan with this item toggled. */
  mayToggle(item: number): boolean {
    const { problem } = this.instance;
    if (problem.constraints.length === 0) return true;
    const held = this.held();
    return problem.allows(
      this.has(item) ? held.filter((other) => other !== item) : [...held, item],
    );
  }

  held(): number[] {
    return this.itemsBetween(0, this.size);
  }

  /** The plan as it stands. Most snapshots are soon beaten, so the slow copy to a list waits until it is asked for. */
  snapshot(): Point {
    const { cost, loss } = this;
    const items = this.items.slice(0, this.size);
    return {
      cost,
      loss,
      get plan() {
        return Array.from(items);
      },
    };
  }

  outside(): number[] {
    return this.itemsBetween(this.size, this.items.length);
  }

  /** Each gives any movable item where there is none of its kind. */
  drawHeld(random: Random): number {
    return this.items[random.int(this.size || this.items.length)];
  }

  drawOutside(random: Random): number {
    const { items } = this;
    return items[items.length - 1 - random.int(items.length - this.size || items.length)];
  }

  private itemsBetween(from: number, to: number): number[] {
    const list: number[] = [];
    for (let place = from; place < to; place++) list.push(this.items[place]);
    return list;
  }

  private moveTo(item: number, place: number): void {
    const { items, places } = this;
    const other = items[place];
    items[places[item]] = other;
    places[other] = places[item];
    items[place] = item;
    places[item] = place;
  }
}
