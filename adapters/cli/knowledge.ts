/**
 * The commands that use the database. Each prints its result on standard output and its progress
 * on standard error, and throws an error with a one-sentence message when it cannot do its work.
 */
import type { Summary } from "../../src/explain/answer.js";

const pending = (): never => {
  throw new Error("This command is not available yet.");
};

/** `related [--json] TEXT`; `-` reads standard input. */
export async function related(_text: string, _options: { json?: boolean }): Promise<void> {
  pending();
}

/** `import PATH...` */
export async function importPaths(_paths: string[]): Promise<void> {
  pending();
}

/** `pins list [--json]` */
export async function pinsList(_options: { json?: boolean } = {}): Promise<void> {
  pending();
}

/** `pins export [FILE]`; standard output without a file. */
export async function pinsExport(_file?: string): Promise<void> {
  pending();
}

/** `pins import FILE`; `-` reads standard input. */
export async function pinsImport(_file: string): Promise<void> {
  pending();
}

/** `backup FILE` */
export async function backup(_file: string): Promise<void> {
  pending();
}

/** `reports [--json]` */
export async function reports(_options: { json?: boolean } = {}): Promise<void> {
  pending();
}

/**
 * The lines that end the text form of `explain`, heading included, ready to print; none when
 * nothing fits. Never throws: a database problem is a warning on standard error.
 */
export async function relatedLines(
  _summary: Pick<Summary, "question" | "rules">,
): Promise<string[]> {
  return [];
}
