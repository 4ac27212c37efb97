import fc from "fast-check";
import { expect, test } from "vitest";
import type { Knowledge } from "../../knowledge/index.js";
import { archiveFile, parseArchive } from "../../knowledge/pins/archive-file.js";
import { open } from "./support.js";

const exported = (knowledge: Knowledge) => JSON.stringify(archiveFile(knowledge.archive.read()));
const merge = (knowledge: Knowledge, text: string) =>
  knowledge.archive.merge(parseArchive(text, "pins.json"));

async function withTwoPins() {
  const knowledge = open();
  const first = await knowledge.pins.create("c", { title: "First", text: "1", code: "F();" }, "m");
  const second = await knowledge.pins.create("c", { title: "Second", text: "2" }, "m");
  return { knowledge, first, second };
}

test("any pin survives an export and an import, with its history", async () => {
  const [source, target] = [open(), open()];
  const any = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("\0", "\ud800", "\r\n"));
  for (const [n, [a, b, c]] of fc.sample(fc.tuple(any, any, any), 60).entries()) {
    const community = `slack:${n % 3}`;
    const draft = { title: `${n} x${a}`, aliases: [`${n} y${b}`], text: `t${c}`, code: b, link: a };
    const { id } = await source.pins.create(community, { ...draft, rules: ["adl"] }, "ann");
    if (n % 2) await source.pins.edit(community, id, { text: `u${a}`, message: "1.2" }, "bo");
    if (n % 5 === 0) source.pins.remove(community, id, "cy");
  }
  expect(merge(target, exported(source))).toEqual({ added: 60, updated: 0, unchanged: 0 });
  expect(exported(target)).toBe(exported(source));
  expect(merge(target, exported(source))).toEqual({ added: 0, updated: 0, unchanged: 60 });
});

test("imported pins match like any other", async () => {
  const target = open();
  merge(target, exported((await withTwoPins()).knowledge));
  await target.pins.refreshFingerprints();
  const found = target.pins.match("c", { question: "second", fingerprint: "f();" });
  expect(found.map(({ pin }) => pin.title)).toEqual(["First", "Second"]);
});

test("a later export brings pins up to date, even swapped titles; an earlier undoes nothing", async () => {
  const { knowledge, first, second } = await withTwoPins();
  const target = open();
  const earlier = exported(knowledge);
  merge(target, earlier);
  await knowledge.pins.edit("c", first.id, { title: "Neither" }, "m");
  await knowledge.pins.edit("c", second.id, { title: "First" }, "m");
  await knowledge.pins.edit("c", first.id, { title: "Second" }, "m");
  expect(merge(target, exported(knowledge)).updated).toBe(2);
  expect(merge(target, earlier).unchanged).toBe(2);
  expect(exported(target)).toBe(exported(knowledge));
});

test.each([
  ["neither is a later state", (pin) => Object.assign(pin, { text: "changed by hand" })],
  ["another community", (pin) => Object.assign(pin, { community: "d" })],
  ["already has the title", (pin) => Object.assign(pin, { id: "other" })],
  ["needs a title", (pin) => Object.assign(pin, { title: "" })],
  ["at pins[2].createdAt", (pin) => Object.assign(pin, { createdAt: "yesterday" })],
  ['"colour"', (pin) => Object.assign(pin, { colour: "red" })],
  ["same id", (pin) => Object.assign(pin, { id: "fresh" })],
])("a file is refused whole: %s", async (message, spoil) => {
  const { knowledge } = await withTwoPins();
  const before = exported(knowledge);
  const file = JSON.parse(before);
  file.pins.unshift({ ...file.pins[0], id: "fresh", title: "Fresh" });
  spoil(file.pins[2]);
  expect(() => merge(knowledge, JSON.stringify(file))).toThrow(message);
  expect(exported(knowledge)).toBe(before);
});

test("what is not an export of this version is refused by name", () => {
  expect(() => parseArchive("{", "a.json")).toThrow("a.json is not JSON");
  expect(() => parseArchive('{"version":2,"pins":[]}', "a.json")).toThrow("exports of version 1");
});
