// The rarer reading options, and the libraries' messages in the words of the page's controls.
import { FILE_FORMATS, READ_FORMATS } from "@oos/io/formats";
import { formatPercent, type OptionValue, respellOptions } from "@oos/model/text";
import type { AnswerOptions, FileOptions } from "../engine/protocol.js";

export interface Field<Options> {
  readonly name: keyof Options & string;
  readonly label: string;
  /** The option's values, by their text. Without them it is typed. */
  readonly choices?: Readonly<Record<string, OptionValue>>;
}

const FORMATS = Object.fromEntries(READ_FORMATS.map((format) => [FILE_FORMATS[format].title, format]));

const DECIMAL = { name: "decimal", label: "Decimal mark", choices: { point: ".", comma: "," } } as const;
const ENCODING = { name: "encoding", label: "Encoding" } as const;

export const ANSWER_FIELDS: readonly Field<AnswerOptions>[] = [
  { name: "idColumn", label: "Customer id" },
  { name: "waveColumn", label: "Wave" },
  { name: "priceColumn", label: "Price" },
  { name: "acceptedColumn", label: "Yes or no" },
  { name: "sheet", label: "Sheet" },
  DECIMAL,
  ENCODING,
];

export const FIELDS: readonly Field<FileOptions>[] = [
  {
    name: "duplicates",
    label: "Repeated ties",
    choices: { "add them up": "sum", "keep the strongest": "max", "keep the first": "first" },
  },
  { name: "currency", label: "Currency" },
  { name: "exactIds", label: "Spellings of one id", choices: { "keep them apart": true } },
  { name: "format", label: "Format", choices: FORMATS },
  { name: "header", label: "Header row", choices: { yes: true, no: false } },
  DECIMAL,
  { name: "match", label: "Match customers by", choices: { id: "id", name: "label" } },
  { name: "delimiter", label: "Delimiter" },
  ENCODING,
  { name: "sheet", label: "Sheet" },
  { name: "agentsSheet", label: "Sheet of customers" },
  // A graph file has attributes, and so no columns with menus.
  { name: "weightColumn", label: "Tie strength" },
  { name: "valueColumn", label: "Value" },
];

/** The controls outside that form. */
export const LABELS = {
  ties: "Who knows whom",
  agents: "Customers",
  answers: "Answers",
  sentWaves: "Last wave sent",
  sourceColumn: "From",
  targetColumn: "To",
  idColumn: "Customer id",
  where: "Only rows where",
  onlyListed: "Only people in the table of customers",
  directed: "One way",
  reverse: "The other way",
  undirected: "Both ways",
  influence: "What a tie is worth",
  value: "Value without friends",
  cost: "Cost of one unit",
  waves: "Waves",
  prices: "Price list",
  tiers: "Number of prices",
  budget: "Budget for discounts",
  valueError: "Uncertainty in values",
  minPrice: "Lowest price",
  maxPrice: "Highest price",
  priceStep: "Price step",
  maxOffers: "Most offers",
  offerCost: "Cost of an offer",
  influenceError: "Uncertainty in ties",
  sharedError: "Uncertainty in the market",
  workLimit: "Work limit",
  size: "People to ask",
  seed: "Seed",
  fit: "Plan on a fit of the answers",
  by: "Segments",
  using: "Further columns",
  community: "Communities",
} as const;

/** A library's message with each option as the page's control for it, such as “Header row: no”. */
export function inControlWords(message: string): string {
  const spell = (option: string, value?: OptionValue): string => {
    const field = [...FIELDS, ...ANSWER_FIELDS].find(({ name }) => name === option);
    const label = field?.label ?? (LABELS as Record<string, string>)[option] ?? option;
    if (value === undefined || (value === true && !field)) return `“${label}”`;
    const choice = Object.keys(field?.choices ?? {}).find((text) => field?.choices?.[text] === value);
    return `“${label}: ${choice ?? (option.endsWith("Error") ? formatPercent(Number(value)) : value)}”`;
  };
  return respellOptions(message, spell, " and ");
}

/** Whether a library's message names one of the rarer options. */
export function namesField(message: string): boolean {
  return FIELDS.some(({ label }) => new RegExp(`“${label}[:”]`).test(inControlWords(message)));
}
