/** Adds the styles of a part that not every element has. */
export function adoptStyles(host: Element, styles: string): void {
  const root = host.shadowRoot as ShadowRoot;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
