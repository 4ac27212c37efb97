#!/usr/bin/env node
// `tsc` alone gives a command that works. `scripts/bundle.mjs` then makes this file start the
// bundle instead, and the next `tsc` undoes that, so that a stale bundle never runs.
import "./program.js";
