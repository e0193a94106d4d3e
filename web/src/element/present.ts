import { html, nothing } from "lit";
import { memo } from "../memo.js";
import type { Context } from "../ui/context.js";
import { button, iconButton, namedIcon } from "../ui/widgets.js";

/** Enters and leaves Present. The styles alone fill the frame, so full screen may be refused. */
export class Presenter {
  constructor(private readonly context: Context) {
    context.host.addEventListener("fullscreenchange", () => {
      if (this.#isFullScreen) context.refresh();
      else this.leave();
    });
  }

  get #isFullScreen(): boolean {
    const { host } = this.context;
    return (host.getRootNode() as Document | ShadowRoot).fullscreenElement === host;
  }

  /** True if it was presenting. */
  leave(): boolean {
    const { presenting, prefer } = this.context;
    if (presenting) prefer("present", null);
    return presenting;
  }

  #askForFullScreen(): void {
    this.context.host.requestFullscreen?.().catch(() => undefined);
    this.#takeFocus();
  }

  #takeFocus(): void {
    this.context.host.shadowRoot
      ?.querySelector<HTMLElement>(".lab")
      ?.focus({ preventScroll: true });
  }

  readonly #follow = memo((presenting: boolean) => {
    if (presenting) this.#takeFocus();
    else if (this.#isFullScreen) document.exitFullscreen();
  });

  rendered(): void {
    this.#follow(this.context.presenting);
  }

  render(): unknown {
    const { t, store, shows, presenting, prefer } = this.context;
    if (presenting) {
      const offered = document.fullscreenEnabled && !this.#isFullScreen;
      const leave = () => this.leave() && this.#takeFocus();
      return html`${offered ? iconButton("fullScreen", t("present.full"), () => this.#askForFullScreen()) : nothing}
        ${button(t("present.leave"), leave)}`;
    }
    const enter = () => {
      if (store.scene.mode === "explain") store.navigate({ step: 0 }, "quiet");
      prefer("present", "");
      this.#askForFullScreen();
    };
    const content = html`${namedIcon("fullScreen")}<span class="roomy">${t("present")}</span>`;
    return shows("present")
      ? button(content, enter, { style: "quiet", label: t("present") })
      : nothing;
  }
}
