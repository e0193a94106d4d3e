/**
 * The source without what cannot be seen: the odd spaces that text from a web page or a PDF brings,
 * and the Ctrl-Z that ends a DOS file. Curly quotes and the like stay, and are errors at their line.
 */
export const withPlainSpaces = (source: string): string =>
  source
    .replace(/[\u00ad\u200b\u2060\ufeff]/g, "")
    .replaceAll("\x1a", "")
    // It is as wide as two, which matters in Python.
    .replaceAll("\u3000", "  ")
    .replace(/[^\S\r\n\t]/g, " ");
