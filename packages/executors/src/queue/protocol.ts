/*
 * What a coordinator and its workers agree on.
 *
 * BullMQ carries a small entry for each job, and gives locks and the recovery of stalled jobs. The
 * job itself and its payloads lie in keys of the coordinator's own, and replies go to its inbox, a
 * stream. Every key expires unless a coordinator renews it, so a killed one leaves nothing behind.
 * A worker drops a job whose key is gone.
 */
import { z } from '@eigenshield/core';
import type { Redis } from 'ioredis';
import { eventSchema, resultSchema, taskSchema } from '../jobs/schemas.js';

export const PREFIX = 'eigenshield';
export const QUEUE = 'jobs';

const hash = z.string().regex(/^[\da-f]{64}$/);

const softwareSchema = z.object({
  version: z.string(),
  plugins: z.array(z.object({ name: z.string(), hash, commandHash: hash.optional() })),
});

/** The code that a process runs. Workers compare it with their own, and never load from it. */
export type Software = z.output<typeof softwareSchema>;

const serialiserSchema = z.object({ format: z.string(), node: z.string() });

/** How a process encodes jobs and replies. The format is compared; `node` is for messages. */
export type Serialiser = z.output<typeof serialiserSchema>;

/**
 * All versions must read entries and failures alike, to tell each other that they differ. So an entry
 * is JSON, and so is the reply of a worker whose serialiser differs.
 */
export const entrySchema = z.object({
  coordinator: z.uuid(),
  number: z.int(),
  software: softwareSchema,
  serialiser: serialiserSchema.optional(),
});

export type QueueEntry = z.output<typeof entrySchema>;

export const bodySchema = z.object({ task: taskSchema, subject: hash, problem: hash });

export const replySchema = z.object({
  events: z.array(eventSchema),
  result: resultSchema.optional(),
});

export type Reply = z.output<typeof replySchema>;

type JobName = Pick<QueueEntry, 'coordinator' | 'number'>;

export const entryId = ({ coordinator, number }: JobName): string => `${coordinator}-${number}`;

export const keys = {
  queue: (part: string): string => `${PREFIX}:${QUEUE}:${part}`,
  /** A hash of the job's `body` and, once it is to stop, the reason in `stop`. */
  job: ({ coordinator, number }: JobName): string => `${PREFIX}:${coordinator}:job:${number}`,
  /** Workers of 0.1.0 look for it under this name. */
  payload: (coordinator: string, name: string): string => `${PREFIX}:${coordinator}:parcel:${name}`,
  inbox: (coordinator: string): string => `${PREFIX}:${coordinator}:inbox`,
};

/** BullMQ's own keys: the two lists of entries, and then its bookkeeping. */
export const queueKeys = 'wait active meta id events marker stalled'.split(' ').map(keys.queue);

/**
 * A worker shows that it is there by subscribing to this followed by `THREADS:ID`, which takes no
 * key. Channels are shared by a server's databases.
 */
export const presenceChannel = (database: number): string => `${PREFIX}:${database}:worker:`;

const RENEW = `
  local found = {}
  for at, key in ipairs(KEYS) do
    local life = redis.call('PTTL', key)
    if life < tonumber(ARGV[1]) then redis.call('PEXPIRE', key, ARGV[1]) end
    found[at] = life == -2 and 0 or 1
  end
  return found`;

/** Lets the keys live at least this long, and returns those that do not exist. */
export async function renew(redis: Redis, names: string[], leaseMs: number): Promise<Set<string>> {
  const found = (await redis.eval(RENEW, names.length, ...names, leaseMs)) as number[];
  return new Set(names.filter((_name, at) => !found[at]));
}

const SET_JOB_FIELD = `
  redis.call('HSET', KEYS[1], ARGV[1], ARGV[2])
  redis.call('PEXPIRE', KEYS[1], ARGV[3])`;

/** A script, because a transaction that is refused says only EXECABORT. */
export async function setJobField(
  redis: Redis,
  job: JobName,
  field: 'body' | 'stop',
  value: Buffer | string,
  leaseMs: number,
): Promise<void> {
  await redis.eval(SET_JOB_FIELD, 1, keys.job(job), field, value, leaseMs);
}

const REPORT = `
  local life = redis.call('PTTL', KEYS[1])
  if life == -2 then return 'withdrawn' end
  if ARGV[2] ~= '' then
    redis.call('XADD', KEYS[2], '*', ARGV[1], ARGV[2])
    if redis.call('PTTL', KEYS[2]) < life then redis.call('PEXPIRE', KEYS[2], life) end
  end
  return redis.call('HGET', KEYS[1], 'stop') or 'wanted'`;

export type JobStatus = 'wanted' | 'withdrawn' | 'time' | 'aborted';

/** Delivers a reply, if there is one and the job is still wanted, and says how the job stands. */
export async function report(redis: Redis, job: JobName, reply?: Buffer): Promise<JobStatus> {
  const names = [keys.job(job), keys.inbox(job.coordinator)];
  return (await redis.eval(REPORT, 2, ...names, job.number, reply ?? '')) as JobStatus;
}

const DELETE_IF_EMPTY = `
  if redis.call('EXISTS', KEYS[1], KEYS[2]) == 0 then redis.call('DEL', unpack(KEYS)) end`;

/** Removes BullMQ's bookkeeping if the queue is empty. It comes back with the next entry. */
export async function deleteQueueIfEmpty(redis: Redis): Promise<void> {
  // The last is kept out of `queueKeys`, which are renewed: stalls are looked for when it expires.
  const names = [...queueKeys, keys.queue('stalled-check')];
  await redis.eval(DELETE_IF_EMPTY, names.length, ...names);
}
