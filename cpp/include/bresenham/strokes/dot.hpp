#pragma once

#include <array>

#include "bresenham/stroke.hpp"

namespace bresenham::detail {

/// The round brush, standing still: the pixels whose centres are nearer than w/2 to its own.
///
///     .###.      An even width has no middle pixel, so its centre is the corner at      .##.
///     #####      (+½, +½). Doubling every length keeps the numbers whole: a pixel       ####
///     ##o##      is lit if (2x − e)² + (2y − e)² < w², where e is 1 for an even         #o##
///     #####      width and 0 for an odd one. The two sides are never equal.             .##.
///     .###.
class Dot {
 public:
  explicit Dot(int width) : width_(width), reach_(width) {
    const auto doubled = [&](int offset) { return 2 * offset - shift(); };
    for (int y = reach_.low; y <= reach_.high; ++y) {
      int x = reach_.high;
      while (doubled(x) * doubled(x) + doubled(y) * doubled(y) > width * width) --x;
      right_[place_of(y)] = x;
    }
  }

  int width() const { return width_; }
  Reach reach() const { return reach_; }
  /// e: how far the centre is moved along each axis, in half pixels.
  int shift() const { return 1 - width_ % 2; }

  /// The ends of a row that is within reach.
  int right(Int y) const { return right_[place_of(y)]; }
  int left(Int y) const { return shift() - right(y); }

 private:
  std::size_t place_of(Int y) const { return static_cast<std::size_t>(y - reach_.low); }

  int width_;
  Reach reach_;
  std::array<int, Stroke::max_width> right_{};
};

}  // namespace bresenham::detail
