// A network with its answers and their fit, read as the CLI reads them, so that both find the same plan.
import { applyFit, type Fit, fitAnswers } from "@oos/campaign";
import { type AnswersTable, assumptionsOf, type ReadResult, readAnswers, reportAfterFit } from "@oos/io";
import type { CompactNetwork } from "@oos/model";
import { namesGuesses } from "../fit/guesses.js";
import type { Answers, Basis, Files, Settings } from "./protocol.js";
import { read, sourceOf } from "./read-files.js";

/** A generated network has no report. */
export type Loaded = Partial<ReadResult> & Pick<ReadResult, "network">;

export interface Input {
  /** With the fit's numbers, if there is one. */
  readonly network: CompactNetwork;
  /** Without those that a fit has replaced. */
  readonly assumptions: readonly string[];
  readonly table?: AnswersTable;
  readonly fit?: Fit;
}

export class Inputs {
  /** A fit takes seconds, and most settings leave it as it is. */
  private latest?: { readonly key: string; readonly fitted: Input };

  constructor(
    readonly loaded: Loaded,
    private readonly files?: Files,
  ) {}

  answers({ file, options }: Answers): Promise<AnswersTable> {
    const { exactIds } = this.files?.options ?? {};
    return readAnswers(sourceOf(file), { ...options, exactIds, network: this.loaded.network });
  }

  async of({ cost, settings, answers }: Basis): Promise<Input> {
    const { network, report } = this.loaded;
    const table = answers && (await this.answers(answers));
    const input =
      table && settings.fit
        ? await this.fitted(table, settings)
        : { network, assumptions: report ? assumptionsOf(report) : [] };
    const currency = this.files?.options.currency ? undefined : table?.report.currency;
    const shown = currency && { attributes: { ...input.network.attributes, currency } };
    return { ...input, table, network: { ...input.network, ...shown, cost } };
  }

  private async fitted({ answers }: AnswersTable, settings: Settings): Promise<Input> {
    const { by, using, community, influenceExponent } = settings;
    const key = JSON.stringify([by, using, community, influenceExponent, answers]);
    if (this.latest?.key === key) return this.latest.fitted;
    const { network, report } = await this.forFit(using?.find(namesGuesses));
    const fit = fitAnswers(network, answers, { by, using, community, influenceExponent });
    const fitted = {
      network: applyFit(network, fit),
      assumptions: report ? assumptionsOf(reportAfterFit(report)) : [],
      fit,
    };
    this.latest = { key, fitted };
    return fitted;
  }

  /** Values are what a fit estimates, so the table's own count only as the column of `guesses`. */
  private async forFit(guesses?: string): Promise<Loaded> {
    const { files } = this;
    const isReadAnew = files?.agents && files.options.valueColumn === undefined;
    return isReadAnew
      ? await read({ ...files, options: { ...files.options, valueColumn: guesses ?? "none" } })
      : this.loaded;
  }
}
