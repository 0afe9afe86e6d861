import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import Module, { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { Script } from 'node:vm';

type Wrapper = (...parts: unknown[]) => void;

const scripts = new Map<string, Script>();

/**
 * Makes `require` use the bytecode that the build left beside each file, since parsing the engine
 * is most of a short run. V8 ignores a cache that another version wrote.
 */
export function useCodeCache(): void {
  createRequire(import.meta.url).extensions['.js'] = (module, file) => {
    const cachedData = existsSync(`${file}.cache`) ? readFileSync(`${file}.cache`) : undefined;
    const script = new Script(Module.wrap(readFileSync(file, 'utf8')), {
      filename: file,
      cachedData,
    });
    scripts.set(file, script);
    (script.runInThisContext() as Wrapper)(
      module.exports,
      module.require.bind(module),
      module,
      file,
      dirname(file),
    );
  };
}

/** Writes the bytecode of all that has run so far. */
export function saveCodeCache(): void {
  for (const [file, script] of scripts) writeFileSync(`${file}.cache`, script.createCachedData());
}
