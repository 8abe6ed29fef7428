// The classes belong to the mathematics, so this job has nothing to add.
export { classify, type Classification } from "../system/classify.js";
