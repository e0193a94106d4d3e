// Splits a line of a listing for colouring. Listings have no strings and no block comments.

import type { CodeLanguage } from "./code-listing.js";

export interface Token {
  text: string;
  kind: "comment" | "keyword" | "number" | "name" | "plain";
}

const KEYWORDS: Record<CodeLanguage, string> = {
  cpp: "#include auto bool break const double else false for if int return struct true void while",
  python: "False True and break def elif else for from if import in not or return while",
  javascript: "break const else false for function if let of return true while",
};

/** A number such as 0.5 or 1e-7, a word such as x1 or #include, or one other character. */
const PIECE = /\d[\d.]*(?:e-\d+)?|#?\w+|./g;

export function tokens(line: string, language: CodeLanguage): Token[] {
  // Comments have lines to themselves, so Python's // is never taken for one.
  if (/^\s*(\/\/|# )/.test(line)) return [{ text: line, kind: "comment" }];
  const keywords = KEYWORDS[language].split(" ");
  const kindOf = (text: string): Token["kind"] => {
    if (keywords.includes(text)) return "keyword";
    if (/^\d/.test(text)) return "number";
    return /^\w/.test(text) ? "name" : "plain";
  };
  return (line.match(PIECE) ?? []).map((text) => ({ text, kind: kindOf(text) }));
}
