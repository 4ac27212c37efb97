import { PermissionsBitField } from "discord.js";
import { expect, test } from "vitest";
import { until } from "./fakes/fake.mjs";
import { paste } from "./scripted.js";
import { startWorld } from "./world.js";

const forbidden = (code) => ({ status: 403, json: { code, message: "No" } });

test("it registers its commands and logs an invite with the least permissions", async () => {
  const { fake, lines } = await startWorld("discord");
  const names = ["explain", "answer", "whichcall", "Explain this code", "Pin as answer"];
  expect(fake.commands.map(({ name }) => name)).toEqual(names);
  const invite = new URL(/https:\S+/.exec(lines[0].message)[0]).searchParams;
  expect(invite.get("client_id")).toBe("200");
  expect(new PermissionsBitField(BigInt(invite.get("permissions"))).toArray().sort()).toEqual([
    ...["AttachFiles", "PinMessages", "ReadMessageHistory"],
    ...["SendMessages", "SendMessagesInThreads", "ViewChannel"],
  ]);
});

test("a bad token gets one sentence", async () => {
  const started = startWorld("discord", { settings: { token: "wrong" } });
  await expect(started).rejects.toThrow(/^Discord rejected DISCORD_TOKEN: reset the token[^.]*\.$/);
});

test("a token that is reset while it runs gets the same sentence", async () => {
  const world = await startWorld("discord");
  world.expectsErrors = true;
  for (const socket of world.fake.sockets) socket.close(4004);
  const { message } = await until(() => world.logged("error")[0]);
  expect(message).toMatch(/^Discord rejected DISCORD_TOKEN/);
});

test("without the content intent it says so, and answers mentions and commands", async () => {
  const prepare = (fake) => Object.assign(fake, { allowsContent: false });
  const world = await startWorld("discord", { prepare });
  expect(JSON.stringify(world.logged("warn"))).toContain("turn on Message Content Intent");
  const { question, replies } = await world.say(paste());
  expect(replies).toEqual([]);
  expect((await world.ask(paste())).reply.text).toContain("Dog::f");
  const explained = (await world.menu(question, "explain")).reply;
  await world.after(() => world.fake.unfurl(question));
  expect(explained.text).toContain("Dog::f");
  const { reply } = await world.ask("why?", { replyTo: question });
  expect(reply.text).toMatch(/I see no text in that message.*Explain this code/);
});

test("it shards when Discord asks", async () => {
  const world = await startWorld("discord", {
    prepare: (fake) => Object.assign(fake, { shards: 2 }),
  });
  expect([...world.fake.sessions.keys()].sort()).toEqual([0, 1]);
  world.fake.say(world.fake.channel(String(1 << 22)), world.asker, paste());
  expect((await until(() => world.fake.shown[0])).text).toContain("Dog::f");
});

test("/answer completes the names of pins", async () => {
  const world = await startWorld("discord");
  for (const title of ["Slicing", "Hiding"]) {
    await world.bot.knowledge.pins.create("discord:300", { title, text: `On ${title}` }, "1");
  }
  const { subject } = await world.command("answer", "sli", { isTyping: true });
  const choices = await until(() => subject.choices);
  expect(choices).toMatchObject([{ name: "Slicing" }]);
  expect((await world.command("answer", choices[0].value)).reply.text).toContain("On Slicing");
});

test("/explain takes a file", async () => {
  const world = await startWorld("discord");
  const file = { name: "a.cpp", data: "struct Cat {};" };
  expect((await world.command("explain", "", { file })).reply.text).toContain("Cat::f");
});

test("a mention of the bot's role is a mention, and a forwarded message is read", async () => {
  const world = await startWorld("discord");
  expect((await world.ask(paste("Plain"), { mention: "role" })).replies).toHaveLength(1);
  const extra = {
    message_reference: { type: 1, message_id: "5", channel_id: "6" },
    message_snapshots: [{ message: { content: paste("Cat"), attachments: [] } }],
  };
  expect((await world.say("", { extra })).reply.text).toContain("Cat::f");
});

test("a mention in a forum post explains its first message, unless it asks something else", async () => {
  const world = await startWorld("discord");
  const post = world.fake.thread(world.here);
  const { question } = await world.say(paste("Plain"), { at: post, isDelayed: true });
  world.fake.messages.set(post.channel, {
    ...world.fake.messages.get(question.id),
    id: post.channel,
  });
  expect((await world.ask("", { at: post })).reply.text).toContain("Plain::f");
  expect((await world.ask("why does this print 1?", { at: post })).reply.text).toContain(
    "Plain::f",
  );
  expect((await world.ask("what is slicing?", { at: post })).reply.text).not.toContain("Plain::f");
});

test("a thread can have a mode of its own", async () => {
  const world = await startWorld("discord");
  const thread = world.fake.thread(world.here);
  await world.setModes({ channel: "off", thread: "auto" }, thread);
  expect((await world.say(paste())).replies).toEqual([]);
  expect((await world.say(paste(), { at: thread })).replies).toHaveLength(1);
});

test("Manage Messages moderates, but does not name moderators", async () => {
  const world = await startWorld("discord");
  const { reply } = await world.command("whichcall", "", { by: world.admin });
  expect((await world.press(reply, "Moderators", world.moderator)).reply.text).toContain(
    "Only admins",
  );
});

test("a role that was deleted is not offered again", async () => {
  const world = await startWorld("discord");
  const roles = [world.fake.role(), world.fake.role()];
  await world.submit((await world.panel("Moderators", world.admin)).form, { roles });
  world.fake.dispatch("GUILD_ROLE_DELETE", { guild_id: "300", role_id: roles[0] });
  expect((await world.panel("Moderators", world.admin)).form.fields[0].value).toEqual([roles[1]]);
});

test("a bulk deletion, or deleting a thread, erases the pastes", async () => {
  const world = await startWorld("discord");
  const { fake, here } = world;
  const thread = fake.thread(here);
  await world.say(paste("InThread"), { at: thread });
  await world.after(() => fake.dispatch("THREAD_DELETE", thread.raw));
  expect(world.isOnDisk("InThread")).toBe(false);

  const ids = [await world.say(paste("A")), await world.say(paste("B"))].map((s) => s.question.id);
  const bulk = { ids, channel_id: here.channel, guild_id: here.guild };
  await world.after(() => fake.dispatch("MESSAGE_DELETE_BULK", bulk));
  expect(fake.shown.filter(({ place }) => place === here)).toEqual([]);
});

test("it does without the permissions to read history and to attach files", async () => {
  const world = await startWorld("discord");
  world.fake.fail(world.fake.routes.post, forbidden(160002));
  expect((await world.say(paste())).reply).toMatchObject({ replyTo: undefined });
  world.fake.fail(world.fake.routes.post, forbidden(50013));
  expect((await world.say(paste("Long"))).reply.text).toContain(
    "I lack the Attach Files permission",
  );
});

test("an acknowledgement that worked despite a 5xx still leads to the answer", async () => {
  const world = await startWorld("discord");
  world.fake.fail(/callback/, { status: 500 }, { afterwards: true });
  expect((await world.command("explain", paste())).reply.text).toContain("Dog::f");
});
