/** What is looked up. The analyzer's summary of a message fits this shape. */
export interface Question {
  /** The asker's words, without the code. */
  question: string;
  /** The rules that decided the answer, the most decisive first. */
  rules?: readonly string[];
  /** Its keywords break ties between discussions of one rule. */
  code?: string;
  fingerprint?: string | null;
}
