// What the user does to the answers.
import type { AnswerOptions } from "../engine/protocol.js";
import type { Session } from "../session.js";

/** The user will save over a file of answers for the next wave, and the browser could then no longer read it. */
export const copyOf = async (file: File): Promise<File> => new File([await file.arrayBuffer()], file.name);

/** Those that come back from a pilot are there to be fitted. */
export async function setAnswers(session: Session, given: File): Promise<void> {
  try {
    const file = await copyOf(given);
    const { answers: last, replaced, settings } = session.choices;
    // A file of the same name is probably laid out as before, with more waves.
    const options = last?.file.name === file.name ? { ...last.options, sentWaves: undefined } : {};
    const isOfPilot = session.state.page === "pilot" || session.state.page === "fit";
    session.change({
      answers: { file, options },
      replaced: last ?? replaced,
      ...(isOfPilot && { settings: { ...settings, fit: true } }),
    });
    if (isOfPilot) session.turnTo("fit");
  } catch (error) {
    session.warn(error);
  }
}

export function removeAnswers(session: Session): void {
  session.change({ answers: undefined, replaced: session.choices.answers });
}

export function restoreAnswers(session: Session): void {
  const { answers, replaced } = session.choices;
  session.change({ answers: replaced, replaced: answers });
}

export function setAnswerOptions(session: Session, changes: AnswerOptions): void {
  const { answers } = session.choices;
  if (answers) session.change({ answers: { ...answers, options: { ...answers.options, ...changes } } });
}
