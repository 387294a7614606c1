// What the user does to the answers.
import type { AnswerOptions, Answers } from "../engine/protocol.js";
import type { Session } from "../session.js";

/** The user will save over a file of answers for the next wave, and the browser could then no longer read it. */
export const copyOf = async (file: File): Promise<File> => new File([await file.arrayBuffer()], file.name);

/** Those that come back from a pilot are there to be fitted. */
export async function setAnswers(session: Session, given: File): Promise<void> {
  try {
    const file = await copyOf(given);
    const { answers: last } = session.choices;
    // A file of the same name is probably laid out as before, with more waves.
    const options = last?.file.name === file.name ? { ...last.options, sentWaves: undefined } : {};
    const isOfPilot = session.state.page === "pilot" || session.state.page === "fit";
    switchAnswers(session, { file, options });
    if (!isOfPilot) return;
    session.choose({ fit: true });
    session.turnTo("fit");
  } catch (error) {
    session.warn(error);
  }
}

/** Takes these answers or none, and puts the present ones among the earlier. */
export function switchAnswers(session: Session, answers?: Answers): void {
  const { answers: last, earlier } = session.choices;
  session.change({ answers, earlier: [...(last ? [last] : []), ...earlier.filter((other) => other !== answers)] });
}

export function forgetAnswers(session: Session, answers: Answers): void {
  session.change({ earlier: session.choices.earlier.filter((other) => other !== answers) });
}

export function setAnswerOptions(session: Session, changes: AnswerOptions): void {
  const { answers } = session.choices;
  if (answers) session.change({ answers: { ...answers, options: { ...answers.options, ...changes } } });
}
