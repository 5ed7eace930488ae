import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

let folder;

/** A folder for the test file that is running. Helpers that several files share get theirs here. */
export function fileFolder() {
  folder ??= mkdtempSync(join(tmpdir(), 'eigenshield-files-'));
  return folder;
}

export function removeFileFolder() {
  if (folder) rmSync(folder, { recursive: true });
  folder = undefined;
}
