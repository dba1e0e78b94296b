import { dirname, relative } from 'node:path';
import ts from 'typescript';
import type { Plugin } from 'vite';

const IMPORT_BY_NAME = /^(import|export) (type )?\{([^}]*)\} from '([^']+)';$/gm;

function createProgram(entries: string[]): ts.Program {
  const config: unknown = ts.readConfigFile('tsconfig.base.json', (path) => ts.sys.readFile(path)).config;
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd());
  // The typecheck target checks the types. The build only writes them down.
  const emit = { noEmit: false, noCheck: true, declaration: true, emitDeclarationOnly: true };
  return ts.createProgram(entries, { ...options, ...emit, rootDir: process.cwd() });
}

function outputPath(source: string): string {
  return `types/${relative(process.cwd(), source).replaceAll('\\', '/').replace(/\.ts$/, '')}`;
}

/** The file that defines `name`, behind however many index files; undefined if it is another package's. */
function definingFile(
  program: ts.Program,
  from: string,
  specifier: string,
  name: string,
): string | undefined {
  const { resolvedModule } = ts.resolveModuleName(specifier, from, program.getCompilerOptions(), ts.sys);
  if (!resolvedModule || resolvedModule.isExternalLibraryImport) return undefined;
  const checker = program.getTypeChecker();
  const file = program.getSourceFile(resolvedModule.resolvedFileName);
  const module = file && checker.getSymbolAtLocation(file);
  const symbol = module && checker.tryGetMemberInModuleExports(name, module);
  if (!symbol) throw new Error(`${specifier} does not export ${name}`);
  const original = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  return original.declarations?.[0]?.getSourceFile().fileName;
}

/** A file's declarations, with each import aimed at the file that defines it, which is added to `needed`. */
function declarationsOf(program: ts.Program, source: string, needed: Set<string>): string {
  let emitted = '';
  program.emit(program.getSourceFile(source), (_, text) => (emitted = text), undefined, true);
  const portable = emitted.replace(
    IMPORT_BY_NAME,
    (_, verb: string, type: string | undefined, list: string, specifier: string) =>
      list
        .split(',')
        .map((item) => item.trim())
        .filter(Boolean)
        .map((item) => {
          const file = definingFile(program, source, specifier, item.replace(/^type | as .*$/g, ''));
          if (file) needed.add(file);
          const path = file && relative(dirname(outputPath(source)), outputPath(file)).replaceAll('\\', '/');
          return `${verb} ${type ?? ''}{ ${item} } from '${path ? `./${path}.js` : specifier}';`;
        })
        .join('\n'),
  );
  if (portable.includes('@upstander/'))
    throw new Error(`The types of ${source} still name a workspace alias`);
  return portable;
}

/**
 * Writes the declarations that the entry points need, and no others, free of the workspace's path aliases.
 * dts-bundle-generator does the same, but took 50 s over zod's types, and this runs in a first `npm start`.
 */
export function declarations(entries: string[]): Plugin {
  return {
    name: 'declarations',
    generateBundle() {
      const program = createProgram(entries);
      const needed = new Set(entries);
      for (const file of needed) {
        const source = declarationsOf(program, file, needed);
        this.emitFile({ type: 'asset', fileName: `${outputPath(file)}.d.ts`, source });
      }
    },
  };
}
