/** A process of the pool. Each job is its own message, so the event loop turns between jobs. */
import { analyze } from "../../analyze.js";
import type { Job, Results, WorkerMessage } from "./jobs.js";

const WARM_UP = `#include <iostream>
struct A { virtual void f() { std::cout << 1; } };
struct B : A { void f() override { std::cout << 2; } };
int main() { B b; A a = b; a.f(); }`;

async function perform({ kind, text }: Job): Promise<Results[keyof Results]> {
  const answer = analyze(text);
  if (kind === "summary") return answer.summary();
  if (kind === "report") return answer.report;
  if (kind !== "diagram") return answer.detail(kind);
  const diagram = answer.diagram();
  if (!diagram) return null;
  const { renderDiagram } = await import("../../render/diagram.js");
  return { png: await renderDiagram(diagram.dot, "png"), alt: diagram.alt };
}

function send(message: WorkerMessage): void {
  process.send?.(message);
}

// A stop signal reaches the whole process group, and the answers in hand still need this process.
process.on("SIGTERM", () => {});
process.on("SIGINT", () => {});
process.on("disconnect", () => process.exit());
process.on("message", (job: Job) => {
  perform(job).then(
    (result) => send({ kind: "done", result }),
    // Only the name, since a message could quote the paste.
    (error) => send({ kind: "failed", error: error instanceof Error ? error.name : "unknown" }),
  );
});

await perform({ kind: "summary", text: WARM_UP });
send({ kind: "ready" });
