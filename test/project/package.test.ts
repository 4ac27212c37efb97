import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { assetPath } from "../../src/assets.js";

const { packages } = JSON.parse(readFileSync(assetPath("package-lock.json"), "utf8"));

// The lock file does not reach those who install the package. There, a grammar that wants another
// tree-sitter than ours sends npm into an endless loop, even though that peer is optional.
test("each grammar is pinned, and accepts our tree-sitter", () => {
  const { dependencies } = packages[""];
  const series = dependencies["tree-sitter"].replace(/\d+$/, "");
  const grammars = Object.keys(packages).filter((key) => /\/tree-sitter-\w+$/.test(key));
  expect(grammars).not.toEqual([]);
  for (const key of grammars) {
    const { version, peerDependencies } = packages[key];
    expect(dependencies[key.replace("node_modules/", "")], key).toBe(version);
    expect(peerDependencies["tree-sitter"], key).toContain(`^${series}`);
  }
});

test("the lock file names no registry", () => {
  expect(Object.keys(packages).filter((key) => packages[key].resolved)).toEqual([]);
});
