// What no checker can beat: read a .jsonl certificate and parse each line.
import { createReadStream } from "node:fs";

let rest = "";
for await (const chunk of createReadStream(process.argv[2], { encoding: "utf8" })) {
  const lines = (rest + chunk).split("\n");
  rest = lines.pop();
  for (const line of lines) JSON.parse(line);
}
