#pragma once

#include "bresenham/clip.hpp"
#include "bresenham/stroke.hpp"
#include "bresenham/strokes/runs.hpp"

namespace bresenham::detail {

/// The square brush and the span: a rectangle, which is put on each pixel of the thin line.
struct Box {
  Reach x;
  Reach y;

  Box(const Stroke& stroke, Axis minor)
      : x(is_widened(stroke, Axis::x, minor) ? stroke.width : 1),
        y(is_widened(stroke, Axis::y, minor) ? stroke.width : 1) {}

 private:
  static bool is_widened(const Stroke& stroke, Axis axis, Axis minor) {
    return stroke.brush != Stroke::Brush::span || axis == minor;
  }
};

/// Calls `use` with each visible row of the boxes on these steps, of which there must be some.
///
/// The boxes that reach a row belong to consecutive steps, so the row runs from the first of them
/// to the last. Two steppers follow those two down the line, and no pixel is visited twice.
template <class LineStepper, class Use>
void box_runs(LineStepper first, StepRange steps, Box box, const Window& window, Use use) {
  LineStepper after_last = first;
  first.seek(steps.end - 1);
  const int end_row = first.pixel().y;
  first.seek(steps.begin);
  after_last.seek(steps.begin);

  // Rows are counted in the line's own direction, so that one loop serves for up and for down.
  const Int direction = direction_of(Int{end_row} - first.pixel().y);
  const Int behind = direction > 0 ? box.y.low : -box.y.high;
  const Int ahead = direction > 0 ? box.y.high : -box.y.low;
  const auto row_of = [&](const LineStepper& stepper) { return direction * stepper.pixel().y; };

  int last_x = 0;
  for (Int row = row_of(first) + behind; first.index() < steps.end; ++row) {
    // `equation` may jump over rows.
    row = std::max(row, row_of(first) + behind);
    for (; after_last.index() < steps.end && row_of(after_last) + behind <= row;
         after_last.advance()) {
      last_x = after_last.pixel().x;
    }
    const Int y = direction * row;
    const int first_x = first.pixel().x;
    if (window.min.y <= y && y <= window.max.y) {
      use_visible(y, std::min(first_x, last_x) + box.x.low, std::max(first_x, last_x) + box.x.high,
                  window, use);
    }
    while (first.index() < steps.end && row_of(first) + ahead <= row) first.advance();
  }
}

}  // namespace bresenham::detail
