import { type CatalogueEntry, InputError, suggest } from '@eigenshield/core';
import type { Command } from 'commander';
import { addPluginFlag, type PluginFlags, withApp } from '../execution.js';
import { print, printJson } from '../terminal.js';

type Schema = CatalogueEntry['options'];

const NAME_WIDTH = 18;

export function addListCommand(program: Command): void {
  const command = program
    .command('list')
    .description('show the solvers, objectives, constraints and operators, with their options')
    .argument('[name]', 'show just this one')
    .option('--json', 'print JSON, with the options as JSON Schema');
  addPluginFlag(command).action(list);
}

async function list(
  name: string | undefined,
  flags: PluginFlags & { json?: boolean },
): Promise<void> {
  const all = await withApp(flags, (app) => app.list());
  const entries = all.filter((entry) => name === undefined || entry.name === name);
  if (name !== undefined && entries.length === 0) {
    const names = all.map((entry) => entry.name);
    throw new InputError(`Nothing is called "${name}". ${suggest(name, names)}`);
  }
  if (flags.json) return printJson(entries);

  const kinds = new Set(['solver', 'objective', 'constraint', ...entries.map(({ kind }) => kind)]);
  const lines = [...kinds].flatMap((kind) => {
    const ofKind = entries
      .filter((entry) => entry.kind === kind)
      .toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
    return ofKind.length === 0 ? [] : ['', `${kind.toUpperCase()}S`, ...ofKind.flatMap(entryLines)];
  });
  print(...lines.slice(1));
}

function entryLines({ name, summary, options, source }: CatalogueEntry): string[] {
  const optionLines = Object.entries(options.properties ?? {}).flatMap(([option, schema]) =>
    typeof schema === 'boolean'
      ? []
      : wrap(`    ${option}`, optionText(schema, options.required?.includes(option) ?? false)),
  );
  return [...wrap(`  ${name}`, source ? `${summary} (${source})` : summary), ...optionLines];
}

function optionText(schema: Schema, isRequired: boolean): string {
  const facts = [typeText(schema)];
  if (schema.default !== undefined) facts.push(`default ${JSON.stringify(schema.default)}`);
  else if (isRequired) facts.push('required');
  return `${schema.description ?? ''} [${facts.join('; ')}]`.trim();
}

function typeText({ title, enum: choices, const: only, anyOf, type, items }: Schema): string {
  if (title) return title;
  if (choices ?? only) return (choices ?? [only]).join(' | ');
  if (anyOf) return anyOf.map(typeText).join(' | ');
  if (type === 'array' && typeof items === 'object') return `list of ${typeText(items as Schema)}`;
  return String(type ?? 'any');
}

/** A heading, and text that flows in a column beside it. */
function wrap(heading: string, text: string): string[] {
  const width = Math.max(60, Math.min(process.stdout.columns ?? 100, 120));
  const lines = [heading.padEnd(NAME_WIDTH)];
  for (const word of text.split(/\s+/)) {
    const last = lines.length - 1;
    if (lines[last].length + word.length + 1 < width) lines[last] += ` ${word}`;
    else lines.push(`${' '.repeat(NAME_WIDTH)} ${word}`);
  }
  return lines;
}
