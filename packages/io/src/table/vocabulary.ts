// What the words in a header mean. Only whole words count: "sentiment" is no time, and "bid" no id.

/** A phrase is written without its spaces. A word may have several meanings, and stands for its plural too. */
const WORDS = {
  person:
    "node vertex agent user person people member customer actor character author account client contact participant " +
    "student pupil employee emp staff respondent subscriber patient party player buyer seller payer payee lender borrower nominator ego kunde kunden cliente",
  // The ways to tell one person from another.
  id: "id uid uuid guid numericid",
  code: "number num no nr nummer phone msisdn badge tag code key handle",
  mail: "email mail address",
  name: "name fullname username displayname label nombre nome",
  namePart:
    "firstname givenname forename middlename last lastname familyname surname fname lname vorname nachname prénom apellido given cognome sobrenome voornaam achternaam",
  // The two ends of a tie, in pairs. The first of each influences the second.
  from: "source src from quelle von origen origem origine sorgente bron zdroj źródło источник 源 ソース",
  to: "target tgt trg dst dest destination to ziel nach cible destino destinazione doel cíl cel цель 目标 ターゲット",
  sender: "sender influencer winner ego",
  receiver: "receiver recipient influenced influencee loser alter",
  start: "start origin",
  end: "end destination",
  caller: "caller calling originator originating initiator anrufer appelant",
  callee: "callee called dialed dialled receiving angerufener appelé",
  referrer:
    "referredby referedby invitedby recommendedby introducedby recruitedby sponsoredby referrer referer referring " +
    "inviter invitor inviting recommender recruiter sponsor advocate ambassador werber geworbenvon geworbendurch " +
    "empfohlenvon empfohlendurch eingeladenvon eingeladendurch parrain parrainépar referidopor invitadopor " +
    "recomendadopor indicadopor referente",
  referee:
    "referee referred refered invitee invited recruit friend recipient guest new geworben geworbene geworbener " +
    "neukunde filleul referido invitado indicado",
  // Someone whom a respondent names, and someone to whom the row's person is otherwise tied.
  nominee:
    "friend nominee nomination nom alter choice pick contact peer advisor adviser colleague coworker neighbor neighbour " +
    "classmate freund freundin ami amie amigo amiga amico vriend",
  partner:
    "partner buddy opponent acquaintance follower followee followed following follow know reportsto manager supervisor boss mentor mentee " +
    "teacher parent child spouse coauthor",
  ordinal: "first second third fourth fifth best close closest other st nd rd th a b c d e i j u v",
  // What people belong to or deal with, and what describes them or their ties.
  group:
    "household family team group branch employer company organization organisation org department dept class school club event " +
    "project community cohort course product item movie film book paper article song venue store shop order referral transaction tx message msg post " +
    "tweet session call record response collector edge tie link",
  attribute:
    "age gender sex segment city country region zip zipcode postcode postalcode type kind status channel note " +
    "job title position role group details text color colour opacity level sd",
  index: "index row unnamed seq",
  time:
    "t ts when since epoch datum zeit fecha created createdat createdon updated updatedat updatedon sentat senton " +
    "joined joinedat joinedon step slot stamp time timestamp date datetime unix utc year month week day birthday",
  duration: "duration length sec seconds min minute ms dauer durée duración",
  weight: "weight weighted strength closeness",
  // Often the weight, so that taking one is worth a note.
  count: "w wt x n count freq frequency rating score sign trust value",
  money: "value price amount spend spent revenue worth budget ltv cltv clv wtp topay umsatz total fee reward eur usd",
  rate: "per times",
  // What a second row of a header says of a column.
  format: "string int integer float sum width openendedresponse",
  question: "who whom what which how you your",
  filler: "of in by the is who your sent work home",
};

export type Meaning = keyof typeof WORDS;

/** Whole names that settle a column or an attribute, the surest first. They are for folded names. */
export const WEIGHT_NAMES = [
  /^phibb$/,
  /^(?:edge|tie|link)?weights?$/,
  /^(?:tie)?(?:influence|strength)$|^(?:gewicht|poids|peso|váha|waga|вес|权重|重み)$/,
];
export const VALUE_NAMES = [
  /^inb$/,
  /^values?$/,
  /^(?:valuation|worth|utility|wtp|willingnesstopay|wert|valeur|valor)$/,
];
export const NAME_PARTS = [
  /^(?:(?:first|given|fore|f)name|vorname|prénom|voornaam|nombre|nome)$/,
  /^(?:(?:last|family|sur|l)name|nachname|nom|achternaam|apellidos?|cognome|sobrenome)$/,
];

