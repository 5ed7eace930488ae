import type { Plan } from '@eigenshield/core';

/** The plan that a kernel's matrix stands for. */
export class TakenItems {
  readonly isTaken: Uint8Array;
  plan: Plan = [];

  constructor(size: number) {
    this.isTaken = new Uint8Array(size);
  }

  /** Changes to another plan, and returns the difference. */
  moveTo(plan: Plan): { added: number[]; dropped: number[] } {
    const { isTaken } = this;
    const added: number[] = [];
    // For the moment, 2 marks the new plan, so that a 1 is left on what was dropped.
    for (const item of plan) {
      if (isTaken[item] === 0) added.push(item);
      isTaken[item] = 2;
    }
    const dropped = this.plan.filter((item) => isTaken[item] === 1);
    for (const item of dropped) isTaken[item] = 0;
    for (const item of plan) isTaken[item] = 1;
    this.plan = Array.from(plan);
    return { added, dropped };
  }
}
