import { defineConfig } from "vitest/config";

export default defineConfig({
  // Forks, because a thread that is stopped inside tree-sitter's binding aborts the process.
  test: {
    include: ["test/**/*.test.ts"],
    globalSetup: "test/build.ts",
    pool: "forks",
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
