import test from "ava";
import { cases } from "./kernel.js";

for (const [title, run] of Object.entries(cases)) test(title, (t) => t.notThrows(run));