export const HANDLES = ["id", "code", "mail", "name"] as const;
const LONGEST_PHRASE = 3;
const LONGEST_RUN = 40;

const MEANINGS = new Map<string, Meaning[]>();
for (const [meaning, words] of Object.entries(WORDS) as [Meaning, string][]) {
  for (const word of words.split(" ")) MEANINGS.set(word, [...(MEANINGS.get(word) ?? []), meaning]);
}

/** The words of a column's name. One that we do not know has no meanings. */
export type Words = readonly { readonly text: string; readonly meanings: readonly Meaning[] }[];

function meaningsOf(word: string): Meaning[] | undefined {
  if (/^\d+$/.test(word)) return ["ordinal"];
  return MEANINGS.get(word) ?? (word.length > 2 && word.endsWith("s") ? MEANINGS.get(word.slice(0, -1)) : undefined);
}

/** A name without a unit in brackets at its end. */
function withoutUnit(name: string): string {
  return name
    .slice(0, 200)
    .normalize("NFKC")
    .replace(/(?<=\S.*)[([].*[)\]]\s*$/, "");
}

/** A name without case, punctuation or a unit: "Node_1" and "node 1 (id)" are both "node1". */
export function fold(name: string): string {
  return withoutUnit(name)
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");
}

export function wordsOf(name: string): Words {
  const spaced = withoutUnit(name).replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, " ");
  const parts = (spaced.toLowerCase().match(/\p{L}+|\d+/gu) ?? []).flatMap(unglued);
  const words: Words[number][] = [];
  while (parts.length > 0) {
    let length = Math.min(LONGEST_PHRASE, parts.length);
    while (length > 1 && !MEANINGS.has(parts.slice(0, length).join(""))) length--;
    const text = parts.splice(0, length).join("");
    words.push({ text, meanings: meaningsOf(text) ?? [] });
  }
  return words;
}

/** Splits a run such as "fromnodeid", if we know all of it. Short words alone would also spell Toby and Ida. */
function unglued(run: string): string[] {
  if (run.length > LONGEST_RUN || meaningsOf(run)) return [run];
  const splits: string[][] = [[]];
  for (let end = 2; end <= run.length; end++) {
    const lastStart = end === run.length && /[ab]$/.test(run) ? end - 1 : end - 2;
    const start = splits.findIndex((split, at) => split && at <= lastStart && meaningsOf(run.slice(at, end)));
    if (start >= 0) splits[end] = [...splits[start], run.slice(start, end)];
  }
  const words = splits[run.length];
  return words?.some((word, at) => word.length > 3 || (word === "id" && at > 0)) ? words : [run];
}

/** Whether some word has one of these meanings. */
export function has(words: Words, ...wanted: Meaning[]): boolean {
  return words.some(({ meanings }) => meanings.some((meaning) => wanted.includes(meaning)));
}

/** Whether there are words with these meanings, and no others that say anything. */
export function hasOnly(words: Words, ...wanted: Meaning[]): boolean {
  return has(words, ...wanted) && words.every((word) => has([word], "filler", ...wanted));
}

/** Whether a name is that of a person in one of these roles, such as "Referrer e-mail". */
export function namesRole(words: Words, ...roles: Meaning[]): boolean {
  return has(words, ...roles) && hasOnly(words, ...roles, "person", ...HANDLES);
}

export function namesPerson(words: Words): boolean {
  return namesRole(words, "person", ...HANDLES);
}

/** Whether a name says that its numbers are no amount. "Lifetime value", "calls per day" and "days together" are amounts. */
export function namesNoAmount(words: Words): boolean {
  if (words.length === 0 || has(words.slice(-1), "id") || words[0].text === "phone") return true;
  if (words.some(({ text }) => MEANINGS.get(text)?.includes("time"))) return !has(words, "money", "rate");
  const isFact = hasOnly(words, "attribute", "index", "ordinal", "start", "end", ...HANDLES);
  // A plural, such as "calls" or "emails", counts something.
  return isFact && words.every(({ text }) => MEANINGS.has(text) || !text.endsWith("s")) && !has(words.slice(1), "code");
}
