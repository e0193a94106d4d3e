#pragma once

#include "lab/check/curve_check.hpp"
#include "lab/check/line_check.hpp"

namespace bresenham::lab {

/// Marks an answer, and says what would have produced it. Its coordinates lie within ±1.002·10⁹.
inline Finding check(const Problem& problem, const Answer& answer) {
  Finding finding;
  const detail::PixelSet given(answer.pixels);
  const detail::PixelSet expected(detail::positions(problem.shape));
  finding.missing = expected.without(given);
  finding.extra = given.without(expected);
  if (std::holds_alternative<Line>(problem.shape)) {
    check_line(finding, problem, answer);
  } else {
    check_curve(finding, problem, answer);
  }
  // A book's own table may leave out the start, and then nothing is missing.
  if (finding.verdict == Verdict::match) finding.missing.clear();
  finding.shared = given.without(detail::PixelSet(finding.extra));
  // Beside wrong pixels, values are not judged.
  if (finding.verdict == Verdict::mismatch && !finding.wrong_decision && !finding.right_so_far) {
    finding.unchecked.resize(answer.columns.size());
    std::iota(finding.unchecked.begin(), finding.unchecked.end(), 0);
  }
  return finding;
}

}  // namespace bresenham::lab
