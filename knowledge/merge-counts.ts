/** What an import did with the articles or pins that it was given. */
export interface MergeCounts {
  added: number;
  updated: number;
  unchanged: number;
}
