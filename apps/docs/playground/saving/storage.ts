// Keeps a user's work in the browser, for the next visit.
import { clear, createStore, get, getMany, setMany } from "idb-keyval";
import { shallowRef } from "vue";
import type { Work } from "../choices.js";

const VERSION = 1;
const REMEDY = "Save it as a zip before you leave.";

interface Stored {
  readonly version: number;
  /** Differs after every write, so that a tab notices those of another. */
  readonly revision: number;
  readonly choices: Omit<Work, "files">;
  readonly options: Work["files"]["options"];
}

export class WorkStorage {
  /** Why the work is not being kept. */
  readonly problem = shallowRef<string>();
  /** How many writes are under way. */
  readonly pending = shallowRef(0);
  private readonly store = createStore("oos-playground", "work");
  private queue = Promise.resolve();
  private kept?: Work;
  private wanted?: Work;
  private revision?: number;

  async read(): Promise<Work | undefined> {
    try {
      const [stored, tables] = (await getMany(["work", "tables"], this.store)) as [Stored | undefined, Work["files"]];
      if (stored?.version !== VERSION) {
        if (stored) this.problem.value = problemWith(stored);
        return undefined;
      }
      this.revision = stored.revision;
      this.kept = { ...stored.choices, files: { ...tables, options: stored.options } };
    } catch {
      // The first write will fail too and say so. Until then there is nothing to lose.
    }
    return this.kept;
  }

  keep(work: Work): void {
    this.wanted = work;
    this.inTurn(async () => {
      if (work === this.wanted && work !== this.kept) await this.write(work);
    }, `This browser could not keep your work: its storage is full or turned off. ${REMEDY}`);
  }

  clear(): void {
    this.wanted = undefined;
    this.inTurn(async () => {
      await clear(this.store);
      this.kept = this.revision = this.problem.value = undefined;
    }, "This browser's storage could not be cleared. Clear this site's data in the browser's settings.");
  }

  private async write(work: Work): Promise<void> {
    const last = await get<Stored>("work", this.store);
    if (last && (last.version !== VERSION || last.revision !== this.revision)) {
      this.problem.value = problemWith(last);
      return;
    }
    const { files, ...choices } = work;
    const { options, ...tables } = files;
    const stored: Stored = { version: VERSION, revision: Math.random(), choices, options };
    // The tables may be large, and most changes are to a setting.
    const hasTables = last && tables.ties === this.kept?.files.ties && tables.agents === this.kept.files.agents;
    await setMany(Object.entries({ work: stored, ...(!hasTables && { tables }) }), this.store);
    [this.kept, this.revision, this.problem.value] = [work, stored.revision, undefined];
  }

  private inTurn(step: () => Promise<void>, failure: string): void {
    this.pending.value++;
    this.queue = this.queue
      .then(step)
      .catch(() => {
        this.problem.value = failure;
      })
      .finally(() => this.pending.value--);
  }
}

function problemWith({ version }: Stored): string {
  return version === VERSION
    ? `Another tab has changed the work that this browser keeps, so this tab's is not kept. ${REMEDY} Or reload to go on from the other's.`
    : "This browser keeps work from another version of the playground, which this one cannot open. New work is kept only once you clear that.";
}
