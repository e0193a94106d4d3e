#pragma once

// The round brush lights each pixel whose centre is nearer than w/2 to a segment. That is a band
// along the segment, with a dot on each end, and it meets each row in one run.
//
// With the segment going from (0, 0) to (Δx, Δy), the pixel (x, y) is c/L from its line, where
// c = x·Δy − y·Δx and L is its length. So the band is |2c| < w·L. L is the only number here that is
// not whole, and it is needed just once for a segment.

#include <cmath>
#include <limits>

#include "bresenham/strokes/dot.hpp"
#include "bresenham/strokes/runs.hpp"

namespace bresenham::detail {

/// The largest whole number below w·L, given L² > 0.
inline Int whole_below(int width, Int length_squared) {
  const auto guess = static_cast<Int>(width * std::sqrt(static_cast<double>(length_squared)));
  // The guess is within 1. w²·L² can pass 2⁶⁴, but unsigned products only wrap round, and what we
  // need of them is their difference, which is below 10¹².
  const auto is_below = [&](Int value) {
    using Wrapping = std::uint64_t;
    const Wrapping limit =
        static_cast<Wrapping>(width * width) * static_cast<Wrapping>(length_squared);
    return static_cast<Int>(limit - static_cast<Wrapping>(value) * static_cast<Wrapping>(value)) >
           0;
  };
  return is_below(guess + 1) ? guess + 1 : is_below(guess) ? guess : guess - 1;
}

/// One side of the band: x = ⌊(c + y·Δx) / Δy⌋ in row y. It is itself a line, and is walked as
/// Bresenham's is, with a remainder in place of the division.
class BandEdge {
 public:
  /// Δy must be positive.
  BandEdge(Int c, Int dx, Int dy, Int first_row)
      : dy_(dy),
        x_step_(floor_div(dx, dy)),
        remainder_step_(dx - x_step_ * dy),
        x_(floor_div(c + first_row * dx, dy)),
        remainder_(c + first_row * dx - x_ * dy) {}

  Int x() const { return x_; }

  void next_row() {
    remainder_ += remainder_step_;
    // −1 if the remainder carries, and otherwise 0. A branch here would often be mispredicted.
    const Int carry = (dy_ - 1 - remainder_) >> 63;
    x_ += x_step_ - carry;
    remainder_ -= dy_ & carry;
  }

 private:
  Int dy_;
  Int x_step_;
  Int remainder_step_;
  Int x_;
  Int remainder_;
};

/// Calls `use` with each visible row of the round brush, drawn from one pixel to another.
///
/// Δx and Δy are at most about 2·10⁹, so a sum of two of their products is below 2⁶³.
template <class Use>
void round_runs(Pixel from, Pixel to, const Dot& dot, Window window, Use use) {
  if (to.y < from.y) std::swap(from, to);
  const Int dx = Int{to.x} - from.x;
  const Int dy = Int{to.y} - from.y;
  const Reach reach = dot.reach();
  // Rows and columns are counted from `from`, until a run is handed on.
  const Int first_row = std::max<Int>(reach.low, Int{window.min.y} - from.y);
  const Int last_row = std::min(dy + reach.high, Int{window.max.y} - from.y);
  if (dy == 0) {
    for (Int y = first_row; y <= last_row; ++y) {
      use_visible(from.y + y, std::min(from.x, to.x) + dot.left(y),
                  std::max(from.x, to.x) + dot.right(y), window, use);
    }
    return;
  }
  if (first_row > last_row) return;

  // Moving the segment by (+½, +½), for an even width, adds Δy − Δx to the limits of 2c.
  const Int length_squared = dx * dx + dy * dy;
  const Int limit = whole_below(dot.width(), length_squared);
  const Int moved = dot.shift() * (dy - dx);
  // Adding Δy − 1 makes the left edge round up.
  BandEdge left_edge(ceil_div(moved - limit, 2) + dy - 1, dx, dy, first_row);
  BandEdge right_edge(floor_div(moved + limit, 2), dx, dy, first_row);

  // Whether a pixel of the band is beside the segment, and not beyond an end of it.
  const Int start = ceil_div(dot.shift() * (dx + dy), 2);
  const Int finish = floor_div(dot.shift() * (dx + dy), 2) + length_squared;
  const auto is_beside = [&](Int x, Int y) {
    // An almost level band leaves a row very far away, where the product would overflow.
    if (magnitude(x) > magnitude(dx) + dot.width()) return false;
    const Int progress = x * dx + y * dy;
    return start <= progress && progress <= finish;
  };

  for (Int y = first_row; y <= last_row; ++y, left_edge.next_row(), right_edge.next_row()) {
    Int left = left_edge.x();
    Int right = right_edge.x();
    // Near an end, a row stops at the band's edge or at a dot's, whichever is further out.
    if (y <= reach.high || y >= dy + reach.low) {
      if (!is_beside(left, y)) left = std::numeric_limits<Int>::max();
      if (!is_beside(right, y)) right = std::numeric_limits<Int>::min();
      if (y <= reach.high) {
        left = std::min<Int>(left, dot.left(y));
        right = std::max<Int>(right, dot.right(y));
      }
      if (y >= dy + reach.low) {
        left = std::min(left, dx + dot.left(y - dy));
        right = std::max(right, dx + dot.right(y - dy));
      }
    }
    use_visible(from.y + y, from.x + left, from.x + right, window, use);
  }
}

}  // namespace bresenham::detail
