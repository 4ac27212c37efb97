// Writes docs/rules.md from the built lessons: npm run docs
import { writeFileSync } from "node:fs";
import { ruleReference } from "../dist/src/explain/lessons/reference.js";

writeFileSync(new URL("../docs/rules.md", import.meta.url), ruleReference());
