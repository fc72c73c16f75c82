/** A static host on loopback. It serves dist/web/ from a sub-path, and compresses nothing. */

import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";

export const BUILT = path.resolve("../dist/web");

const FOLDER = "/some/where/";
const TYPES: Partial<Record<string, string>> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".txt": "text/plain",
};

/** Takes over a response, given the file's name; false leaves it to the host. */
type Meddler = (name: string, response: http.ServerResponse) => boolean;

export class Host {
  readonly requests: string[] = [];
  sent = 0;
  isDown = false;
  meddle: Meddler | undefined;
  address = "";

  private readonly server = http.createServer((request, response) => {
    if (this.isDown) {
      request.socket.destroy();
      return;
    }
    const url = request.url ?? "";
    this.requests.push(`${request.method ?? ""} ${url}`);
    const name = url.slice(FOLDER.length) || "index.html";
    if (this.meddle?.(name, response)) return;
    if (!url.startsWith(FOLDER) || !fs.existsSync(path.join(BUILT, name))) {
      response.writeHead(404).end();
      return;
    }
    this.send(name, fs.readFileSync(path.join(BUILT, name)), response);
  });

  send(name: string, data: Buffer, response: http.ServerResponse): true {
    this.sent += data.length;
    // As GitHub Pages does, it lets the browser keep every file for ten minutes.
    response.setHeader("Cache-Control", "max-age=600");
    response.setHeader("Content-Type", TYPES[path.extname(name)] ?? "application/octet-stream");
    response.end(data);
    return true;
  }

  async start(): Promise<void> {
    await once(this.server.listen(0, "127.0.0.1"), "listening");
    this.address = `http://127.0.0.1:${(this.server.address() as AddressInfo).port}${FOLDER}`;
  }

  stop(): void {
    this.server.closeAllConnections();
    this.server.close();
  }
}
