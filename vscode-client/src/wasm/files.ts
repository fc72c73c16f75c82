/**
 * Shows Pyodide this machine's files, each at its virtual path.
 *
 * Emscripten mounts only folders that are named beforehand, and assumes that no one else changes
 * them. A document may be on any drive, and word lists change while the server runs.
 */

import fs from "node:fs";
import type { FileNode, FileSystem } from "./pyodide";
import type { PathMap } from "./virtualPaths";

/** Python itself lives in /lib, and needs its own /dev and /proc. */
const REPLACED = ["/home", "/tmp"];
const { S_IFMT: FILE_TYPE, S_IFREG: REGULAR, S_IFDIR, S_IFLNK } = fs.constants;
const ORDINARY = [REGULAR, S_IFDIR, S_IFLNK];

export function showHostFiles(FS: FileSystem, paths: PathMap): void {
  const { NODEFS } = FS.filesystems;
  const { realPath, getattr } = NODEFS;
  const { readlink } = NODEFS.node_ops;
  const { hashAddNode, root } = FS;
  const isHosts = (node: FileNode) => node.mount === root.mount;

  function hostPath(node: FileNode, name = ""): string {
    if (!isHosts(node)) return name ? `${realPath(node)}/${name}` : realPath(node);
    const folder = FS.getPath(node);
    const file = paths.toHost(name ? `${folder.replace(/\/$/, "")}/${name}` : folder);
    return file ?? fail("ENOENT");
  }

  function fail(code: string): never {
    return NODEFS.tryFSOperation(() => {
      throw Object.assign(new Error(code), { code });
    });
  }

  FS.chdir("/");
  for (const folder of REPLACED) FS.hashRemoveNode(FS.lookupPath(folder).node);
  root.node_ops = NODEFS.node_ops;
  root.stream_ops = NODEFS.stream_ops;
  NODEFS.realPath = hostPath;
  NODEFS.node_ops.lookup = (parent, name) => {
    const mode = NODEFS.getMode(hostPath(parent, name));
    if (ORDINARY.includes(mode & FILE_TYPE)) return NODEFS.createNode(parent, name, mode);
    // A pipe or device is seen for what it is, but opening it could block for ever.
    const node = NODEFS.createNode(parent, name, (mode & ~FILE_TYPE) | REGULAR);
    node.stream_ops = { open: () => fail("ENXIO") };
    return node;
  };
  NODEFS.node_ops.readlink = (node) => paths.toVirtual(readlink(node));

  // Emscripten's own removes the target first, so a word list would not be replaced in one step.
  NODEFS.node_ops.rename = (node, folder, name) => {
    const [from, to] = [hostPath(node), hostPath(folder, name)];
    NODEFS.tryFSOperation(() => {
      fs.renameSync(from, to);
    });
    node.name = name;
  };

  // Nothing about the machine's files is remembered, so each needs its real number.
  FS.hashAddNode = (node) => {
    if (!isHosts(node) || node.parent.node_ops !== NODEFS.node_ops) hashAddNode(node);
  };
  NODEFS.getattr = (stat, node) => {
    const status = NODEFS.tryFSOperation(stat);
    const { ino } = status;
    return { ...getattr(() => status, node), ino };
  };
}
