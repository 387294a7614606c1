export { checkAnswersKept, type KeptAnswers } from "./node/kept-answers.js";
export { formatOfPath, isStandardOutput } from "./node/paths.js";
export { fileSource, type ReadFileOptions, readNetworkFile, readPlanFile } from "./node/read.js";
export { checkWritable, writeFileSafely, writeNetworkFile } from "./node/write.js";
