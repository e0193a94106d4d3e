// The words that the reader knows, in English and Chinese.

export interface Vocabulary {
  /** Where the first of its words is in the text, or -1. */
  find(text: string): number;
  has(text: string): boolean;
  /** Whether the text's first word is one of its words. */
  opens(text: string): boolean;
}

const LETTER = /\p{L}/u;
export const hasLetter = (text: string): boolean => LETTER.test(text);
export const hasDigit = (text = ""): boolean => /\d/.test(text);
export const lettersOf = (text: string): string => text.replace(/\P{L}/gu, "");

/** English entries are whole words, unless they end in `*`. Chinese has no spaces to go by. */
function vocabulary(list: string): Vocabulary {
  const entries = list.split(", ").map((word) => {
    if (word > "~") return word;
    return `(?<![a-z])${word.endsWith("*") ? word.slice(0, -1) : `${word}(?![a-z])`}`;
  });
  const pattern = new RegExp(entries.join("|"), "i");
  const find = (text: string) => text.search(pattern);
  return {
    find,
    has: (text) => pattern.test(text),
    opens: (text) => find(text) >= 0 && find(text) === text.search(LETTER),
  };
}

/** `round(y)`, `Pixel`: the column holds what was drawn. */
export const DRAWN = vocabulary(
  "round*, int, intx, inty, floor, pixel*, plot*, screen*, chosen, 取整, 舍五入, 像素",
);
/** `x (exact)`: the column holds something else. */
export const NOT_DRAWN = vocabulary(
  "exact*, actual*, real*, float*, raw, unround*, cent*, offset*, 精确, 实际, 相对",
);
/** `next x`. */
export const NEXT = vocabulary("next*, new*, xnext, ynext, xnew, ynew, 下一");
/** `Decision parameter`. Short names such as `p` are in names.ts. */
export const DECISION = vocabulary("decision*, error*, param*, 判别式, 判别量, 误差, 决策");
/** `Step 3`. */
export const INDEX = vocabulary("step*, iter*, index, 序号, 步, 第");
/** `Point`, above cells such as `(1, 2)`. */
export const POINT = vocabulary("pixel*, point*, plot*, coord*, 像素, 坐标, 点");
/** `Start 0 0` and `End 5 2`, which may be rows or may repeat the question. */
export const START = vocabulary("start*, begin*, init*, first, 起点, 起始, 初始, 初值, 开始");
export const END = vocabulary("end, ends, ending, endpoint*, final, last, second, 终点, 结束");
/** `Radius: 3`. */
export const RADIUS = vocabulary("radius, radii, 半径");
export const RADII = vocabulary("rx, radii, 半轴");
export const CENTRE = vocabulary("center, centre, 圆心, 中心");
/** `from (0, 0) to (5, 2)`. */
export const FROM = vocabulary("from, 从");
export const TO = vocabulary("to, 到");
/** `Region 2: starts at (7, 3)`, `Total: 6 pixels`: about the working, and no row of it. */
export const REMARK = vocabulary(
  "region*, total, time, slope, line, circle, ellipse, window, size, delta*, dx, dy, 区域, 共, 斜率, 直线",
);
/** `Enter the radius:`, anywhere in a line. */
export const ASKS = vocabulary("enter, 输入");
/** `Give both ends`, only at the start of a line. */
export const ORDERS = vocabulary("please, input, give, type, provide, insert, specify, choose");
/** `Process returned 0`: what a console adds when the program has ended. */
export const CLOSING = vocabulary(
  "process exited, process returned, process finished, process ended, program exited, " +
    "program finished, program ended, exited with, press any key, press enter, 进程已, 请按任意键, 按任意键",
);
