/** A thread or article to link to. Every string is plain text, with code between backticks. */
export interface Discussion {
  title: string;
  url: string;
  /** The link is a search that finds the thread, and must be shown as one. */
  isSearch: boolean;
  summary: string;
  /** What the thread gets wrong. It is shown with the link. */
  caution: string | null;
  rules: string[];
}

/** A thread or article as it is written down. It has a `url`, a `phrase` or both. */
export interface Entry {
  title: string;
  url?: string;
  /** Words of the thread by which a search on Stack Overflow finds it. */
  phrase?: string;
  /** The most central first. */
  rules: string[];
  summary: string;
  caution?: string;
  keywords: string[];
}

export interface CatalogEntry extends Entry {
  /** How people ask for it. */
  questions: string[];
  /** The rules on which it is the thread to read first. */
  introduces?: string[];
}

export interface Article extends Entry {
  text: string;
}

/** A discussion that might be linked, and what the question's words say for it. */
export interface Candidate {
  discussion: Discussion;
  /** From 0 to 1. */
  wordScore: number;
  /** The words alone are reason enough to link it. */
  fitsWords: boolean;
  introduces?: string[];
}

export type Progress = (done: number, total: number) => void;
