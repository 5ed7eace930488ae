import type { Plugin } from '@eigenshield/core';

export const netShieldPlugin: Plugin = [];
