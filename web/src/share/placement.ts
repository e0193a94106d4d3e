// A frame can be taller than the screen, so the middle of its viewport may be out of sight.

/** With less of the frame than this on screen, the host page is scrolled to make room. */
const LEAST_HEIGHT = 320;

/**
 * Scrolls the host page to a band of our viewport. A dialog is fixed in place, and in a sandboxed frame
 * some browsers will not scroll the host for that, so a marker in the document stands in for it.
 */
function bringOnScreen(top: number, height: number): void {
  const marker = document.createElement("div");
  marker.style.cssText = `position: absolute; top: ${scrollY + top}px; left: ${scrollX}px; width: 1px; height: ${height}px`;
  document.documentElement.append(marker);
  marker.scrollIntoView({ block: "nearest" });
  marker.remove();
}

/** Tells the style sheet of a dialog that fills the viewport which part of it is on screen. */
export function placeOnScreen(dialog: HTMLDialogElement, openedAt: number): void {
  const set = (name: string, length: number) => dialog.style.setProperty(name, `${length}px`);
  set("--opened-at", openedAt);
  // Only an observer is told what a host on another site has scrolled out of view.
  const observer = new IntersectionObserver(([entry]) => {
    observer.disconnect();
    if (!entry?.isIntersecting) return;
    const { intersectionRect: seen, boundingClientRect: whole } = entry;
    const height = Math.max(seen.height, LEAST_HEIGHT);
    const top = Math.max(0, Math.min(seen.top, whole.height - height));
    set("--hidden-top", top);
    set("--hidden-bottom", Math.max(0, whole.height - top - height));
    set("--hidden-left", seen.left - whole.left);
    set("--hidden-right", whole.right - seen.right);
    if (seen.height < height) bringOnScreen(top, height);
  });
  observer.observe(dialog);
}
