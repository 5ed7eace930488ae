import { findSourceMap } from 'node:module';
import { pathOf } from './plugin-line.js';

interface Location {
  readonly scriptId: string;
  readonly lineNumber: number;
  readonly columnNumber: number;
}

const KEY = Symbol.for('eigenshield.paused');

/**
 * The `FILE:LINE` at which a generator is paused. It is on no stack, so only the inspector knows.
 * That is slow, and absent from some builds of Node: use it for error messages only.
 */
export async function yieldLine(generator: object): Promise<string | undefined> {
  try {
    const { Session } = await import('node:inspector/promises');
    const session = new Session();
    session.connect();
    try {
      const urls = new Map<string, string>();
      session.on('Debugger.scriptParsed', ({ params }) => urls.set(params.scriptId, params.url));
      await session.post('Debugger.enable');
      Reflect.set(globalThis, KEY, generator);
      const expression = `globalThis[Symbol.for('${KEY.description}')]`;
      const { objectId = '' } = (await session.post('Runtime.evaluate', { expression })).result;
      const { internalProperties } = await session.post('Runtime.getProperties', { objectId });
      const location = internalProperties?.find(({ name }) => name === '[[GeneratorLocation]]');
      const { scriptId, lineNumber, columnNumber } = location!.value!.value as Location;
      const url = urls.get(scriptId)!;
      const origin = findSourceMap(url)?.findOrigin(lineNumber + 1, columnNumber + 1) ?? {};
      return `${pathOf(url)}:${'lineNumber' in origin ? String(origin.lineNumber) : lineNumber + 1}`;
    } finally {
      Reflect.deleteProperty(globalThis, KEY);
      session.disconnect();
    }
  } catch {
    return undefined;
  }
}
