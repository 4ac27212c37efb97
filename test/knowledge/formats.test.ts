/** A file of each released format, which every later version must read. Never regenerate one. */
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { folderWith, open, titles } from "./support.js";

describe("a database of the first format", () => {
  const bytes = readFileSync(new URL("format-1.sqlite", import.meta.url));
  const openCopy = () => open(folderWith({ "k.db": bytes })("k.db"));

  test("keeps its pins, with their history", () => {
    const { pins } = openCopy();
    const pin = pins.find("discord:1", "sliced objects");
    expect(pin).toMatchObject({
      title: "Slicing",
      text: "Pass by **reference** 📌",
      rules: ["slicing"],
      code: "struct A {};",
      link: "https://discord.example/channels/1/2/3",
      createdBy: "ada",
    });
    expect(pins.history("discord:1", pin.id)).toMatchObject([
      { action: "create", by: "ada", content: { text: "Pass by reference." } },
      { action: "edit", by: "bob" },
    ]);
    expect(pins.list("slack:T1")).toEqual([]);
    expect(titles(pins.list("slack:T1", { removed: true }))).toEqual(["Old advice"]);
  });

  test("matches a pin by its words, its rules and a new fingerprint", async () => {
    const { pins } = openCopy();
    await pins.refreshFingerprints();
    const ways = [
      { question: "what is slicing?" },
      { question: "", rules: ["slicing"] },
      { question: "", fingerprint: "struct a {};" },
    ].map((question) => pins.match("discord:1", question)[0]?.by);
    expect(ways).toEqual(["words", "rules", "fingerprint"]);
  });

  test("keeps its imports, and gets today's catalog", () => {
    const { related } = openCopy();
    expect(titles(related({ question: "my plugin's frobnicator leaks" }))).toContain(
      "Why our plugins need virtual destructors",
    );
    expect(titles(related({ question: "Is friendship inherited?" }))[0]).toBe(
      "Is friendship inherited?",
    );
  });

  test("keeps its settings, replies and reports", () => {
    const { conversations: kept } = openCopy();
    expect([kept.mode("discord:1", null), kept.mode("discord:1", "2")]).toEqual(["mention", "off"]);
    expect(kept.hasOptedOut("discord", "9")).toBe(true);
    expect(kept.moderatorRoles("discord:1")).toEqual(["77"]);
    expect(kept.exchangesWith("2", "10")).toMatchObject([
      { id: "e1", questionText: "int main() {}", replyMessage: "11", wasAsked: true },
    ]);
    expect(kept.listReports()).toMatchObject([
      { comment: "It prints 2.", paste: "f();", report: { version: 1 } },
    ]);
  });
});
