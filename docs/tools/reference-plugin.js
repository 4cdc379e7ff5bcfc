// Completes the API reference from the option declarations, so that no default is written down twice.
import { readdirSync, readFileSync } from 'node:fs';
import { Converter, ReflectionKind } from 'typedoc';

const DIST = new URL('../../dist/', import.meta.url);

/** Maps `ButtonOptions` to the declarations in `buttonOptions`, wherever a module exports those. */
async function declarationsByInterface() {
  const found = new Map();
  for (const file of readdirSync(DIST, { recursive: true }).filter((name) => name.endsWith('.d.ts'))) {
    const types = readFileSync(new URL(file, DIST), 'utf8');
    for (const [, name, table] of types.matchAll(/interface (\w+) extends Inputs<typeof (\w+)>/g)) {
      const declarations = (await import(new URL(file.replace('.d.ts', '.js'), DIST)))[table];
      if (declarations) found.set(name, declarations);
    }
  }
  return found;
}

function factsOf({ default: value, databaseName, databaseClass }) {
  const isEmpty = value === undefined || value === '';
  const database = databaseName
    ? `; in the option database \`${databaseName}\`, of class \`${databaseClass}\``
    : '';
  return `\n\nDefault: ${isEmpty ? 'none' : `\`${JSON.stringify(value).replaceAll('"', "'")}\``}${database}.`;
}

export async function load(app) {
  await import(new URL('index.js', DIST));
  const tables = await declarationsByInterface();
  app.converter.on(Converter.EVENT_RESOLVE_END, ({ project }) => {
    for (const options of project.getReflectionsByKind(ReflectionKind.Interface)) {
      for (const property of options.children ?? []) {
        const declared = tables.get(options.name)?.[property.name];
        if (!declared || !property.comment) continue;
        property.comment.summary = [...property.comment.summary, { kind: 'text', text: factsOf(declared) }];
        delete property.inheritedFrom;
      }
    }
  });
}
