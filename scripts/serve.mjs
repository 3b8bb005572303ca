import { readFile } from "node:fs/promises";
import { createServer as createHttpServer } from "node:http";
import { createServer as createHttpsServer } from "node:https";
import path from "node:path";

const types = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".xml": "application/xml; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
};

/** Serves a folder on loopback, under `base`, and resolves to the listening server. */
export function serve(folder, { port = 0, base = "", tls } = {}) {
  async function answer(request, response) {
    try {
      // The URL parser has already resolved any dots in the path.
      const { pathname } = new URL(request.url, "http://localhost");
      if (!pathname.startsWith(`${base}/`)) throw new Error("Outside the site");
      const file = path.join(folder, pathname.slice(base.length).replace(/\/$/, "/index.html"));
      const body = await readFile(file);
      // Excel on the web fetches functions.json from its own origin.
      response.writeHead(200, {
        "Content-Type": types[path.extname(file)] ?? "text/plain",
        "Access-Control-Allow-Origin": "*",
      });
      response.end(body);
    } catch {
      response.writeHead(404).end("Not found");
    }
  }
  const server = tls ? createHttpsServer(tls, answer) : createHttpServer(answer);
  return new Promise((resolve, reject) =>
    server.once("error", reject).listen(port, "127.0.0.1", () => resolve(server)),
  );
}
