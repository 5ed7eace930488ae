import { once } from 'node:events';
import { PluginError } from '@eigenshield/core';
import type { Intervention } from '@eigenshield/graphs';
import { Child } from './child.js';
import { graphLine, readAnswer, type Request, requestLine } from './protocol.js';
import { answerWithin, setAnswerTimeout } from './timeouts.js';

/** An answer takes a few dozen characters, so a longer line is stray output that may never end. */
const LONGEST_LINE = 1_000_000;

/** How long an exit may take to be reported once the output has closed. */
const EXIT_REPORT_MS = 1000;

export interface Terms {
  readonly command: readonly string[];
  /** The seconds that the program may stay silent while an answer is due. */
  readonly timeout: number;
  readonly protocol: number;
  readonly parameters: unknown;
}

interface Waiter {
  resolve(value: number): void;
  reject(error: Error): void;
}

/** One running simulator. Its first fault ends it, and fails every request from then on. */
export class Conversation {
  private readonly child: Child;
  private readonly introduced: Promise<void>;
  private readonly waiters = new Map<number, Waiter>();
  private lastId = 0;
  private partLine = '';
  private cancelTimeout: (() => void) | undefined;
  private outcome: Promise<Error> | undefined;

  constructor(
    intervention: Intervention,
    private readonly terms: Terms,
  ) {
    this.child = new Child(terms.command);
    this.child.process.stdout.setEncoding('utf8').on('data', (text: string) => this.read(text));
    // A program that exits closes its output too, and its exit code says more.
    this.child.process.stdout.on('end', () => {
      answerWithin(EXIT_REPORT_MS, this.child.ending).catch(() =>
        this.fail('closed its standard output'),
      );
    });
    void this.child.ending.then((ending) => this.fail(ending));
    this.introduced = this.introduce(intervention).catch(() => {});
  }

  get isOver(): boolean {
    return this.outcome !== undefined;
  }

  async ask(request: Request): Promise<number> {
    if (this.outcome) throw await this.outcome;
    const id = ++this.lastId;
    const answer = new Promise<number>((resolve, reject) =>
      this.waiters.set(id, { resolve, reject }),
    );
    if (this.waiters.size === 1) this.awaitAnswer();
    void this.introduced.then(() => this.child.process.stdin.write(requestLine(id, request)));
    return answer;
  }

  async close(): Promise<void> {
    await (this.outcome ??= this.end('was stopped', this.waiters.size === 0));
  }

  private async introduce(intervention: Intervention): Promise<void> {
    const { stdin } = this.child.process;
    for (const piece of graphLine(intervention, this.terms)) {
      if (!stdin.write(piece)) await once(stdin, 'drain');
    }
  }

  private read(text: string): void {
    const lines = (this.partLine + text).split('\n');
    this.partLine = lines.pop()!;
    if (this.partLine.length > LONGEST_LINE)
      [lines[lines.length], this.partLine] = [this.partLine, ''];
    for (const line of lines) {
      if (line.trim() === '') continue;
      const answer = readAnswer(line.trim(), (id) => this.waiters.has(id as number));
      if (typeof answer === 'string') return this.fail(answer);
      this.waiters.get(answer.id)!.resolve(answer.value);
      this.waiters.delete(answer.id);
      this.awaitAnswer();
    }
  }

  private awaitAnswer(): void {
    this.cancelTimeout?.();
    if (this.waiters.size === 0 || this.outcome) return;
    const { timeout } = this.terms;
    const fault =
      `gave no answer in ${timeout} s. It must end each answer with a newline, and flush its ` +
      'output. If it needs longer, raise the option simulator.timeout';
    this.cancelTimeout = setAnswerTimeout(() => this.fail(fault), timeout * 1000);
  }

  private fail(fault: string): void {
    this.outcome ??= this.end(fault, false);
  }

  /** Requests are failed only once the program has gone, when its last words are all in. */
  private async end(fault: string, isIdle: boolean): Promise<Error> {
    this.cancelTimeout?.();
    await this.child.end(isIdle);
    const tail = this.child.lastErrors.map((line) => `\n  | ${line}`).join('');
    const error = new PluginError(
      `The simulator "${this.terms.command.join(' ')}" ${fault}.` +
        (tail && ` Its standard error ends:${tail}`),
    );
    for (const waiter of this.waiters.values()) waiter.reject(error);
    return error;
  }
}
