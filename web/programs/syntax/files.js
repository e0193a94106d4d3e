/** What an engine needs in order to parse, by each file's path under node_modules. */
export const parserFiles = (/** @type {string} */ grammar) => ({
  "parser.wasm": "web-tree-sitter/web-tree-sitter.wasm",
  "grammar.wasm": `@vscode/tree-sitter-wasm/wasm/tree-sitter-${grammar}.wasm`,
});
