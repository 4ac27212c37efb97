/** Fetches an attachment from a platform's own file host, and from nowhere else. */

const TIMEOUT_MS = 10_000;

export class DownloadError extends Error {
  readonly reason: "too-large" | "unavailable";

  constructor(reason: DownloadError["reason"], message: string = reason) {
    super(message);
    this.reason = reason;
  }
}

export interface FileHost {
  origins: string[];
  headers?: Record<string, string>;
}

export async function download(url: string, host: FileHost, limit: number): Promise<Uint8Array> {
  if (!URL.canParse(url) || !host.origins.includes(new URL(url).origin)) {
    throw new DownloadError("unavailable", "the file is not on the platform's file host");
  }
  // A redirect could lead anywhere.
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  const response = await fetch(url, { headers: host.headers ?? {}, redirect: "error", signal });
  const isLoginPage = response.headers.get("content-type")?.startsWith("text/html");
  if (!response.ok || !response.body || isLoginPage) {
    await response.body?.cancel();
    const answer = isLoginPage ? "a web page" : response.status;
    throw new DownloadError("unavailable", `the file host answered with ${answer}`);
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body) {
    size += chunk.length;
    if (size > limit) throw new DownloadError("too-large");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
