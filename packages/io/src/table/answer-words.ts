import { InputError } from "@oos/model";
import { quote } from "@oos/model/text";
import { flagOf } from "./names.js";

const SOLD = /^(?:accept(?:ed|s)?|bought|purchased|sold|(?:closed )?won|ok|👍)$/u;
const NOT_SOLD = /^(?:refused?|declined?|reject(?:ed)?|not accepted|(?:closed )?lost|[✗✘❌❎👎])$/u;
// Beyond `flagOf`: ticks, and yes and TRUE in more of Excel's languages.
const YES =
  /^(?:yep|[✓✔☑✅]|j|s[iì]|tak|ano|áno|da|evet|igen|kyllä|да|так|ναι|是|はい|예|네|waar|vero|verdadeiro|prawda|pravda|san[dtn]|tosi|igaz|doğru|истина)$/u;
const NO =
  /^(?:nope|nao|ne[eijm]?|nie|nu|ei|hay[ıi]r|нет|ні|όχι|否|いいえ|아니[요오]|onwaar|fałsz|nepravda|falskt?|usann|epätosi|hamis|yanl[ıi]ş|ложь)$/u;
// "x" and "-" are in no list, because some people mean yes or no by them, and others nothing.
// A lookup in a list of sales gives #N/A for everyone else.
const SILENT = /^(?:|unanswered|no (?:answer|reply|response)|#?n\/?a|#nv|nan|null)$/;
const AWAITED = /^(?:\?+|pending|waiting|open|sent|tbd|no (?:answer|reply|response) yet)$/;

function wordOf(cell: string): string {
  return cell
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\ufe0f|(?<=\p{L})[.!]\s*$|(?<=^[01])[.,]0+$/gu, "")
    .trim();
}

/**
 * 1 or 0 for any way to say yes or no under a heading, else undefined. The words of a sale count only where the heading
 * is about one: under `excluded`, "refused" or a cross would not mean no.
 */
export function yesOrNo(cell: string, heading: string): number | undefined {
  const word = wordOf(cell);
  const isSale = heading === "accepted" || heading === "adopted";
  if (YES.test(word) || (isSale && SOLD.test(word))) return 1;
  return NO.test(word) || (isSale && NOT_SOLD.test(word)) ? 0 : flagOf(word);
}

/** Whether a cell has no answer, and does not say that one is still awaited. */
export function isSilent(cell: string): boolean {
  return SILENT.test(wordOf(cell));
}

/** Whether a cell says that an offer was accepted, or undefined if it has no answer yet. */
export function acceptedIn(cell: string, line: number): boolean | undefined {
  if (isSilent(cell) || AWAITED.test(wordOf(cell))) return undefined;
  const flag = yesOrNo(cell, "accepted");
  if (flag !== undefined) return flag === 1;
  const remedy = "Write yes or no, or leave the cell empty if there is no answer yet.";
  throw new InputError(`The answer ${quote(cell)} is neither yes nor no.`, remedy, { line });
}
