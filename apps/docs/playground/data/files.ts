// What the user does to the files and their reading options. Each change reads them again.
import { NO_CHOICES } from "../choices.js";
import type { FileOptions, Files, Slot } from "../engine/protocol.js";
import type { Session } from "../session.js";
import { columnOptionsOf } from "./columns.js";

const ROW_OPTIONS = { ties: "where", agents: "onlyListed" } as const;

export function filesIn({ wanted }: Session): Files | undefined {
  return wanted && "ties" in wanted.origin ? wanted.origin : undefined;
}

function loadOwn(session: Session, files: Files): void {
  session.loadOwn({ ...NO_CHOICES, ...session.state.own, files });
}

export function setOptions(session: Session, changes: FileOptions): void {
  const [subject, files] = [session.wanted, filesIn(session)];
  if (!subject || !files) return;
  const origin = { ...files, options: { ...files.options, ...changes } };
  if (session.showsOwn) loadOwn(session, origin);
  else session.load({ ...subject, origin });
}

/** The options stay, except for those that choose the columns or rows of a table that has gone. */
export function setFiles(session: Session, chosen: Partial<Record<Slot, File>>): void {
  const last = session.state.own?.files;
  const { ties, agents } = { ...last, ...chosen };
  if (!ties) return;
  const gone = (["ties", "agents"] as const).filter((slot) => last?.[slot]?.name !== { ties, agents }[slot]?.name);
  const forgotten = Object.fromEntries(
    gone.flatMap((slot) => [...columnOptionsOf(slot), ROW_OPTIONS[slot]]).map((option) => [option, undefined]),
  );
  session.turnTo("data");
  loadOwn(session, { ties, agents, options: { ...last?.options, ...forgotten } });
}
