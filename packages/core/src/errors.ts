import { distance } from 'fastest-levenshtein';
import { host } from './host.js';
import { unstartedHint } from './mistakes/unstarted.js';

/** The user's file, flag or option is at fault. The message names the cause and the place. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** A solver, objective or other plugin broke its contract. The message names the plugin. */
export class PluginError extends Error {
  override readonly name = 'PluginError';
}

/** An error as plain data, so that it can cross from a worker. */
export interface Failure {
  readonly name: string;
  readonly message: string;
  readonly stack?: string;
}

export function toFailure(error: unknown): Failure {
  if (!(error instanceof Error)) return { name: 'Error', message: String(error) };
  const { stack } = error.cause instanceof Error ? error.cause : error;
  return { name: error.name, message: error.message, stack };
}

export function fromFailure({ name, message, stack }: Failure): Error {
  const Kind = [InputError, PluginError].find((kind) => new kind().name === name) ?? Error;
  return Object.assign(new Kind(message), stack === undefined ? {} : { stack });
}

/** Who is at fault: a name, or a component, whose own line is then given too. */
export type Culprit = string | { readonly title: string; readonly isTrusted: boolean };

/** Puts a plugin's name on what it threw, unless the error already says who is at fault. */
export function blame(culprit: Culprit, error: unknown): Error {
  // By name, because a plugin may hold its own copy of these classes.
  if (error instanceof Error && ['InputError', 'PluginError'].includes(error.name)) return error;
  const { title, isTrusted } =
    typeof culprit === 'string' ? { title: culprit, isTrusted: true } : culprit;
  const line = isTrusted ? undefined : host.pluginLine(error);
  const hint = isTrusted ? undefined : unstartedHint();
  const parts = [`${title} failed: ${toFailure(error).message}`, line && `(at ${line}).`, hint];
  return new PluginError(parts.filter(Boolean).join(' '), { cause: error });
}

/** A sentence to end an error with: the nearest known name or, failing that, the choices. */
export function suggest(name: string, known: Iterable<string>): string {
  const choices = [...known];
  let nearest: string | undefined;
  let least = Math.max(2, name.length / 3) + 0.5;
  for (const choice of choices) {
    const [typed, meant] = [name.toLowerCase(), choice.toLowerCase()];
    const edits = typed.length > 2 && meant.startsWith(typed) ? 2 : distance(typed, meant);
    if (edits < least && edits < meant.length) [nearest, least] = [choice, edits];
  }
  if (nearest !== undefined) return `Did you mean "${nearest}"?`;
  if (choices.length === 0) return 'There are none.';
  return `Choose from: ${choices.slice(0, 20).join(', ')}${choices.length > 20 ? ', …' : '.'}`;
}
