#pragma once

// Thick and dashed shapes. These are not overloads of `draw` and `pixels`, since a second overload
// would stop programs from passing those by name.

#include "bresenham/strokes/thick_curve.hpp"
#include "bresenham/strokes/thick_line.hpp"

namespace bresenham {
namespace detail {

/// The part of a stroke that this shape takes.
inline Stroke as_taken_by(const Shape& shape, Stroke stroke) {
  const Line* const line = std::get_if<Line>(&shape);
  if (line == nullptr) stroke.dash.clear();
  if (line != nullptr && line->algorithm == LineAlgorithm::wu) stroke.width = 1;
  return stroke;
}

/// The visible part of a thick shape, with each pixel once. The shape must take all of the stroke.
inline std::vector<Run> runs_of(const Shape& shape, const Stroke& stroke, const Window& window) {
  RunSet runs;
  with_kind(shape, [&](const auto& kind) {
    thick_runs(kind, stroke, window, [&](Run run) { runs.add(run); });
  });
  return std::move(runs).take();
}

/// Calls `plot` with each visible sample of a shape that takes all of the stroke.
template <class Plot>
void plot_stroke(const Shape& shape, const Stroke& stroke, const Window& window, Plot plot) {
  if (stroke.width == 1) {
    for_each_dash(stroke, step_count(shape), steps_near(shape, window),
                  [&](StepRange dash) { draw_steps(shape, window, dash, plot); });
    return;
  }
  for (const Run run : runs_of(shape, stroke, window)) {
    for (int x = run.left; x <= run.right; ++x) plot(Sample{{x, run.y}});
  }
}

}  // namespace detail

/// As `draw`, with a stroke. Each pixel comes once. A line costs only its visible part.
template <class SetPixel>
void draw_stroke(const Shape& shape, const Stroke& stroke, SetPixel&& set_pixel,
                 const Window& window = everywhere) {
  detail::require_stroke(stroke);
  detail::plot_stroke(shape, detail::as_taken_by(shape, stroke), window,
                      [&](Sample sample) { detail::give(set_pixel, sample); });
}

/// As `pixels`, with a stroke. A thick shape's are in order of y and then x.
inline std::vector<Sample> stroke_pixels(const Shape& shape, const Stroke& stroke,
                                         const Window& window = everywhere) {
  std::vector<Sample> samples;
  const auto keep = [&](int x, int y, double coverage) { samples.push_back({{x, y}, coverage}); };
  draw_stroke(shape, stroke, keep, window);
  return samples;
}

}  // namespace bresenham
