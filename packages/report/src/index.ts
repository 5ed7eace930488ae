export { frontCsv } from './csv/front-csv.js';
export { toCsv } from './csv/to-csv.js';
export { sketchNetwork } from './network/sketch.js';
export { reportHtml } from './page/report-html.js';
export { remainingLambda } from './plans/remaining.js';
