import type { Plugin } from '@eigenshield/core';

export const gaPlugin: Plugin = [];
