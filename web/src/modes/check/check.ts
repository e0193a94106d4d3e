import { html } from "lit";
import type { Picture } from "../../board/picture.js";
import { loadPrograms, runtimesFolder } from "../../core/runtimes.js";
import type { Bounds, Point } from "../../core/types.js";
import type { Phrase } from "../../locales/phrase.js";
import { phraseOf } from "../../locales/refusal.js";
import type { Context } from "../../ui/context.js";
import { button, tabs } from "../../ui/widgets.js";
import type { BarParts, Screen } from "../screen.js";
import { AnswerScreen } from "./answer-screen.js";

const SUBJECTS = ["answer", "program"] as const;
type Subject = (typeof SUBJECTS)[number];

const SOURCE_FILE = /\.(c|cc|cpp|cxx|h|hpp|py|ipynb|m?js|html?|java|cs|m|pde|as)$/i;

/** What runtimes/programs.js has for this screen. */
interface Programs {
  ProgramScreen: new (context: Context, folder: string) => Screen;
}

/** Checks an answer, or a program. What the second needs is loaded when it is first chosen. */
export class CheckScreen implements Screen {
  readonly edits = true;
  readonly enterPicks = true;
  readonly #answer: Screen;
  #program?: Screen;
  #loading?: Promise<void>;
  #failure?: Phrase;
  #chosen?: Subject;

  constructor(private readonly context: Context) {
    this.#answer = new AnswerScreen(context);
    this.#chosen = SUBJECTS.find((each) => each === context.kept.read("checking"));
  }

  get #subject(): Subject {
    return this.#chosen ?? (this.context.host.hasAttribute("program") ? "program" : "answer");
  }

  get #isClipping(): boolean {
    return this.context.store.active?.kind === "clip";
  }

  get #current(): Screen | undefined {
    if (this.#isClipping) return undefined;
    return this.#subject === "answer" ? this.#answer : this.#program;
  }

  get wide(): boolean {
    return this.#subject === "program";
  }

  #choose(subject: Subject): void {
    if (subject === "answer") this.stop();
    this.#chosen = subject;
    this.context.kept.write("checking", subject);
    this.context.refresh();
  }

  #load(): Promise<void> {
    const { context } = this;
    const folder = runtimesFolder(context.host.getAttribute("runtimes"));
    this.#loading ??= loadPrograms<Programs>(folder)
      .then(
        ({ ProgramScreen }) => {
          this.#program = new ProgramScreen(context, folder);
        },
        (error: unknown) => {
          this.#failure = phraseOf(error);
        },
      )
      .then(context.refresh);
    return this.#loading;
  }

  beforePaint(): void {
    if (this.#subject === "program") this.#load();
    this.#current?.beforePaint?.();
  }

  picture(window: Bounds): Picture {
    return (
      this.#current?.picture(window) ?? {
        others: 0,
        layers: [],
        outline: this.context.store.active,
      }
    );
  }

  stop(): void {
    this.#program?.stop?.();
  }

  pick(cell: Point, near: Bounds): boolean {
    return this.#current?.pick?.(cell, near) ?? false;
  }

  async onFiles(files: File[]): Promise<void> {
    if (files.some(({ name }) => SOURCE_FILE.test(name))) this.#choose("program");
    if (this.#subject === "program") await this.#load();
    this.#current?.beforePaint?.();
    this.#current?.onFiles?.(files);
  }

  bar(usual: BarParts): unknown[] {
    return this.#current?.bar?.(usual) ?? [usual.shape, usual.algorithm];
  }

  underBoard(): unknown {
    return this.#current?.underBoard?.();
  }

  panel(): unknown {
    const { t } = this.context;
    if (this.#isClipping) return html`<p class="note">${t("check.noClip")}</p>`;
    const choice = tabs(
      t("check.subject"),
      SUBJECTS,
      (each) => t(`check.${each}`),
      this.#subject,
      (each) => this.#choose(each),
    );
    return html`<div class="row views">${choice}</div>${this.#current?.panel() ?? this.#waiting()}`;
  }

  #waiting(): unknown {
    const { t, refresh } = this.context;
    if (!this.#failure)
      return html`<p class="row note"><progress aria-label=${t("check.loading")}></progress>${t("check.loading")}</p>`;
    const retry = () => {
      this.#failure = undefined;
      this.#loading = undefined;
      refresh();
    };
    return html`<p class="error" role="alert">${t.say(this.#failure)}</p><p>${button(t("check.retry"), retry)}</p>`;
  }
}
