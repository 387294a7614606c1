import { InputError } from "@oos/model";
import type { Findings } from "../report.js";
import { isDictionary, type Row } from "./cells.js";
import { fold } from "./vocabulary.js";

// A Python string, with its colon if it is a key, or a brace. The repeats are bounded, to spare the stack.
const DICTIONARY_TOKEN = /(?:'[^'\\]*(?:\\.[^'\\]*){0,9999}'?|"[^"\\]*(?:\\.[^"\\]*){0,9999}"?)(?:\s*:)?|[{}]/g;

/** The weight in a row such as `a b {'weight': 2, 'colour': 'red'}`. */
export function fromDictionary({ cells, line }: Row, weightName: string, { ignored }: Findings): string {
  const dictionary = cells[2] ?? "";
  if (!isDictionary(dictionary)) {
    const problem = "The row does not end in a dictionary of attributes, as the first does.";
    throw new InputError(problem, "Ids with spaces cannot be told apart here. Write the network as GraphML.", { line });
  }
  let weight = "";
  let depth = 0;
  for (const { 0: token, index } of dictionary.matchAll(DICTIONARY_TOKEN)) {
    if (token === "{" || token === "}") depth += token === "{" ? 1 : -1;
    if (depth !== 1 || !token.endsWith(":")) continue;
    const key = token.slice(1, -1).trimEnd().slice(0, -1);
    if (fold(key) === fold(weightName)) {
      const value =
        /^[^,}]*/.exec(dictionary.slice(index + token.length, index + token.length + 500))?.[0].trim() ?? "";
      weight = value.replace(/^(?:np|numpy)\.\w+\((.*)\)$|^'(.*)'$/, "$1$2");
    } else if (ignored.length < 100 && !ignored.includes(key)) ignored.push(key);
  }
  return weight;
}
