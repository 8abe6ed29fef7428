// What the commands need. They load it on demand, so that other commands start no slower for it.
export { auditReport } from "./audit/report.js";
export { explain } from "./explain.js";
export { renderHtml } from "./html/render.js";
export { renderLatex } from "./latex.js";
export { cutOut } from "./replay.js";
export { renderText } from "./text.js";
