import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { host, webHost } from '../src/host.js';

it('hashes text and parts of arrays as Node does, on either host', () => {
  const part = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constant('\ud800'),
    fc.int32Array({ maxLength: 100 }).map((array) => array.subarray(1)),
    fc.float64Array().map((array) => array.subarray(1, -1)),
  );
  expect(host).not.toBe(webHost);
  fc.assert(
    fc.property(fc.array(part), (parts) => {
      const hash = createHash('sha256');
      for (const each of parts) hash.update(each);
      const expected = [...hash.digest()];
      expect([...webHost.sha256(parts)]).toEqual(expected);
      expect([...host.sha256(parts)]).toEqual(expected);
    }),
  );
});
