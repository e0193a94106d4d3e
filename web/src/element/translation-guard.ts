// A browser's translator swaps text nodes for its own, such as <font> elements. Lit would go on
// writing to the nodes that it made, and the screen would keep an old verdict or number.

/** Prose never changes once it is rendered, and the code editor looks after its own nodes. */
const LEFT_ALONE = "[translate=yes], .editor";

function undo(change: MutationRecord): void {
  const { target, nextSibling } = change;
  if (change.type === "characterData") target.nodeValue = change.oldValue;
  for (const node of change.addedNodes) node.parentNode?.removeChild(node);
  const before = nextSibling?.parentNode === target ? nextSibling : null;
  for (const node of change.removedNodes) target.insertBefore(node, before);
}

/** Notes what others change between two renderings, and takes it back before the second. */
export class TranslationGuard {
  readonly #changes: MutationRecord[] = [];
  readonly #observer = new MutationObserver((changes) => this.#note(changes));

  beforeRender(): void {
    this.#note(this.#observer.takeRecords());
    this.#observer.disconnect();
    for (const change of this.#changes.splice(0).reverse()) undo(change);
  }

  rendered(root: Node): void {
    this.#observer.observe(root, { subtree: true, childList: true, characterDataOldValue: true });
  }

  #note(changes: MutationRecord[]): void {
    for (const change of changes) {
      const { target } = change;
      const element = target instanceof Element ? target : target.parentElement;
      // A node that is out of the page by now may have been the editor's.
      if (element?.isConnected && !element.closest(LEFT_ALONE)) this.#changes.push(change);
    }
  }
}
