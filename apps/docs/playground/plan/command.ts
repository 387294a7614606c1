import type { Subject } from "../choices.js";
import type { Request } from "../engine/protocol.js";
import { savedAnswerOptions, settingsFor } from "../saving/saved-options.js";

const GENERATED = "network.json";

/** The shell commands that give the plan for this request, one a line. */
export function commandFor({ origin, folder = "" }: Subject, request: Request): string {
  const { goal, cost, settings, answers, workLimit } = request;
  const planning = {
    cost,
    ...(goal === "launch" && {
      ...settingsFor(settings, "plan"),
      answers: answers && pathOf(answers.file),
      ...savedAnswerOptions(request),
      ...(settings.fit && settingsFor(settings, "fit")),
    }),
    workLimit,
    out: "plan.csv",
  };
  const verb = goal === "launch" ? "plan" : "solve";
  if ("generate" in origin) {
    const { kind, ...options } = origin.generate;
    return `${line("generate", kind, { ...options, out: GENERATED })}\n${line(verb, GENERATED, planning)}`;
  }
  const agents = origin.agents && pathOf(origin.agents, folder);
  return line(verb, pathOf(origin.ties, folder), { agents, ...origin.options, ...planning });
}

/** A name that begins with a hyphen would be taken for a flag. */
function pathOf({ name }: File, folder = ""): string {
  return (folder + name).replace(/^-/, "./-");
}

function line(verb: string, argument: string, options: object): string {
  const flags = Object.entries(options).flatMap(([name, value]: [string, unknown]) => {
    const flag = name.replace(/[A-Z]/g, "-$&").toLowerCase();
    if (name === "where") return [value ?? []].flat().flatMap((condition) => ["--where", `${condition}`]);
    if (value === false && name !== "header") return [];
    if (typeof value === "boolean") return [value ? `--${flag}` : `--no-${flag}`];
    return value === undefined ? [] : [`--${flag}`, String(value)];
  });
  const words = ["oos", verb, argument, ...flags];
  return words.map((word) => (/^[\w./,+-]+$/.test(word) ? word : `'${word.split("'").join("'\\''")}'`)).join(" ");
}
