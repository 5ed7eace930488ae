import type { Plugin } from '@eigenshield/core';

export const epidemicsPlugin: Plugin = [];
