#pragma once

#include "bresenham/clip.hpp"
#include "bresenham/fast/stretch.hpp"

namespace bresenham::detail {

/// BresenhamStepper with its defaults, for a batch's ends, which may lie further out than a Line's.
///
/// Why it is exact: it is the same loop and the same closed form, halved as in Stretch. With ends
/// within ±10⁹, no product passes 4·10¹⁸.
class FarStepper {
 public:
  FarStepper(Pixel from, Pixel to)
      : from_(from),
        to_(to),
        major_(std::abs(to.x - from.x) >= std::abs(to.y - from.y) ? Axis::x : Axis::y),
        run_(magnitude(along(major_, to - from))),
        rise_(magnitude(along(other(major_), to - from))),
        diagonal_{direction_of(to.x - from.x), direction_of(to.y - from.y)},
        straight_(major_ == Axis::x ? Pixel{diagonal_.x, 0} : Pixel{0, diagonal_.y}),
        pixel_(from),
        remainder_(run_ / 2) {}

  Pixel pixel() const { return pixel_; }
  Int index() const { return index_; }
  Int length() const { return run_ + 1; }
  Axis minor() const { return other(major_); }

  void advance() {
    remainder_ += rise_;
    const bool diagonal = remainder_ >= run_;
    remainder_ -= diagonal ? run_ : 0;
    pixel_ = pixel_ + (diagonal ? diagonal_ : straight_);
    ++index_;
  }

  void seek(Int index) {
    const Int progress = run_ / 2 + index * rise_;
    const Int diagonals = run_ == 0 ? 0 : progress / run_;
    const auto moved = [&](Axis axis) {
      return static_cast<int>(along(axis, diagonal_) * (axis == major_ ? index : diagonals));
    };
    pixel_ = from_ + Pixel{moved(Axis::x), moved(Axis::y)};
    remainder_ = progress - diagonals * run_;
    index_ = index;
  }

  /// The steps whose pixel is inside a window, which must lie near the origin.
  StepRange steps_in(const Window& window) const {
    const Pixel from = from_ - window.min;
    const Pixel size = window.max - window.min + Pixel{1, 1};
    const Stretch line = visible_stretch(from, to_ - window.min, size.x, size.y);
    if (line.count <= 0) return {0, 0};
    // A stretch always runs towards the larger major coordinate.
    const Int low = magnitude(Int{line.major} - along(major_, from));
    return along(major_, diagonal_) > 0 ? StepRange{low, low + line.count}
                                        : StepRange{low - line.count + 1, low + 1};
  }

 private:
  Pixel from_;
  Pixel to_;
  Axis major_;
  Int run_;
  Int rise_;
  Pixel diagonal_;
  Pixel straight_;
  Pixel pixel_;
  Int remainder_;
  Int index_ = 0;
};

}  // namespace bresenham::detail
