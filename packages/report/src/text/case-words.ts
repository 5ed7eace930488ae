import type { Disease } from '@eigenshield/graphs';
import type { Estimate, RunSettings } from '@eigenshield/results';
import { counted, exact, rounded } from './wording.js';

/** A mean number of cases: whole from 100, and with a digit more for each tenfold below. */
export function casesText(mean: number, scale = mean): string {
  const digits = scale >= 100 ? 0 : scale >= 10 ? 1 : 2;
  return mean.toLocaleString('en-GB', {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
}

/** "11.8–12.4" */
export function intervalText({ mean, low, high }: Estimate): string {
  return `${casesText(low, mean)}–${casesText(high, mean)}`;
}

/** "12.1 (11.8–12.4)" */
export function estimateText(estimate: Estimate): string {
  return `${casesText(estimate.mean)} (${intervalText(estimate)})`;
}

/** "from one random node, with γ = 1 and β = 0.02" */
export function outbreakText(
  { beta, gamma }: Disease,
  { infected, secondaryCases }: Pick<RunSettings, 'infected' | 'secondaryCases'>,
): string {
  const start = infected ? counted(infected.length, 'known case') : 'one random node';
  const origin =
    secondaryCases === undefined ? '' : `, which gives ${exact(secondaryCases)} secondary cases`;
  return `from ${start}, with γ = ${rounded(gamma)} and β = ${rounded(beta)}${origin}`;
}
