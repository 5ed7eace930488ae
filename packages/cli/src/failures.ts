/** Several things went wrong, and the user must hear of each. */
export class Failures extends AggregateError {}

export function failuresIn(error: unknown): unknown[] {
  return error instanceof Failures ? error.errors : [error];
}

/** Takes every step in turn, whatever the others do, and then throws all that went wrong. */
export async function tryEach(steps: readonly (() => unknown)[]): Promise<void> {
  const errors: unknown[] = [];
  for (const step of steps) {
    try {
      await step();
    } catch (error) {
      errors.push(...failuresIn(error));
    }
  }
  if (errors.length > 0) throw new Failures([...new Set(errors)]);
}
