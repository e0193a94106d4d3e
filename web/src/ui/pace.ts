/** Nobody reads a table that changes in every frame, and laying it out is most of a drag's work. */
const FRAMES_SKIPPED = 3;
/** A hand that rests this long sees everything up to date. */
const REST_MS = 120;

/** Lets a costly part skip frames while a shape is dragged. It always catches up. */
export class Pace {
  #toSkip = 0;
  #catchUp?: number;

  constructor(private readonly refresh: () => void) {}

  /** Whether the part should stay as it is in this frame. */
  skips(dragging: boolean): boolean {
    clearTimeout(this.#catchUp);
    if (!dragging || this.#toSkip === 0) {
      this.#toSkip = dragging ? FRAMES_SKIPPED : 0;
      return false;
    }
    this.#toSkip--;
    this.#catchUp = setTimeout(() => {
      this.#toSkip = 0;
      this.refresh();
    }, REST_MS);
    return true;
  }
}
