#pragma once

#include <algorithm>
#include <vector>

#include "bresenham/detail/arithmetic.hpp"

namespace bresenham {

/// How thick a shape is drawn, and with which dashes. It is laid over the pixels that a stepper
/// gives, so it needs no algorithm of its own, and the table stays that of the thin shape.
///
/// A circle or an ellipse takes only the width, and `wu` only the dashes.
struct Stroke {
  enum class Brush {
    round,   ///< a disc: the only brush that is as wide at 45° as it is at 0°
    square,  ///< widens each pixel along both axes, and so is 1.41 times too wide at 45°
    span,    ///< widens each pixel along the minor axis, and so is 0.71 of its width at 45°
  };

  static constexpr int max_width = 64;
  static constexpr int max_dash_length = 1000;
  static constexpr std::size_t max_dash_lengths = 8;

  int width = 1;
  Brush brush = Brush::round;
  /// How many steps are on, off, on, off, and then round again. Empty for a solid line.
  std::vector<int> dash{};

  bool operator==(const Stroke&) const = default;
};

namespace detail {

inline void require_stroke(const Stroke& stroke) {
  require(1 <= stroke.width && stroke.width <= Stroke::max_width,
          "a stroke's width must be from 1 to 64");
  require(stroke.dash.size() % 2 == 0 && stroke.dash.size() <= Stroke::max_dash_lengths,
          "a dash pattern must have an even number of lengths, at most 8");
  for (const int length : stroke.dash) {
    require(1 <= length && length <= Stroke::max_dash_length,
            "a dash's length must be from 1 to 1,000");
  }
}

/// Whether the stroke leaves a shape just as its stepper draws it.
inline bool is_plain(const Stroke& stroke) { return stroke.width == 1 && stroke.dash.empty(); }

/// How far a brush reaches from its pixel along an axis: −1 to 1 for width 3, and −1 to 2 for
/// width 4, which has no middle pixel.
struct Reach {
  int low;
  int high;

  constexpr explicit Reach(int width) : low(-((width - 1) / 2)), high(width / 2) {}
};

}  // namespace detail
}  // namespace bresenham
