/** `eigenshield/core`: optimising subsets under any objectives. It knows nothing of graphs. */
export * from './core-browser.js';
export { readPipeline } from '@eigenshield/nodejs';
