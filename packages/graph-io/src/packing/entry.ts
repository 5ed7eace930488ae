/** Where a new process or thread starts: in the bundle, or in the sources. */
export function entryOf(name: `${string}-worker`): { url: URL; argv: string[] } {
  const file = new URL(import.meta.url).pathname.endsWith('.ts') ? 'from-source.mjs' : `${name}.js`;
  return { url: new URL(file, import.meta.url), argv: [name] };
}
