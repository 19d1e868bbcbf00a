import Module, { register } from "node:module";
import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import type { Renderer } from "./index.ts";
import { checkUnchanged, type Pin } from "./pin.ts";

/** The hooks of Node 20 do not see `require`, so this uses the two methods that its transpilers rely on. */
interface Compiling extends Module {
  _compile: (this: Compiling, source: string, path: string, ...rest: unknown[]) => unknown;
}
const loader = Module as typeof Module & { prototype: Compiling; _nodeModulePaths: (folder: string) => string[] };

/** Call it once in a thread: Node remembers a module that has failed. */
export async function loadBundle(pin: Pin): Promise<Renderer> {
  register(new URL("prerender-pin.js", import.meta.url), { data: pin });
  const compile = loader.prototype._compile;
  loader.prototype._compile = function (source, path, ...rest) {
    if (path !== pin.path) checkUnchanged(path, pin);
    return compile.call(this, source, path, ...rest);
  };

  const exported = isCommonJs(pin)
    ? requireSource(pin)
    : ((await import(pathToFileURL(pin.path).href)) as { default?: unknown }).default;
  // A CommonJS bundle has its default export one level down.
  const renderer = (exported as { default?: unknown } | undefined)?.default ?? exported;
  if (typeof renderer === "function") return renderer as Renderer;
  throw new Error("it must end in `export default createRenderer({ components })`, from stimulus-polaris/prerender.");
}

/** A bundle that is a module has an `export`, which does not compile as the body of a function. */
function isCommonJs({ path, source }: Pin): boolean {
  if (/\.[cm]js$/.test(path)) return path.endsWith(".cjs");
  try {
    return Boolean(compileFunction(source));
  } catch {
    return false;
  }
}

function requireSource({ path, source }: Pin): unknown {
  const module = Object.assign(new Module(path), { filename: path, paths: loader._nodeModulePaths(dirname(path)) });
  // Its chunks may require it back.
  Module.createRequire(path).cache[path] = module;
  (module as Compiling)._compile(source, path);
  return Object.assign(module, { loaded: true }).exports;
}
