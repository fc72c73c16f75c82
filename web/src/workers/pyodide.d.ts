/** The little of Pyodide that the worker uses. The build takes these from dist/runtime/. */

declare module "runtime/pyodide.mjs" {
  export interface Pyodide {
    FS: {
      writeFile(path: string, data: Uint8Array, options: { canOwn: boolean }): void;
      readFile(path: string): Uint8Array<ArrayBuffer>;
    };
    runPython(code: string): unknown;
  }
  export function loadPyodide(options: object): Promise<Pyodide>;
}

declare module "runtime/pyodide.asm.mjs" {
  const createPyodideModule: unknown;
  export default createPyodideModule;
}

declare module "*.py" {
  const source: string;
  export default source;
}
