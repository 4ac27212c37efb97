/** `GET /health`: 200 while the bot can answer on every platform that it was given, else 503. */
import { once } from "node:events";
import { createServer, type Server } from "node:http";

export interface Health {
  platforms: Record<string, boolean>;
  workers: number;
  queued: number;
}

export async function serveHealth(
  host: string,
  port: number,
  check: () => Health,
): Promise<Server> {
  const server = createServer((request, response) => {
    if (request.url?.split("?")[0] !== "/health") return void response.writeHead(404).end();
    const health = check();
    const ok = health.workers > 0 && Object.values(health.platforms).every(Boolean);
    response.writeHead(ok ? 200 : 503, { "content-type": "application/json" });
    response.end(JSON.stringify({ ok, ...health }));
  });
  await once(server.listen(port, host), "listening").catch((error) => {
    throw new Error(`Cannot listen on ${host}:${port} (${error.code}): set WHICHCALL_HEALTH_PORT.`);
  });
  return server;
}
