/** Things that last as long as one test. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, onTestFinished } from "vitest";
import { FakeDiscord } from "./fakes/discord.mjs";
import { FakeSlack } from "./fakes/slack.mjs";

export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), "whichcall-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Its test fails if the bot breaks one of the platform's limits. */
export async function startFake(platform) {
  const fake = await (platform === "discord" ? new FakeDiscord() : new FakeSlack()).start();
  onTestFinished(async () => {
    await fake.stop();
    expect(fake.violations).toEqual([]);
  });
  return fake;
}
