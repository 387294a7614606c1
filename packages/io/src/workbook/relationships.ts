// A workbook's parts may have any names. They are found through relationships (ECMA-376, part 2).

/** Where the relationships of a part are listed. Those of the whole archive belong to the part "". */
export function relationshipsOf(part: string): string {
  return part.replace(/[^/]*$/, "_rels/$&.rels");
}

/** The path in the archive of a relationship's target, which is a URI relative to the part that names it. */
export function pathOfTarget(target: string, part: string): string {
  const steps = target.split(/[/\\]/);
  const path = steps[0] === "" ? [] : part.split("/").slice(0, -1);
  for (const step of steps) {
    if (step === "..") path.pop();
    else if (step !== "." && step !== "") path.push(step);
  }
  return path.join("/");
}
