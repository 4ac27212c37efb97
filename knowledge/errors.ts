/** A problem that a person can fix. The message is one sentence, fit to show as it is. */
export class KnowledgeError extends Error {
  override readonly name = "KnowledgeError";
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The code of an error from SQLite or the file system, or else "". */
export function codeOf(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}
