import { EngineError } from "../engine/protocol.js";

/** @import { Runtime } from "../engine/protocol.js" */
/** @import { Downloads } from "./downloads.js" */

const EMPTY_WASM = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0);

/**
 * Starts Pyodide with the engine and the book in it.
 * @param {Runtime} runtime
 * @param {Downloads} downloads
 */
export async function startPython(runtime, downloads) {
  checkSupport();
  const [wasm, library, engine, book, [, loader]] = await Promise.all([
    downloads.bytes(runtime.wasm).then((bytes) => WebAssembly.compile(bytes)),
    downloads.archive(runtime.library),
    downloads.archive(runtime.engine),
    downloads.bytes(runtime.book),
    Promise.all(runtime.modules.map((address) => downloads.module(address))),
  ]);
  /** @type {typeof import("pyodide").loadPyodide} */
  const loadPyodide = loader.loadPyodide;
  const pyodide = await supplying(wasm, library, () =>
    loadPyodide({
      indexURL: downloads.root,
      lockFileContents: JSON.stringify({ info: runtime.info, packages: {} }),
      env: { PYTHONPATH: "/engine.zip" },
      fsInit: async (files) => files.writeFile("/engine.zip", engine),
    }),
  );
  const awaited = runtime.packs.flatMap(({ name, packages }) => packages.map((p) => [p, name]));
  const bridge = pyodide
    .pyimport("estimator.web.startup")
    .start(new TextDecoder().decode(book), JSON.stringify(Object.fromEntries(awaited)));
  return { bridge, files: pyodide.FS };
}

/** Pyodide hangs without a word where WebAssembly is missing or forbidden, so ask first. */
function checkSupport() {
  try {
    new WebAssembly.Module(EMPTY_WASM);
    new DecompressionStream("gzip");
  } catch (error) {
    throw new EngineError("unsupported", String(error));
  }
}

/**
 * Answers Pyodide's own loading from what is already here. Left to itself it would report no
 * progress, insist on fixed names, and hang if the host sent the wrong type.
 * @template T
 * @param {WebAssembly.Module} module
 * @param {Uint8Array<ArrayBuffer>} library
 * @param {() => Promise<T>} load
 */
async function supplying(module, library, load) {
  const [{ fetch }, { instantiateStreaming }] = [globalThis, WebAssembly];
  // Of a response it reads only this, and a real one would copy the library twice more.
  const response = /** @type {Response} */ ({ ok: true, arrayBuffer: async () => library.buffer });
  globalThis.fetch = async () => response;
  WebAssembly.instantiateStreaming = async (_, imports) => ({
    module,
    instance: await WebAssembly.instantiate(module, imports),
  });
  try {
    return await load();
  } finally {
    globalThis.fetch = fetch;
    WebAssembly.instantiateStreaming = instantiateStreaming;
  }
}
