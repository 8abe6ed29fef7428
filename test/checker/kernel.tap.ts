// The kernel's tests as a plain script that speaks TAP, for `npm run mutation`.
import { cases } from "./kernel.js";

console.log("TAP version 13");
let number = 0;
for (const [title, run] of Object.entries(cases)) {
  try {
    run();
    console.log(`ok ${++number} - ${title}`);
  } catch {
    console.log(`not ok ${++number} - ${title}`);
    break;
  }
}
console.log(`1..${number}`);
