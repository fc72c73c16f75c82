/** The parts of Pyodide, and of Emscripten's file system inside it, that the host uses. */

export interface FileNode {
  name: string;
  parent: FileNode;
  mount: { opts: { root?: string } };
  node_ops: NodeOperations;
  stream_ops: unknown;
}

interface NodeOperations {
  lookup: (parent: FileNode, name: string) => FileNode;
  readlink: (node: FileNode) => string;
  rename: (node: FileNode, folder: FileNode, name: string) => void;
}

interface Status {
  ino: number;
}

interface NodeFileSystem {
  node_ops: NodeOperations;
  stream_ops: unknown;
  realPath: (node: FileNode) => string;
  getMode: (file: string) => number;
  getattr: (stat: () => Status, node: FileNode) => Status;
  createNode: (parent: FileNode, name: string, mode: number) => FileNode;
  tryFSOperation: <T>(operation: () => T) => T;
}

export interface FileSystem {
  root: FileNode;
  filesystems: { NODEFS: NodeFileSystem };
  getPath(node: FileNode): string;
  lookupPath(file: string): { node: FileNode };
  hashAddNode: (node: FileNode) => void;
  hashRemoveNode(node: FileNode): void;
  chdir(folder: string): void;
}

export interface Pyodide {
  FS: FileSystem;
  mountNodeFS(virtual: string, folder: string): void;
  runPython(code: string): unknown;
  pyimport(name: string): unknown;
  setInterruptBuffer(buffer: { 0: number } | undefined): void;
}

export interface PyodideModule {
  loadPyodide(options: { stdout: (line: string) => void }): Promise<Pyodide>;
}
