// From source to facts, by tree-sitter. Its tree is copied, so that none of its memory is held.

import { Language, Parser, Query } from "web-tree-sitter";
import { factsOf, type Parse } from "./facts.js";
import type { Kind, Node } from "./tree.js";

interface Grammar {
  /** web-tree-sitter.wasm, and the language's own. */
  runtime: Uint8Array;
  grammar: Uint8Array;
  query: string;
}

/** Where the text that is parsed lies in the source. */
type Place = Pick<Node, "start" | "line">;

export async function loadParser({ runtime, grammar, query }: Grammar): Promise<Parse> {
  await Parser.init({ wasmBinary: runtime, locateFile: (name: string) => name });
  const language = await Language.load(grammar);
  const parser = new Parser().setLanguage(language);
  const patterns = new Query(language, query);

  function read(text: string, place: Place, tokens: Node[]): Node {
    const tree = parser.parse(text);
    if (!tree) throw new Error("the parser stopped");
    const nodes = new Map<number, Node>();
    const cursor = tree.walk();
    let parent: Node | undefined;
    for (let isDone = false; !isDone; ) {
      const { startIndex, endIndex, nodeType } = cursor;
      const node: Node = {
        grammarType: nodeType,
        field: cursor.currentFieldName,
        text: text.slice(startIndex, endIndex),
        start: place.start + startIndex,
        end: place.start + endIndex,
        line: place.line + cursor.startPosition.row,
        parent,
        children: [],
        hasError: false,
      };
      nodes.set(cursor.nodeId, node);
      if (nodeType === "ERROR" || cursor.nodeIsMissing) {
        for (let at: Node | undefined = node; at && !at.hasError; at = at.parent)
          at.hasError = true;
      }
      const isSpacing = nodeType === "comment" || nodeType === "line_continuation";
      if (cursor.nodeIsNamed && !isSpacing) parent?.children.push(node);
      if (cursor.gotoFirstChild()) {
        parent = node;
        continue;
      }
      if (node.text && !isSpacing) tokens.push(node);
      while (!isDone && !cursor.gotoNextSibling()) {
        isDone = !cursor.gotoParent();
        parent = parent?.parent;
      }
    }
    const matches = patterns.matches(tree.rootNode).sort((a, b) => a.patternIndex - b.patternIndex);
    for (const { captures } of matches) {
      const whole = captures.find(({ name }) => !name.startsWith("_"));
      const subject = nodes.get(whole?.node.id ?? captures[0]?.node.parent?.id ?? 0) as Node;
      if (whole) subject.kind = whole.name as Kind;
      for (const { name, node } of captures) {
        if (name.startsWith("_")) Object.assign(subject, { [name.slice(1)]: nodes.get(node.id) });
      }
    }
    const root = nodes.get(tree.rootNode.id) as Node;
    cursor.delete();
    tree.delete();
    return root;
  }

  return (source) => {
    const tokens: Node[] = [];
    const root = read(source, { start: 0, line: 1 }, tokens);
    // The grammar leaves the body of a #define as text, though it may hold a number or a plot.
    for (const body of tokens.filter(({ grammarType }) => grammarType === "preproc_arg")) {
      body.children = read(`${body.text}\n;`, body, []).children;
      for (const child of body.children) child.parent = body;
    }
    return factsOf(source, root, tokens);
  };
}
