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
