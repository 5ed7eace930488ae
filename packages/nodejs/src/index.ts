import { setHost } from '@eigenshield/core';
import { nodeHost } from './host.js';

export { fileError } from './files/file-error.js';
export { readPipeline, readStoredFile } from './files/read-file.js';
export { checkWritable, destinationOf, writeFileSafely } from './files/write-file.js';

// On import, so that every entry and thread that has a Node.js side also has its host.
setHost(nodeHost);
