// Runs listings in their own languages, and records what they draw and what their variables hold.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { sh } from "./support.js";

/** The lines, with a call that reports each watched line's number and variables. */
function instrumented({ lines, language }) {
  const end = language === "python" ? "" : ";";
  const reporting = lines.flatMap(({ code, watched }, at) => {
    if (watched.length === 0) return code;
    const statement = lines[at - 1].code.endsWith(",") ? lines[at - 1].code : code;
    const report = `${/^ */.exec(statement)}report(${[at, ...watched.map(({ name }) => name)]})${end}`;
    // A test shows what it tests, and any other line what it leaves.
    return /[{:]$|^ *return/.test(code) ? [report, code] : [code, report];
  });
  return reporting.join("\n");
}

/** The function to call is the last. */
const entryOf = ({ lines }) =>
  lines.flatMap(({ code }) => /^(?:void|def|function) (\w+)\(/.exec(code)?.[1] ?? []).at(-1);

/** Each prints a line for a call, of events such as "-1 x y;" for a drawing and "7 p;" for line 7. */
const RUNNERS = {
  cpp(folder, programs) {
    const functions = programs.map(({ code, calls }, at) => {
      const text = instrumented(code).replace(/^(#include.*|void (set_pixel|draw_line).*)$/gm, "");
      const numbers = calls[0].map((_, place) => `n[${place}]`);
      const given =
        numbers.length === 8 ? `${numbers.slice(0, 4)}, {${numbers.slice(4)}}` : numbers;
      return `namespace n${at} {\n${text}
        const double calls[][8] = {${calls.map((call) => `{${call}}`)}};
        void run() { for (const auto& n : calls) { ${entryOf(code)}(${given}); std::puts(""); } } }`;
    });
    writeFileSync(
      join(folder, "listings.cpp"),
      `#include <algorithm>\n#include <cmath>\n#include <cstdio>
      template <class... T> void report(T... v) { (std::printf("%.17g ", double(v)), ...); std::printf(";"); }
      void set_pixel(int x, int y, double coverage = 1) { report(-1, x, y, coverage); }
      void draw_line(double a, double b, double c, double d) { report(-1, a, b, c, d); }
      ${functions.join("\n")}
      int main() { ${programs.map((_, at) => `n${at}::run();`).join("")} }`,
    );
    const checks = ["-Wall", "-Werror", "-fsanitize=undefined", "-fno-sanitize-recover=all"];
    sh(folder, "c++", "-std=c++17", ...checks, "listings.cpp", "-o", "listings");
    return sh(folder, "./listings");
  },

  python(folder, programs) {
    const given = programs.map(({ code, calls }) => [instrumented(code), entryOf(code), calls]);
    writeFileSync(join(folder, "programs.json"), JSON.stringify(given));
    const driver = `import collections, json
Window = collections.namedtuple("Window", "xmin ymin xmax ymax")
events = []
def report(*values): events.append(" ".join(map(str, values)) + ";")
for text, entry, calls in json.load(open("programs.json", encoding="utf-8")):
    scope = {"report": report, "draw_line": lambda *ends: report(-1, *ends),
             "set_pixel": lambda x, y, coverage=1: report(-1, x, y, coverage)}
    exec(text, scope)
    for n in calls:
        scope[entry](*(n[:4] + [Window(*n[4:])] if len(n) == 8 else n))
        events.append("\\n")
print("".join(events), end="")`;
    return sh(folder, "python3", "-c", driver);
  },

  javascript(_folder, programs) {
    let printed = "";
    const report = (...values) => {
      printed += `${values.join(" ")};`;
    };
    const setPixel = (x, y, coverage = 1) => report(-1, x, y, coverage);
    const drawLine = (...ends) => report(-1, ...ends);
    for (const { code, calls } of programs) {
      const body = `"use strict";\n${instrumented(code)}\nreturn ${entryOf(code)};`;
      const entry = new Function("report", "setPixel", "drawLine", body)(
        report,
        setPixel,
        drawLine,
      );
      for (const numbers of calls) {
        const [xmin, ymin, xmax, ymax] = numbers.slice(4);
        entry(...numbers.slice(0, 4), { xmin, ymin, xmax, ymax });
        printed += "\n";
      }
    }
    return printed;
  },
};

/** For each call of each program in turn: what it drew, and each watched line's number and values. */
export function run(language, folder, programs) {
  const printed = RUNNERS[language](folder, programs).split("\n").slice(0, -1);
  return printed.map((text) => {
    const events = text
      .split(";")
      .slice(0, -1)
      .map((event) => event.trim().split(" ").map(Number));
    return {
      drawn: events.filter(([line]) => line < 0).map((event) => event.slice(1)),
      reports: events.filter(([line]) => line >= 0),
    };
  });
}
