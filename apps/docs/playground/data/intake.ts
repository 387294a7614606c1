// Works out what each dropped file is.
import { readAnswers } from "@oos/io";
import { InputError } from "@oos/model";
import { copyOf, setAnswers } from "../answers/answers.js";
import { holdsSettings, workIn } from "../saving/settings-file.js";
import { unzipped } from "../saving/zip.js";
import type { Session } from "../session.js";
import { setFiles } from "./files.js";

const isNamedLikeAgents = ({ name }: File): boolean =>
  /agent|node|member|customer|people|user|value/i.test(name) && !/refer|invit|edge|link|friend|ties/i.test(name);
const isNamedLikeAnswers = ({ name }: File): boolean => /answer|pilot|repl|respon|result|wave|offer/i.test(name);

/** A faulty row makes the reader refuse the table, and then its header still tells. */
async function holdsAnswers(file: File): Promise<boolean> {
  const [header] = (await file.slice(0, 2000).text()).toLowerCase().split(/[\r\n]/);
  if (["wave", "price", "accepted"].every((name) => header.includes(name))) return true;
  return readAnswers({ data: file }).then(Boolean, () => false);
}

async function those(files: readonly File[], holds: (file: File) => Promise<boolean>): Promise<File[]> {
  const verdicts = await Promise.all(files.map(holds));
  return files.filter((_, at) => verdicts[at]);
}

/** Takes files of any kind. If they make no sense together, the work stays as it is. */
export async function takeFiles(session: Session, dropped: readonly File[]): Promise<void> {
  if (dropped.length === 0) return;
  try {
    session.tell();
    const files = (await Promise.all(dropped.map(unzipped))).flat();
    const [settings] = await those(files, holdsSettings);
    const others = files.filter((file) => file !== settings);
    await (settings ? takeSettings(session, settings, others) : takeTables(session, others));
  } catch (error) {
    session.warn(error);
  }
}

async function takeSettings(session: Session, file: File, others: readonly File[]): Promise<void> {
  const { own } = session.state;
  const loaded = [own?.files.ties, own?.files.agents, own?.answers?.file].filter((kept) => kept !== undefined);
  const { work, notices } = await workIn(file, others, loaded);
  if (own?.answers && !confirm(`Replace the work in this browser, with its answers in ${own.answers.file.name}?`))
    return;
  const answers = work.answers && { ...work.answers, file: await copyOf(work.answers.file) };
  session.loadOwn({ ...work, answers });
  session.turnTo("plan");
  session.tell(notices.join(" "));
}

async function takeTables(session: Session, files: readonly File[]): Promise<void> {
  const answers = await answersAmong(session, files);
  const tables = files.filter((file) => file !== answers);
  if (tables.length > 2 || files.length === 0) {
    const remedy = "Give one that says who knows whom, and at most one of customers and one of answers.";
    throw new InputError(`That is ${files.length} files.`, remedy);
  }
  if (tables.length > 0) setFiles(session, pairOf(session, tables));
  if (!answers) return;
  await setAnswers(session, answers);
  if (tables.length === 0 && session.state.page !== "fit" && session.state.page !== "answers")
    session.turnTo(session.basis.settings.fit && session.choices.earlier.length === 0 ? "fit" : "answers");
}

/** Of three files one has to be the answers, even if its columns are unknown. */
async function answersAmong({ state }: Session, files: readonly File[]): Promise<File | undefined> {
  const known = await those(files, holdsAnswers);
  if (known.length > 1) throw new InputError("Several of these files hold answers.", "Give one that has them all.");
  if (known.length === 1) return known[0];
  const awaitsAnswers = state.network && ["pilot", "fit", "answers"].includes(state.page);
  const isTable = ({ name }: File): boolean =>
    [state.own?.files.ties.name, state.own?.files.agents?.name].includes(name);
  if (files.length === 1) return awaitsAnswers && !isTable(files[0]) ? files[0] : undefined;
  const rank = (file: File): number => (isNamedLikeAnswers(file) ? 0 : isNamedLikeAgents(file) ? 2 : 1);
  return files.length === 3
    ? files.toSorted((one, other) => rank(one) - rank(other) || one.size - other.size)[0]
    : undefined;
}

/** Of two tables, that of agents is the one named like it, or else the smaller. */
function pairOf(session: Session, tables: readonly File[]): { ties: File; agents?: File } {
  const [file] = tables;
  const own = session.showsOwn ? session.state.own?.files : undefined;
  // Two exports may come one after the other, in either order.
  const partner = [own?.ties, own?.agents].find(
    (other) => other && other.name !== file.name && isNamedLikeAgents(other) !== isNamedLikeAgents(file),
  );
  const [ties, agents] = (tables.length === 1 && partner ? [partner, file] : tables).toSorted(
    (one, other) => Number(isNamedLikeAgents(one)) - Number(isNamedLikeAgents(other)) || other.size - one.size,
  );
  return { ties, agents };
}
