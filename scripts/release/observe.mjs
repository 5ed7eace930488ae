// What a script can see of the command. A release's record and the tests read it in the same way.

/** The flags in a command's help, each with whether it takes a value and which ones it lists. */
export function flagsIn(help) {
  const entries = help.split(/\n(?= {2}-|\S)/).filter((entry) => entry.startsWith('  -'));
  return entries.flatMap((entry) => {
    const [, flag, value] = /(--[\w-]+)( <)?/.exec(entry);
    const choices = /\(choices:([^)]*)\)/.exec(entry)?.[1].match(/[\w-]+/g) ?? [];
    return [value ? `${flag} VALUE` : flag, ...choices.map((choice) => `${flag} ${choice}`)];
  });
}

/** Every field of some JSON with its type, such as `front[].nodes[]: string`. */
export function fieldsIn(value, path = '') {
  if (Array.isArray(value)) {
    return [...new Set(value.flatMap((item) => fieldsIn(item, `${path}[]`)))];
  }
  if (value === null || typeof value !== 'object') {
    return [`${path}: ${value === null ? 'null' : typeof value}`];
  }
  return Object.entries(value).flatMap(([key, inner]) =>
    fieldsIn(inner, path ? `${path}.${key}` : key),
  );
}

/** The fields of JSON output, or the columns of a CSV table. */
export function fieldsInOutput(text) {
  if (/^[[{]/.test(text)) return fieldsIn(JSON.parse(text));
  const columns = text.trimStart().split(/\r?\n/)[0].split(',');
  return columns.map((name, at) => `column ${at + 1}: ${name}`);
}

/** Each component of `list --json`, and each of its options with its default and its choices. */
export function optionsIn(catalogue) {
  return catalogue.flatMap(({ kind, name, options }) => [
    `${kind} ${name}`,
    ...Object.entries(options.properties ?? {}).flatMap(([option, schema]) => {
      const title = `${kind} ${name} ${option}`;
      return [
        options.required?.includes(option) ? [] : `${title} is optional`,
        schema.default === undefined
          ? []
          : `${title} is ${JSON.stringify(schema.default)} by default`,
        (schema.enum ?? []).map((choice) => `${title} may be ${choice}`),
        title,
      ].flat();
    }),
  ]);
}
