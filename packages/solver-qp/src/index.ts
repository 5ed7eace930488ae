import { type Plugin, provide } from '@eigenshield/core';
import { QpBackend } from './backend.js';
import { highs } from './highs/highs-backend.js';
import { qp } from './qp.js';
import { qpPlus } from './qp-plus.js';
import { ownBackend } from './verification/verified.js';

export {
  type QpAnswer,
  QpBackend,
  type QpBound,
  type QpContext,
  type QpPlan,
  type QpProblem,
} from './backend.js';
export {
  type HighsReport,
  type HighsTask,
  type HighsThread,
  setHighsStarter,
} from './highs/thread.js';
export { qp, qpPlus };

/** A plugin that makes HiGHS the back end of every `qp` and `qp-plus`. */
export const highsBackend: Plugin = provide(QpBackend, () => highs);

export const qpPlugin: Plugin = [provide(QpBackend, () => ownBackend), qp, qpPlus];
