import type { AnyResult } from '../any-result.js';
import { toDocument } from './document.js';
import { withoutLocalPaths } from './local-paths.js';
import { runPage } from './run-page.js';
import { simulationPage } from './simulation-page.js';
import { studyPage } from './study-page.js';

/** The result as one self-contained page, which works offline and names no folder. */
export async function reportHtml(given: AnyResult): Promise<string> {
  const result = withoutLocalPaths(given);
  if (result.kind === 'study') return toDocument(await studyPage(result));
  if (result.kind === 'simulation') return toDocument(await simulationPage(result));
  return toDocument(await runPage(result));
}
