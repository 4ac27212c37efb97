/** `whichcall rule` */
import { findLesson, LESSONS, lessonDetail } from "../../src/explain/lessons/index.js";
import { formatDetail, paintFor, print } from "./terminal.js";

/** Prints the lesson that `query` names, or the list of rules if it is empty. */
export async function showRule(query: string): Promise<void> {
  const paint = paintFor(process.stdout);
  if (query.trim() === "") {
    const width = Math.max(...LESSONS.map(({ id }) => id.length));
    return print(
      LESSONS.map(({ id, title }) => `${paint("cyan", id.padEnd(width))}  ${title}`).join("\n"),
    );
  }
  const lesson = findLesson(query);
  if (!lesson) throw new Error(`no rule matches "${query}"; "whichcall rule" lists them all`);
  return print(formatDetail(lessonDetail(lesson), paint));
}
