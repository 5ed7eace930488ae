import type { Plugin } from '@eigenshield/core';

export const hybridPlugin: Plugin = [];
