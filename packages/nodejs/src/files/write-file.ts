// write-file-atomic and atomically do most of this. Neither follows a link to a file that does not
// exist yet, syncs the folder, or keeps an owner that the user may not give to a new file.
import { randomUUID } from 'node:crypto';
import type { Stats } from 'node:fs';
import {
  access,
  constants,
  open,
  readlink,
  realpath,
  rename,
  rm,
  stat,
  writeFile,
} from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '@eigenshield/core';
import { fileError } from './file-error.js';

type Content = string | Uint8Array;

/** What Windows, also under WSL, says while a virus scanner or a reader holds a file. */
const HELD_AT_RENAME = ['EPERM', 'EACCES', 'EBUSY'];
const HELD_AT_OPEN = ['EBUSY'];

const RETRY_DELAYS_MS = [10, 20, 40, 80, 160, 320, 640];

/** Where a write to this path ends up, after every link, whether or not the file exists yet. */
export async function destinationOf(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
  }
  const folder = await realpath(dirname(path));
  const link = await readlink(path).catch(() => undefined);
  if (link === undefined) return join(folder, basename(path));
  // Not `join`, which would cancel `..` against a name that may itself be a link.
  return destinationOf(isAbsolute(link) ? link : `${folder}${sep}${link}`);
}

/**
 * Writes a temporary file beside the destination and then renames it, so that a failure leaves the
 * old file whole. The file keeps its mode and owner, and links to it stay links.
 */
export async function writeFileSafely(path: string, content: Content): Promise<void> {
  try {
    const existing = await stat(path).catch(() => undefined);
    // Renaming over a device or a pipe would replace it.
    if (existing && !existing.isFile()) await writeFile(path, content);
    else await replace(await destinationOf(path), content, existing);
  } catch (error) {
    throw error instanceof InputError ? error : fileError(`write ${path}`, error);
  }
}

async function replace(target: string, content: Content, existing?: Stats): Promise<void> {
  const temporary = temporaryBeside(target);
  const hasOwner = await create(temporary, content, existing).catch(async (error: unknown) => {
    await discard(temporary);
    throw error;
  });
  if (hasOwner && (await succeeds(move(temporary, target)))) return syncFolder(dirname(target));

  // Another user's file, or a mount point, can be overwritten but not replaced.
  try {
    await retrying(HELD_AT_OPEN, () => writeFile(target, content, { flush: true }));
  } catch (error) {
    const { message } = fileError(`write ${target}`, error);
    throw new InputError(`${message} What it should hold is saved in ${temporary}.`);
  }
  await discard(temporary);
}

/** Creates a file with another's mode and owner. Returns false if the owner could not be set. */
async function create(path: string, content: Content, like?: Stats): Promise<boolean> {
  const file = await open(path, 'wx', like && 0o600);
  try {
    await file.writeFile(content);
    const own = await file.stat();
    const isSameOwner = !like || (own.uid === like.uid && own.gid === like.gid);
    const hasOwner = isSameOwner || (await succeeds(file.chown(like.uid, like.gid)));
    // Unlike `open`, `chmod` ignores the umask. Some file systems have no modes.
    if (like) await succeeds(file.chmod(like.mode));
    await file.sync();
    return hasOwner;
  } finally {
    await file.close();
  }
}

/** Makes a rename outlast a power cut. Windows and some file systems cannot sync a folder. */
async function syncFolder(path: string): Promise<void> {
  const folder = await open(path, 'r').catch(() => undefined);
  await folder?.sync().catch(() => {});
  await folder?.close();
}

/** Tries each step of `writeFileSafely` before long work, and leaves the path as it is. */
export async function checkWritable(path: string): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (existing?.isDirectory()) throw new InputError(`Cannot write ${path}: it is a folder.`);
  const probes: string[] = [];
  try {
    if (existing && !existing.isFile()) return await access(path, constants.W_OK);
    // Opening also finds a file that may only be appended to, which `access` lets through.
    if (existing)
      await (await retrying(HELD_AT_OPEN, () => open(path, constants.O_WRONLY))).close();
    const target = await destinationOf(path);
    probes.push(temporaryBeside(target), temporaryBeside(target));
    await create(probes[0], '\n');
    await move(probes[0], probes[1]);
  } catch (error) {
    throw fileError(`write ${path}`, error);
  } finally {
    for (const probe of probes) await discard(probe);
  }
}

/** Its name is short, because the target's may already be as long as a name can be. */
function temporaryBeside(target: string): string {
  return join(dirname(target), `.eigenshield-${randomUUID()}`);
}

function move(from: string, to: string): Promise<void> {
  return retrying(HELD_AT_RENAME, () => rename(from, to));
}

/** A temporary file that stays behind is no reason to call a save failed. */
async function discard(path: string): Promise<void> {
  await succeeds(retrying(HELD_AT_OPEN, () => rm(path, { force: true })));
}

async function retrying<T>(codes: readonly string[], attempt: () => Promise<T>): Promise<T> {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      return await attempt();
    } catch (error) {
      if (!codes.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    }
    await sleep(delay);
  }
  return attempt();
}

function succeeds(attempt: Promise<unknown>): Promise<boolean> {
  return attempt.then(
    () => true,
    () => false,
  );
}
