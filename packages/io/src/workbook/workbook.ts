import { InputError } from "@oos/model";
import { count } from "@oos/model/text";
import type { Chunks } from "../bytes/chunks.js";
import { Decoder } from "../bytes/encoding.js";
import { type Input, textOf } from "../bytes/input.js";
import { readXml, type Tag, XmlReader } from "../graph/xml.js";
import { checkSize, LIMITS, tooMany } from "../limits.js";
import type { TableOptions } from "../options.js";
import { type Findings, startFindings } from "../report.js";
import { Table } from "../table/table.js";
import { builtInFormat, customFormat, type NumberFormat } from "./number-formats.js";
import { pathOfTarget, relationshipsOf } from "./relationships.js";
import {
  type CellSources,
  isSet,
  type Range,
  type RowTest,
  rangeOf,
  type SheetOptions,
  SheetRows,
  unescapedCell,
} from "./sheet-rows.js";
import { damagedWorkbook, Zip } from "./zip.js";

export interface Sheet {
  readonly name: string;
  readonly path: string;
  readonly hidden: boolean;
}

const MERGED = /<(?:\w{1,20}:)?mergeCell\s+ref=["']([A-Z]{1,3}\d{1,7}):([A-Z]{1,3}\d{1,7})/g;
const MAX_RANGES = 2 ** 20;
const FIRST_ROWS = 30;
/** XlsxWriter and its ports give this version. They store 0 for each formula unless the script states its result. */
const XLSXWRITER = "124519";

/**
 * An xlsx file. Each sheet is streamed as CSV, so that it is read by the same rules as any other table.
 * read-excel-file gives an empty cell for #DIV/0! and for a formula without a result, which would pass as "no weight".
 */
export class Workbook {
  private readonly streams: Chunks[] = [];

  private constructor(
    private readonly zip: Zip,
    readonly sheets: readonly Sheet[],
    private readonly sources: CellSources,
    /** The attributes of `calcPr`. */
    private readonly calculation: Tag["attributes"],
  ) {}

  static async open(input: Input): Promise<Workbook> {
    const zip = await Zip.open(input.chunks);
    const main = (await partsOf(zip, "")).get("officeDocument") ?? "xl/workbook.xml";
    if (!zip.has(main) || main.endsWith(".bin")) throw notXlsx(zip, main);
    const parts = await partsOf(zip, main);
    const sheets: Sheet[] = [];
    let from1904 = false;
    let calculation: Tag["attributes"] = {};
    await eachTag(zip, main, ({ name, parent, attributes }) => {
      if (!parent && name !== "workbook") throw notXlsx(zip, main);
      if (name === "workbookPr") from1904 ||= isSet(attributes.date1904);
      if (name === "calcPr") calculation = attributes;
      const id = Object.keys(attributes).find((key) => key.endsWith(":id"));
      const path = name === "sheet" && id ? parts.get(attributes[id] ?? "") : undefined;
      if (path) sheets.push({ name: attributes.name ?? "", path, hidden: /hidden/i.test(attributes.state ?? "") });
      if (sheets.length > 1000) throw tooMany(1000, "sheet");
    });
    if (parts.size === 0) throw damagedWorkbook();
    const strings = await sharedStrings(zip, parts.get("sharedStrings") ?? "xl/sharedStrings.xml");
    const formats = await numberFormats(zip, parts.get("styles") ?? "xl/styles.xml");
    return new Workbook(zip, sheets, { from1904, strings, formats }, calculation);
  }

  /** Those that have any cell, enough to hold a header. */
  async firstRows(sheet: Sheet): Promise<(readonly string[])[]> {
    const rows: (readonly string[])[] = [];
    const pass = new SheetRows(this.sources, { skips: (cells) => rows.push(cells) > 0 });
    for await (const _ of this.csvOf(sheet, pass)) if (rows.length >= FIRST_ROWS) break;
    return rows.slice(0, FIRST_ROWS);
  }

  async eachRow(sheet: Sheet, visit?: RowTest): Promise<SheetRows> {
    const pass = new SheetRows(this.sources, { skips: visit });
    for await (const _ of this.csvOf(sheet, pass));
    return pass;
  }

  /**
   * Programs that calculate nothing ask for a calculation on opening, but so does EPPlus after it has calculated. So a 0
   * is a result where other formulas have one.
   */
  async awaitsCalculation(sheet: Sheet): Promise<SheetOptions["awaitsCalculation"]> {
    const { fullCalcOnLoad, calcId } = this.calculation;
    if (!isSet(fullCalcOnLoad)) return undefined;
    if (!(await this.hasFormula(sheet))) return () => true;
    const { calculatedColumns } = await this.eachRow(sheet);
    return (column) => (calcId === XLSXWRITER ? !calculatedColumns.has(column) : calculatedColumns.size === 0);
  }

  /** Most sheets have none, and a pass that parses no XML shows it. */
  private async hasFormula(sheet: Sheet): Promise<boolean> {
    let rest = "";
    for await (const piece of partText(this.zip, sheet.path)) {
      if (/[<:]f[\s/>]/.test(rest + piece)) return true;
      rest = (rest + piece).slice(-2);
    }
    return false;
  }

  /** A sheet lists these after its rows, so finding them takes a pass of its own. That pass parses no XML. */
  async mergedRanges(sheet: Sheet): Promise<Range[]> {
    const ranges: Range[] = [];
    let rest = "";
    for await (const piece of partText(this.zip, sheet.path)) {
      const text = rest + piece;
      const end = Math.max(text.lastIndexOf("<"), text.length - 200);
      for (const match of text.matchAll(MERGED)) if (match.index < end) ranges.push(rangeOf(match[1], match[2]));
      if (ranges.length > MAX_RANGES) throw tooMany(MAX_RANGES, "merged range");
      rest = text.slice(end);
    }
    return ranges;
  }

  openSheet(sheet: Sheet, findings: Findings, options: SheetOptions & Pick<TableOptions, "decimal">): Promise<Table> {
    findings.sheet = sheet.name;
    const chunks = this.csvOf(sheet, new SheetRows(this.sources, options), findings.notes);
    this.streams.push(chunks);
    const input = { chunks, zip: false, head: "", decoder: new Decoder(findings, true), findings };
    return Table.open(input, { delimiter: ",", decimal: options.decimal });
  }

  async close(): Promise<void> {
    for (const stream of this.streams.splice(0)) await stream.return();
  }

  private async *csvOf(sheet: Sheet, rows: SheetRows, notes: string[] = []): Chunks {
    const reader = new XmlReader(rows);
    const encoder = new TextEncoder();
    for await (const text of partText(this.zip, sheet.path)) {
      asDamage(() => reader.write(text));
      yield encoder.encode(rows.take());
    }
    asDamage(() => reader.finish());
    if (rows.skippedRows > 0) notes.push(`left out ${count(rows.skippedRows, "row")} that NodeXL is told to skip`);
    if (rows.zeroResults > 0 && isSet(this.calculation.fullCalcOnLoad)) {
      notes.push(
        `took 0 for the result of ${count(rows.zeroResults, "formula")}, though the workbook asks to be recalculated`,
      );
    }
    if (rows.hiddenRows > 0) notes.push(`read ${count(rows.hiddenRows, "hidden row")} like any other`);
    if (rows.mergedCells > 0) notes.push(`gave ${count(rows.mergedCells, "merged cell")} the content shown there`);
  }
}

function notXlsx(zip: Zip, main: string): InputError {
  return zip.has("content.xml") || zip.has("xl/workbook.bin") || main.endsWith(".bin")
    ? new InputError("The file is an OpenDocument or binary workbook.", "Save it as xlsx or CSV.")
    : new InputError("The file is a zip archive, and no workbook.", "Unpack it first.");
}

/** The paths of the parts that a part refers to: a worksheet by its id, and any other by its kind. */
async function partsOf(zip: Zip, part: string): Promise<Map<string, string>> {
  const parts = new Map<string, string>();
  if (!zip.has(relationshipsOf(part))) return parts;
  await eachTag(zip, relationshipsOf(part), ({ attributes: { Id = "", Type = "", Target = "" } }) => {
    const kind = Type.slice(Type.lastIndexOf("/") + 1);
    if (kind) parts.set(kind === "worksheet" ? Id : kind, pathOfTarget(Target, part));
  });
  return parts;
}

function partText(zip: Zip, path: string): AsyncGenerator<string> {
  return textOf({ chunks: zip.read(path), decoder: new Decoder(startFindings(), true) });
}

/** A line of the XML inside would mean nothing to someone who sees a spreadsheet. */
function damageFor(error: unknown): unknown {
  return error instanceof InputError && error.problem.startsWith("The XML") ? damagedWorkbook() : error;
}

function asDamage(work: () => void): void {
  try {
    work();
  } catch (error) {
    throw damageFor(error);
  }
}

/** Visits each element of a part whose content is kept, as it closes. */
async function eachTag(zip: Zip, path: string, close: (tag: Tag) => void): Promise<void> {
  async function* limited(): AsyncGenerator<string> {
    let size = 0;
    for await (const text of partText(zip, path)) {
      size += text.length;
      checkSize(size, LIMITS.heldBytes);
      yield text;
    }
  }
  await readXml(limited(), { open: () => {}, close }).catch((error: unknown) => {
    throw damageFor(error);
  });
}

async function sharedStrings(zip: Zip, path: string): Promise<string[]> {
  const strings: string[] = [];
  let text = "";
  if (!zip.has(path)) return strings;
  await eachTag(zip, path, (tag) => {
    // rPh is the pronunciation of Japanese text.
    if (tag.name === "t" && tag.parent?.name !== "rPh") text += tag.text;
    if (tag.name !== "si") return;
    strings.push(unescapedCell(text));
    text = "";
  });
  return strings;
}

/** By style. */
async function numberFormats(zip: Zip, path: string): Promise<NumberFormat[]> {
  const formats: NumberFormat[] = [];
  const custom = new Map<string, NumberFormat>();
  if (!zip.has(path)) return formats;
  await eachTag(zip, path, ({ name, parent, attributes: { numFmtId = "", formatCode = "" } }) => {
    if (name === "numFmt" && parent?.name === "numFmts") custom.set(numFmtId, customFormat(formatCode));
    else if (name === "xf" && parent?.name === "cellXfs")
      formats.push(custom.has(numFmtId) ? custom.get(numFmtId) : builtInFormat(numFmtId));
  });
  return formats;
}
