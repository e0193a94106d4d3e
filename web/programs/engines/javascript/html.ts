/** A program, which may have come inside a page. */
export interface Page {
  /** Only the scripts, each on the lines where it was. */
  script: string;
  /** What each form field holds at first, by its id or name. */
  fields: Map<string, string>;
}

const blank = (text: string) => text.replace(/[^\r\n]/g, " ");

function attribute(tag: string, name: string): string | undefined {
  const found = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`, "i").exec(tag);
  return found?.[1] ?? found?.[2] ?? found?.[3];
}

function scriptsOf(html: string): string {
  const parts = /<!--.*?-->|(<script\b[^>]*>)(.*?)<\/script\s*>|<|[^<]+/gis;
  return html.replace(parts, (part, tag?: string, code?: string) =>
    tag && /script|module/i.test(attribute(tag, "type") ?? "script")
      ? `${blank(tag)}${code};`
      : blank(part),
  );
}

export function readPage(source: string): Page {
  const fields = new Map<string, string>();
  if (!/^\s*</.test(source)) return { script: source.replace(/^#!.*/, ""), fields };
  for (const [tag] of source.matchAll(/<input\b[^>]*>/gi)) {
    const name = attribute(tag, "id") ?? attribute(tag, "name");
    if (name) fields.set(name, attribute(tag, "value") ?? "");
  }
  for (const [whole, tag = ""] of source.matchAll(/(<select\b[^>]*>).*?<option\b[^>]*>/gis)) {
    fields.set(attribute(tag, "id") ?? "", attribute(whole, "value") ?? "");
  }
  return { script: scriptsOf(source), fields };
}
