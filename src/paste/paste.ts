/** What a message holds, once its code is told apart from its words. */
export interface Paste {
  /** The C++ in the message, its blocks joined in order. Empty when there is none. */
  code: string;
  /** The words around the code. */
  question: string;
  /** Lines of a compiler's or linker's messages that came with the code. */
  diagnostics: string[];
  /** The 1-based line of `code` on which each block starts. */
  blockStarts: number[];
  /** Where the paste numbered its own lines: line of `code` → the number that stood before it. */
  shownLines: Map<number, number>;
}
