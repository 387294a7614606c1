// What the user does to the files and their reading options. Each change reads them again.
import { InputError } from "@oos/model";
import type { FileOptions, Files, Slot } from "../engine/protocol.js";
import type { Session, Subject } from "../session.js";
import { columnOptionsOf } from "./columns.js";

const OWN = "own files";
const ROW_OPTIONS = { ties: "where", agents: "onlyListed" } as const;

/** The network that is wanted now, whether or not it has arrived. */
export const wantedIn = ({ state }: Session): Subject | undefined => state.loading ?? state.subject;

export function filesIn(session: Session): Files | undefined {
  const origin = wantedIn(session)?.origin;
  return origin && "ties" in origin ? origin : undefined;
}

/** The user's own files, which are kept while an example is on show. */
const ownFiles = new WeakMap<Session, Files>();

export function loadOwn(session: Session, files: Files): void {
  ownFiles.set(session, files);
  session.turnTo("data");
  session.load({ title: files.ties.name, origin: files, group: OWN });
}

export const ownFilesIn = (session: Session): Files | undefined => ownFiles.get(session);
export const showsOwn = (session: Session): boolean => wantedIn(session)?.group === OWN;

export function setOptions(session: Session, changes: FileOptions): void {
  const [subject, files] = [wantedIn(session), filesIn(session)];
  if (!subject || !files) return;
  const origin = { ...files, options: { ...files.options, ...changes } };
  if (showsOwn(session)) loadOwn(session, origin);
  else session.load({ ...subject, origin });
}

/** The options stay, except for those that choose the columns or rows of a table that has gone. */
export function setFiles(session: Session, chosen: Partial<Record<Slot, File>>): void {
  const last = ownFilesIn(session);
  const { ties, agents } = { ...last, ...chosen };
  if (!ties) return;
  const gone = (["ties", "agents"] as const).filter((slot) => last?.[slot]?.name !== { ties, agents }[slot]?.name);
  const forgotten = Object.fromEntries(
    gone.flatMap((slot) => [...columnOptionsOf(slot), ROW_OPTIONS[slot]]).map((option) => [option, undefined]),
  );
  loadOwn(session, { ties, agents, options: { ...last?.options, ...forgotten } });
}

const isNamedLikeAgents = ({ name }: File): boolean =>
  /agent|node|member|customer|people|user|value/i.test(name) && !/refer|invit|edge|link|friend|ties/i.test(name);

async function holdsAnswers(file: File): Promise<boolean> {
  const [header] = (await file.slice(0, 2000).text()).split(/[\r\n]/);
  return ["agent", "wave", "price", "accepted"].every((name) => header.toLowerCase().includes(name));
}

/** Takes files of any kind. Of two tables, that of agents is the one named like it, or else the smaller. */
export async function takeFiles(session: Session, files: readonly File[]): Promise<void> {
  const { network, page } = session.state;
  const [file] = files;
  if (files.length === 0) return;
  if (files.length > 2) {
    const remedy = "Give one that says who knows whom, and at most one table of customers.";
    return session.refuse(new InputError(`That is ${files.length} files.`, remedy));
  }
  if (files.length === 1 && network && (page === "answers" || (await holdsAnswers(file).catch(() => false))))
    return session.setAnswers(file);
  const own = showsOwn(session) ? ownFilesIn(session) : undefined;
  // Two exports may come one after the other, in either order.
  const partner = [own?.ties, own?.agents].find(
    (other) => other && other.name !== file.name && isNamedLikeAgents(other) !== isNamedLikeAgents(file),
  );
  const [ties, agents] = (files.length === 1 && partner ? [partner, file] : files).toSorted(
    (one, other) => Number(isNamedLikeAgents(one)) - Number(isNamedLikeAgents(other)) || other.size - one.size,
  );
  setFiles(session, { ties, agents });
}
