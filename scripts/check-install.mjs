/**
 * Installs the package outside the checkout, from `npm pack` and from a git URL of the last commit,
 * and tries each way in. It takes minutes where better-sqlite3 has to be compiled.
 *
 *     npm run check-install -- [pack | git]
 */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { runCommand } from "../test/bot/fakes/command.mjs";
import { FakeDiscord } from "../test/bot/fakes/discord.mjs";
import { until } from "../test/bot/fakes/fake.mjs";
import { FakeSlack } from "../test/bot/fakes/slack.mjs";

const CHECKOUT = fileURLToPath(new URL("..", import.meta.url));
const PASTE = readFileSync(path.join(CHECKOUT, "examples/slicing.cpp"), "utf8");
const ANSWER = /Shape::name/;

/** Peer ranges that conflict can make npm loop for ever, deaf to a plain signal. */
const DEADLINE = { timeout: 20 * 60_000, killSignal: "SIGKILL" };

const run = (program, args, options) =>
  execFileSync(program, args, { encoding: "utf8", stdio: "pipe", ...DEADLINE, ...options });

const SOURCES = {
  pack(folder) {
    run("npm", ["pack", "--pack-destination", folder], { cwd: CHECKOUT });
    return `./${readdirSync(folder).find((name) => name.endsWith(".tgz"))}`;
  },
  git() {
    const commit = run("git", ["rev-parse", "HEAD"], { cwd: CHECKOUT }).trim();
    return `git+${pathToFileURL(path.resolve(CHECKOUT))}#${commit}`;
  },
};

function checkContents(installed) {
  const files = readdirSync(installed, { recursive: true });
  assert.deepEqual(
    files.filter((file) => /^(dist\/)?(test|bench|scripts)\b/.test(file)),
    [],
  );
  for (const file of ["adapters/cli/whichcall.service", "dist/src/index.d.ts", "LICENSE"]) {
    assert.ok(files.includes(file), `${file} is not in the package`);
  }
}

function checkCommands(cwd, command) {
  const env = { ...process.env, WHICHCALL_DB: path.join(cwd, "cli.db") };
  const whichcall = (args, input = "") => run(command, args, { cwd, env, input });
  assert.equal(JSON.parse(whichcall(["explain", "--json", "-"], PASTE)).output, "shape\ncircle\n");
  assert.match(whichcall(["explain", "--diagram", "classes.png", "-"], PASTE), /Related:/);
  assert.equal(readFileSync(path.join(cwd, "classes.png")).toString("latin1", 1, 4), "PNG");
  assert.notDeepEqual(JSON.parse(whichcall(["related", "--json", "what is slicing?"])), []);
  assert.match(whichcall(["chat"], PASTE), ANSWER);
}

function checkLibrary(cwd) {
  const script = `import { explain } from "whichcall";
    console.log((await explain(${JSON.stringify(PASTE)})).verdict);`;
  assert.equal(run(process.execPath, ["--input-type=module"], { cwd, input: script }), "runs\n");
}

async function checkServe(folder, command) {
  const fakes = [await new FakeDiscord().start(), await new FakeSlack().start()];
  const server = runCommand("serve", folder, { ...fakes[0].env, ...fakes[1].env }, command);
  try {
    await server.logged(/^connected/, 2);
    for (const fake of fakes) {
      fake.say(fake.channel(), fake.user(), `\`\`\`\n${PASTE}\`\`\``, { mention: true });
      await until(() => fake.shown.length > 0);
      assert.match(fake.shown[0].text, ANSWER);
    }
    server.child.kill("SIGTERM");
    assert.equal(await server.exited, 0);
  } finally {
    server.child.kill("SIGKILL");
    await Promise.all(fakes.map((fake) => fake.stop()));
  }
}

const chosen = process.argv[2] ? [process.argv[2]] : Object.keys(SOURCES);
assert.ok(Object.hasOwn(SOURCES, chosen[0]), "name pack, git or neither");
const scratch = mkdtempSync(path.join(tmpdir(), "whichcall-install-"));
try {
  for (const name of chosen) {
    const folder = path.join(scratch, name);
    mkdirSync(folder);
    writeFileSync(path.join(folder, "package.json"), '{ "private": true }\n');
    console.log(`${name}: installing`);
    run("npm", ["install", "--no-audit", "--no-fund", SOURCES[name](folder)], { cwd: folder });
    const command = path.join(folder, "node_modules/.bin/whichcall");
    checkContents(path.join(folder, "node_modules/whichcall"));
    checkCommands(folder, command);
    checkLibrary(folder);
    await checkServe(folder, command);
    console.log(`${name}: explain, related, chat, serve and the library work`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
