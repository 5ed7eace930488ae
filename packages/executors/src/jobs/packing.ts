import { createHash } from 'node:crypto';
import { endianness } from 'node:os';
import { Deserializer, Serializer } from 'node:v8';
import { InputError, type Job, parseOptions, type ProblemSpec } from '@eigenshield/core';
import { RecentMap } from './recent-map.js';
import { problemSchema, type Task } from './schemas.js';

/** Data that many jobs share, named by its content. The bytes lie in shared memory. */
export interface Payload {
  readonly hash: string;
  readonly bytes: Uint8Array;
}

/** A job whose large parts can be passed on without being copied or read. */
export interface PackedJob {
  readonly task: Task;
  readonly subject: Payload;
  /** The rest of the problem, such as its costs. */
  readonly problem: Payload;
}

/** The graphs that a worker keeps at hand. A study moves between several. */
export const SUBJECTS_KEPT = 8;

/** Data that `structuredClone` refuses, and that therefore cannot go to a worker. */
export class NotPortableError extends InputError {}

/** Unlike JSON this keeps Infinity, maps and typed arrays, so that a queue acts as threads do. */
export function encode(value: unknown): Buffer {
  const serializer = new Serializer();
  serializer.writeHeader();
  try {
    serializer.writeValue(value);
  } catch (error) {
    const reason = (error as Error).message.replaceAll(/\s+/g, ' ');
    throw new NotPortableError(`Only plain data can go to a worker: ${reason}`);
  }
  return serializer.releaseBuffer();
}

export function decode(bytes: Uint8Array): unknown {
  const deserializer = new Deserializer(bytes);
  try {
    deserializer.readHeader();
    return deserializer.readValue();
  } catch (error) {
    // V8 also adds types, such as Float16Array, without a new format number.
    throw new InputError(
      `Node ${process.version} cannot read a job's data, which is damaged or was written by a newer ` +
        `version of Node: ${(error as Error).message}`,
    );
  }
}

/** What two machines must share to read each other's data. V8 writes numbers in the host's order. */
export function serialiserFormat(): string {
  const deserializer = new Deserializer(encode(undefined));
  deserializer.readHeader();
  const order = endianness() === 'LE' ? 'little-endian' : 'big-endian';
  return `V8 format ${deserializer.getWireFormatVersion()}, ${order}`;
}

export function toPayload(content: Uint8Array): Payload {
  const bytes = new Uint8Array(new SharedArrayBuffer(content.length));
  bytes.set(content);
  return { hash: createHash('sha256').update(content).digest('hex'), bytes };
}

const packedSubjects = new WeakMap<object, Payload>();
const packedProblems = new WeakMap<object, Payload>();

export function pack({ problem, ...task }: Job): PackedJob {
  const { subject, ...rest } = problem;
  // Tried now, so that a function among a solver's options is not taken for a crash.
  if (task.kind === 'stage') encode(task.solver);
  return {
    task,
    subject: payloadOf(subject, packedSubjects, subject),
    problem: payloadOf(rest, packedProblems, problem),
  };
}

function payloadOf(value: unknown, known: WeakMap<object, Payload>, key: unknown): Payload {
  if (typeof key !== 'object' || key === null) return toPayload(encode(value));
  const payload = known.get(key) ?? toPayload(encode(value));
  known.set(key, payload);
  return payload;
}

/** Gives the same object for the same content, so that what is cached for a graph is found again. */
export class Unpacker {
  private readonly subjects = new RecentMap<unknown>(SUBJECTS_KEPT);
  private readonly problems = new RecentMap<ProblemSpec>(SUBJECTS_KEPT);

  unpack({ task, subject, problem }: PackedJob): Job {
    const key = subject.hash + problem.hash;
    const spec =
      this.problems.get(key) ??
      this.problems.set(key, {
        ...parseOptions('The job is not valid', problemSchema, decode(problem.bytes)),
        subject:
          this.subjects.get(subject.hash) ?? this.subjects.set(subject.hash, decode(subject.bytes)),
      });
    return { ...task, problem: spec };
  }
}
