import { stemmer } from "stemmer";

export function termsOf(text: string): string[] {
  return (text.toLowerCase().match(/[\p{L}\p{N}_]{3,}/gu) ?? []).map(stemmer);
}
