// A package's tests run on the host that users have, whichever files ran before them.
import '@eigenshield/nodejs';
import fc from 'fast-check';
import { afterAll } from 'vitest';
import { removeFileFolder } from './file-folder.js';

// One seed for every property test, so that a failure repeats.
fc.configureGlobal({ seed: 20_100_648 });

afterAll(removeFileFolder);
