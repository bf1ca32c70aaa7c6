import type { Finding } from "../../checker/index.ts";

const QUOTED = /"([^"]+)"|`([^`]+)`/g;

/** A message's first line, without guesses at what was meant and without line numbers. */
function gist(message: string): string {
  return message
    .split("\n")[0]
    .replace(/\W+(?:did you mean|maybe) .*/i, (guess) => (/^["`]/.test(guess) ? guess[0] : ""))
    .replace(/\bline \d+/g, "line");
}

/** Other checkers give only a message. Its subjects are what it quotes, and the rest stands for its kind. */
export function readMessage(message: string): Pick<Finding, "kind" | "subjects"> {
  const text = gist(message);
  return { kind: text.replace(QUOTED, '""'), subjects: [...text.matchAll(QUOTED)].map((part) => part[1] ?? part[2]) };
}
