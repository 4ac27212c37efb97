// Preloaded into a measured process: reports its peak resident memory, in KB, on descriptor 3.
const { readFileSync, writeSync } = require("node:fs");

process.on("exit", () => {
  // On Linux `maxRSS` starts at that of the parent, whose memory the child was forked from.
  const status = process.platform === "linux" ? readFileSync("/proc/self/status", "utf8") : "";
  writeSync(3, /VmHWM:\s*(\d+)/.exec(status)?.[1] ?? String(process.resourceUsage().maxRSS));
});
