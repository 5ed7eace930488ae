// A build's public type declarations as one file, without comments or anything that no entry needs.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseSync } from 'oxc-parser';

const modules = new Map();

/** A declaration file: its own declarations by name, and where its other names come from. */
function moduleAt(file) {
  if (modules.has(file)) return modules.get(file);
  const source = readFileSync(file, 'utf8');
  const module = { file, source, declared: new Map(), imported: new Map(), exported: new Map() };
  modules.set(file, module);
  for (const node of parseSync(file, source).program.body) {
    const declaration = node.declaration ?? node;
    const name = (declaration.id ?? declaration.declarations?.[0].id)?.name;
    if (name) {
      // A service's type and its identifier share a name.
      module.declared.set(name, [...(module.declared.get(name) ?? []), declaration]);
      if (node.declaration) module.exported.set(name, { name });
    } else if (node.type === 'ExportAllDeclaration') {
      const from = node.source.value;
      for (const each of neighbour(module, from).exported.keys()) {
        module.exported.set(each, { from, name: each });
      }
    }
    for (const { local, imported, exported } of node.specifiers ?? []) {
      const from = node.source?.value;
      if (exported) module.exported.set(exported.name, { from, name: local.name });
      else module.imported.set(local.name, { from, name: imported?.name ?? 'default' });
    }
  }
  return module;
}

function neighbour({ file }, path) {
  return moduleAt(join(dirname(file), path.replace(/\.js$/, '.d.ts')));
}

/** Follows a name to its declaration or its third-party package. Undefined for a global. */
function resolve(module, { from, name }) {
  if (from?.startsWith('.')) {
    const other = neighbour(module, from);
    return resolve(other, other.exported.get(name));
  }
  if (from) return { key: `${from} ${name}`, from, name };
  if (module.declared.has(name)) return { key: `${module.file} ${name}`, module, name };
  return module.imported.has(name) ? resolve(module, module.imported.get(name)) : undefined;
}

function* descendants(node) {
  if (Object(node) !== node) return;
  if (node.type) yield node;
  for (const inner of Object.values(node)) yield* descendants(inner);
}

const leftmost = (name) => (name.left ? leftmost(name.left) : name);

/**
 * `entries` maps each import path to its declaration file. Returns the text, and for each entry
 * what its exports are called in that text, with their kinds.
 */
export function flattenDeclarations(entries) {
  const names = new Map();
  const blocks = [];

  function include(target) {
    if (names.has(target.key)) return names.get(target.key);
    const wanted = target.name === 'default' ? 'Default' : target.name;
    let name = wanted;
    for (let copy = 2; [...names.values()].includes(name); copy++) name = `${wanted}${copy}`;
    names.set(target.key, name);
    if (target.from) {
      blocks.unshift(`import { ${target.name} as ${name} } from '${target.from}';`);
      blocks.push(`export { ${name} };`);
    }
    for (const node of target.module?.declared.get(target.name) ?? []) {
      blocks.push(`export ${textOf(target.module, node, name)}`);
    }
    return name;
  }

  function textOf(module, declaration, ownName) {
    const id = declaration.id ?? declaration.declarations[0].id;
    const edits = [{ start: id.start, end: id.start + id.name.length, text: ownName }];
    const rename = ({ start, end }, reference) => {
      const target = resolve(module, reference);
      if (target) edits.push({ start, end, text: include(target) });
    };
    for (const node of descendants(declaration)) {
      const mention = node.typeName ?? node.exprName ?? node.superClass ?? node.expression;
      if (node.type === 'TSImportType' && node.source.value.startsWith('.')) {
        const { name, end } = leftmost(node.qualifier);
        rename({ start: node.start, end }, { from: node.source.value, name });
      } else if (mention?.type) rename(leftmost(mention), { name: leftmost(mention).name });
      // TypeScript compares a method's parameters loosely, and those of a property strictly.
      if (node.type === 'TSMethodSignature') {
        const afterKey = node.key.end + (node.optional ? 1 : 0);
        edits.push({ start: afterKey, end: afterKey, text: ': ' });
        edits.push({ start: node.returnType.start, end: node.returnType.start + 1, text: ' =>' });
      }
    }
    let text = module.source.slice(0, declaration.end);
    for (const edit of edits.sort((a, b) => b.start - a.start)) {
      text = text.slice(0, edit.start) + edit.text + text.slice(edit.end);
    }
    return text.slice(declaration.start).replaceAll(/\s*\/\*\*.*?\*\//gs, '');
  }

  const exportsOf = (module) =>
    [...module.exported].map(([name, reference]) => {
      const target = resolve(module, reference);
      const nodes = target.module?.declared.get(target.name) ?? [];
      const type = nodes.find((node) => /^(TSInterface|TSTypeAlias|Class)/.test(node.type));
      const parameters = type?.typeParameters?.params ?? [];
      return {
        name,
        declaredAs: include(target),
        isValue: nodes.length === 0 || nodes.some((node) => !/^TS(Int|TypeA)/.test(node.type)),
        typeArguments: type && parameters.filter((each) => !each.default).length,
      };
    });
  const exports = Object.entries(entries).map(([path, file]) => [path, exportsOf(moduleAt(file))]);
  return { text: `${blocks.join('\n')}\n`, exports: Object.fromEntries(exports) };
}
