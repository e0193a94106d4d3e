// Changes to a source that leave every line in its place, so that errors and pixels keep their lines.

import { contains, type Span } from "./tree.js";

export interface Edit extends Span {
  text: string;
}

export const replace = ({ start, end }: Span, text: string): Edit => ({ start, end, text });
export const prefix = ({ start }: Span, text: string): Edit => ({ start, end: start, text });
export const suffix = ({ end }: Span, text: string): Edit => ({ start: end, end, text });

/** Keeps two parts of a node as the arguments of a call: `dc->Put(x, y, 0)` becomes `name(x, y)`. */
export const callWith = (whole: Span, name: string, first: Span, second: Span): Edit[] => [
  { start: whole.start, end: first.start, text: `${name}(` },
  { start: first.end, end: second.start, text: ", " },
  { start: second.end, end: whole.end, text: ")" },
];

export interface Edited {
  text: string;
  /** Where a position in `text` was in the source. */
  originOf(position: number): number;
}

/** An edit inside a span that another replaces is left out. */
export function applyEdits(source: string, edits: Edit[]): Edited {
  // At one place, what is inserted goes first, and then the longest replacement.
  const length = ({ start, end }: Edit) => end - start || Number.MAX_SAFE_INTEGER;
  const sorted = [...edits].sort((a, b) => a.start - b.start || length(b) - length(a));
  const pieces: { at: number; origin: number; isCopied: boolean }[] = [];
  let [text, done] = ["", 0];
  const add = (piece: string, origin: number, isCopied: boolean) => {
    pieces.push({ at: text.length, origin, isCopied });
    text += piece;
  };
  for (const edit of sorted) {
    if (edit.start < done) continue;
    add(source.slice(done, edit.start), done, true);
    const breaks = "\n".repeat(source.slice(edit.start, edit.end).split("\n").length - 1);
    // Python allows a line to break only inside brackets.
    const isCall = edit.text.endsWith(")");
    add(isCall ? `${edit.text.slice(0, -1)}${breaks})` : edit.text + breaks, edit.start, false);
    done = edit.end;
  }
  add(source.slice(done), done, true);
  return {
    text,
    originOf(position) {
      const piece = pieces.findLast(({ at }) => at <= position);
      return piece ? piece.origin + (piece.isCopied ? position - piece.at : 0) : 0;
    },
  };
}

/** The edits that lie outside some spans, which are to be replaced whole. */
export const outside = (edits: Edit[], spans: Span[]): Edit[] =>
  edits.filter((edit) => !spans.some((span) => contains(span, edit)));

/** For a source that the student will keep, whose lines may move. The edits are in order, and apart. */
export const mended = (source: string, edits: Edit[]): string =>
  edits.reduceRight(
    (rest, { start, end, text }) => rest.slice(0, start) + text + rest.slice(end),
    source,
  );
