export { assemble, createEigenshield, type Eigenshield } from './eigenshield.js';
export { version } from './installation.js';
export { loadPlugins } from './load-plugins.js';
