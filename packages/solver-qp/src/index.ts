import type { Plugin } from '@eigenshield/core';

export const qpPlugin: Plugin = [];
