#pragma once

#include "lab/board/visible_part.hpp"

namespace bresenham::lab {

/// From the first step that draws a pixel inside the window to the last. Empty if none does.
inline StepRange steps_in(const Shape& shape, const Window& window, StepRange wanted = {}) {
  StepRange found{0, 0};
  draw_visible(shape, window, wanted, [&](Sample /*sample*/, Int step) {
    found = {found.end == 0 ? step : found.begin, step + 1};
  });
  return found;
}

}  // namespace bresenham::lab
