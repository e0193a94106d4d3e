// Makes web/lesson into Learn's article, and into the sections that Explain shows.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { FIGURES } from "../lesson/figures.js";
import { markdown } from "./lesson-markdown.js";
import { root } from "./shell.js";

/** @typedef {keyof typeof QUESTION_WORDS} Language */
const QUESTION_WORDS = {
  en: { question: "Try it", answer: "Answer" },
  "zh-CN": { question: "试一试", answer: "答案" },
};
export const LANGUAGES = /** @type {Language[]} */ (Object.keys(QUESTION_WORDS));

/** Named as their algorithms are, or for a curve as its kind is. */
const EXPLAINED = /** @type {const} */ ([
  "equation",
  "dda",
  "error-term",
  "bresenham",
  "midpoint",
  "wu",
  "circle",
  "ellipse",
  "cohen-sutherland",
  "liang-barsky",
]);

/** The Markdown's parts. A section starts with `## Its heading {#its-id}`. */
export function readLesson(/** @type {Language} */ language) {
  const text = readFileSync(join(root, `web/lesson/${language}.md`), "utf8").replaceAll("\r", "");
  const [opening = "", ...rest] = text.split(/^## /m);
  const [, title = "", introduction = ""] = /^# (.*)\n([\s\S]*)/.exec(opening) ?? [];
  const sections = rest.map((section) => {
    const [, heading = "", id, body = ""] = /^(.*) \{#([a-z-]+)\}\n([\s\S]*)/.exec(section) ?? [];
    if (!id) throw new Error(`A heading in ${language}.md has no {#id}: ${section.split("\n")[0]}`);
    return { id, heading, body };
  });
  return { title, introduction, sections };
}

/** A quotation's first paragraph is a question, and the rest is its answer. */
function foldAnswers(/** @type {string} */ html, /** @type {Language} */ language) {
  const { question, answer } = QUESTION_WORDS[language];
  return html.replace(
    /<blockquote>\n<p>(.*?)<\/p>(.*?)<\/blockquote>/gs,
    `<div class="question"><p><b>${question}</b> $1</p><details><summary>${answer}</summary>$2</details></div>`,
  );
}

const inEachLanguage = (/** @type {(language: Language) => unknown} */ make) =>
  Object.fromEntries(LANGUAGES.map((language) => [language, make(language)]));

/** Matches `Article` in web/src/learn/article.ts. */
export const articles = () =>
  inEachLanguage((language) => {
    const { title, introduction, sections } = readLesson(language);
    const render = (/** @type {string} */ text, id = "") =>
      foldAnswers(markdown.render(text.replace(/^---$/m, ""), { id }), language);
    return {
      title,
      introduction: render(introduction),
      sections: sections.map(({ body, ...names }) => ({ ...names, html: render(body, names.id) })),
    };
  });

/**
 * Matches `Section` in web/src/modes/explain/lesson.ts. Figures, questions and whatever follows a
 * rule are for the article only.
 */
export const explainedSections = () =>
  inEachLanguage((language) => {
    const { sections } = readLesson(language);
    const entries = EXPLAINED.map((id) => {
      const section = sections.find((each) => each.id === id);
      if (!section) throw new Error(`${language}.md has no section "${id}"`);
      const prose = section.body.replace(/^---$.*/ms, "").replace(/^(!\[|>).*/gm, "");
      const { shapes, step } = { step: null, ...FIGURES[id] };
      const html = markdown.render(prose, { id });
      return [id, { heading: section.heading, html, example: shapes[0], step }];
    });
    return Object.fromEntries(entries);
  });
