import { createHmac } from "node:crypto";
import { describe, expect, test } from "vitest";
import { until } from "./fakes/fake.mjs";
import { paste } from "./scripted.js";
import { startWorld } from "./world.js";

const without = (scope) => ({
  prepare: (fake) => Object.assign(fake, { scopes: fake.scopes.filter((each) => each !== scope) }),
});

test.each([
  ["SLACK_BOT_TOKEN", { botToken: "xoxb-wrong" }],
  ["SLACK_APP_TOKEN", { transport: { appToken: "xapp-wrong" } }],
])("a bad %s gets one sentence", async (name, settings) => {
  const sentence = new RegExp(`^Slack rejected ${name}: [^.]*page\\.$`);
  await expect(startWorld("slack", { settings })).rejects.toThrow(sentence);
});

test("a missing scope is named at the start, and the rest works", async () => {
  const world = await startWorld("slack", without("files:write"));
  expect(world.logged("warn")[0].message).toMatch(/^Add files:write to the bot scopes/);
  expect((await world.say(paste("Long"))).reply.text).toMatch(/Long::f.*did not let me share/s);
});

test("a sign-in page is not taken for the file", async () => {
  const world = await startWorld("slack", without("files:read"));
  const { reply } = await world.ask("", { files: [{ name: "a.cpp", data: "struct A {};" }] });
  expect(reply.text).toContain("could not fetch");
});

test("a snippet is read whatever its name, also from another workspace", async () => {
  const world = await startWorld("slack");
  const snippet = { name: "Untitled", mode: "snippet", data: "struct Cat {};", isExternal: true };
  world.fake.say(world.here, world.asker, "", { files: [snippet] });
  expect((await until(() => world.fake.shown[0])).text).toContain("Cat::f");
});

test("a message without blocks is decoded and loses the links that Slack added", async () => {
  const world = await startWorld("slack");
  const code = 'struct A { int f(A& a) { return a.name < "&lt;"; } };';
  await world.ask(code, { extra: { blocks: undefined } });
  expect(world.analyst.jobs[0].text).toBe(code);
});

test("where the bot is no member, a command is answered privately", async () => {
  const world = await startWorld("slack");
  world.fake.closed.add(world.here.channel);
  const { reply } = await world.command("explain", paste());
  expect(reply).toMatchObject({ to: world.asker, text: expect.stringContaining("not a member") });
  const { replies } = await world.press(reply, "Diagram");
  expect(replies).toMatchObject([
    { to: world.asker, files: [{ name: "diagram.png" }] },
    { text: "The diagram is in my direct messages to you." },
  ]);
});

test("a question about private inheritance is not a private question", async () => {
  const world = await startWorld("slack");
  expect((await world.command("explain", "private inheritance")).reply.to).toBe(null);
  expect(world.analyst.jobs[0].text).toBe("private inheritance");
});

test("another workspace's admin can ask, but does not moderate", async () => {
  const world = await startWorld("slack");
  const guest = world.fake.user("admin", [], "T9");
  const { reply } = await world.say(paste());
  expect((await world.press(reply, "All calls", guest)).reply.text).toContain("The calls");
  expect((await world.press(reply, "Delete", guest)).form).toBeUndefined();
});

test("a reply's file is deleted with it", async () => {
  const world = await startWorld("slack");
  const { reply } = await world.say(paste("Long"));
  expect(world.fake.uploads.size).toBe(1);
  await world.submit((await world.press(reply, "Delete")).form);
  expect(world.fake.uploads.size).toBe(0);
});

test("it reconnects when Slack refreshes the socket", async () => {
  const world = await startWorld("slack");
  const [old] = world.fake.sockets;
  old.send(JSON.stringify({ type: "disconnect", reason: "refresh_requested" }));
  await until(() => !world.fake.sockets.has(old) && world.connection.isConnected());
  expect((await world.command("explain", paste())).replies).toHaveLength(1);
});

describe("over HTTP", () => {
  async function start() {
    const transport = { signingSecret: "secret", host: "127.0.0.1", port: 0 };
    const world = await startWorld("slack", { settings: { transport } });
    const { port } = world.lines.find((line) => line.port);
    const send = async (body, { secret = "secret", age = 0, type = "application/json" } = {}) => {
      const time = String(Math.floor(Date.now() / 1000) - age);
      const signature = createHmac("sha256", secret).update(`v0:${time}:${body}`).digest("hex");
      const headers = {
        "content-type": type,
        "x-slack-request-timestamp": time,
        "x-slack-signature": `v0=${signature}`,
      };
      const url = `http://127.0.0.1:${port}/slack/events`;
      return (await fetch(url, { method: "POST", headers, body })).status;
    };
    const event = (name) =>
      JSON.stringify(world.fake.say(world.here, world.asker, paste(name)).bodies[0]);
    return { world, send, event };
  }

  test("a bad or stale signature is refused, and a good one answered", async () => {
    const { world, send, event } = await start();
    expect(await send(event("Forged"), { secret: "other" })).toBe(401);
    expect(await send(event("Stale"), { age: 600 })).toBe(401);
    expect(await send(event("Good"))).toBe(200);
    expect((await until(() => world.fake.shown[0])).text).toContain("Good::f");
    expect(world.analyst.jobs).toHaveLength(1);
  });

  test("a command is acknowledged before its answer is ready", async () => {
    const { world, send } = await start();
    const release = world.analyst.hold();
    const { user, team, ...fields } = world.fake.command(
      world.here,
      world.asker,
      "explain",
      paste(),
    ).payload;
    const type = "application/x-www-form-urlencoded";
    expect(await send(String(new URLSearchParams(fields)), { type })).toBe(200);
    release();
    expect((await until(() => world.fake.shown[0])).text).toContain("Dog::f");
  });
});
