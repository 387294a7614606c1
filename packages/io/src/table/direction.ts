import { Direction } from "../draft.js";
import type { Column } from "./evidence.js";
import { findColumn } from "./names.js";
import { fold } from "./vocabulary.js";

// Gephi exports these words in English. People who type or translate a table use their own language.
const DIRECTED =
  "directed|orient(?:ée?|a[dt][oaă]?|ovan.)|dirig(?:ée?|id[oa])|direcionad[oa]|dirett[oa]|gericht(?:et)?|skierowan.|řízen.|" +
  "(?:ориентирован|направлен)\\p{L}*|yönlü|irányított|有向的?";
const DIRECTED_WORD = new RegExp(`^(?:${DIRECTED})$`, "u");
const UNDIRECTED_WORD = new RegExp(
  `^(?:(?:un|non|no|n[aã]o|nicht|on|in|ne|nie|не)(?:${DIRECTED})|mutual|yönsüz|irányítatlan|[无無]向的?)$`,
  "u",
);

export function directionOfWord(word: string): Direction | undefined {
  const key = fold(word);
  return DIRECTED_WORD.test(key) ? Direction.directed : UNDIRECTED_WORD.test(key) ? Direction.undirected : undefined;
}

/** A column of flags called directed, or one of words for direction. */
export function findDirection(columns: readonly Column[]): Column | undefined {
  const names = columns.map(({ name }) => name);
  const states = (word: string): boolean => !/^mutual$/i.test(word) && directionOfWord(word) !== undefined;
  return (
    columns[findColumn(names, [/^(?:is)?directed$/])] ??
    columns.find(({ key, kind, values }) => {
      const words = kind === "text" ? [...values] : [];
      if (/^(?:(?:edge|tie)?(?:type|direction))?$/.test(key))
        return words.some((word) => states(word) || /^network$/i.test(word));
      return /^(?:typ|tipo|tip|tür|típus|тип|类型|タイプ|種類)$/.test(key) && words.some(states);
    })
  );
}
