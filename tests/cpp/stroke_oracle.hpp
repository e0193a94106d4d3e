#pragma once

// The stroke rules of docs/algorithms.md, by brute force: each pixel of a window is asked in turn.
// It shares no code with `strokes/`, and measures distances in 128 bits.

#include <functional>

#include "bresenham/stroke.hpp"
#include "oracle.hpp"
#include "support.hpp"

namespace bresenham::test {

/// Whether the pixel's centre is nearer than w/2 to the segment. All lengths are doubled.
inline bool is_near_segment(Pixel pixel, Pixel a, Pixel b, int width) {
  const int shift = width % 2 == 0 ? 1 : 0;
  const Wide x = 2 * (Wide{pixel.x} - a.x) - shift;
  const Wide y = 2 * (Wide{pixel.y} - a.y) - shift;
  const Wide dx = Wide{b.x} - a.x;
  const Wide dy = Wide{b.y} - a.y;
  const Wide limit = Wide{width} * width;
  const Wide projection = x * dx + y * dy;
  if (projection <= 0) return x * x + y * y < limit;
  if (projection >= 2 * (dx * dx + dy * dy)) {
    return (x - 2 * dx) * (x - 2 * dx) + (y - 2 * dy) * (y - 2 * dy) < limit;
  }
  const Wide cross = x * dy - y * dx;
  const Wide too_far = Wide{1} << 60;
  return -too_far < cross && cross < too_far && cross * cross < limit * (dx * dx + dy * dy);
}

/// Whether a row of the table is in a dash.
inline bool is_dashed_on(const std::vector<int>& dash, Int row) {
  Int period = 0;
  for (const int length : dash) period += length;
  if (period == 0) return true;
  row %= period;
  std::size_t at = 0;
  while (row >= dash[at]) row -= dash[at++];
  return at % 2 == 0;
}

/// A thin line, as far as the rules need to know it.
struct ThinLine {
  std::function<Pixel(Int)> pixel;
  Int length;
  bool wider_than_high;
  /// The rows of its table that can matter in the window.
  StepRange rows;
};

inline bool is_under_brush(Pixel pixel, Pixel brush, const Stroke& stroke, bool wider_than_high) {
  const auto within = [&](Int offset) {
    return -((stroke.width - 1) / 2) <= offset && offset <= stroke.width / 2;
  };
  const Int x = Int{pixel.x} - brush.x;
  const Int y = Int{pixel.y} - brush.y;
  if (stroke.brush != Stroke::Brush::span) return within(x) && within(y);
  return wider_than_high ? x == 0 && within(y) : y == 0 && within(x);
}

/// In order of x and then y.
inline Pixels brute_force_stroke(const ThinLine& line, const Stroke& stroke, const Window& window) {
  const bool round = stroke.brush == Stroke::Brush::round && stroke.width > 1;
  std::vector<std::pair<Pixel, Pixel>> marks;
  const Int end = std::min(line.rows.end, line.length);
  for (Int row = std::max<Int>(line.rows.begin, 0); row < end; ++row) {
    if (!is_dashed_on(stroke.dash, row)) continue;
    Int first = row;
    if (round && stroke.dash.empty()) {
      first = 0;
      row = line.length - 1;
    } else if (round) {
      while (first > 0 && is_dashed_on(stroke.dash, first - 1)) --first;
      while (row + 1 < line.length && is_dashed_on(stroke.dash, row + 1)) ++row;
    }
    marks.emplace_back(line.pixel(first), line.pixel(row));
  }
  Pixels lit;
  for (int x = window.min.x; x <= window.max.x; ++x) {
    for (int y = window.min.y; y <= window.max.y; ++y) {
      const auto lights = [&](const std::pair<Pixel, Pixel>& mark) {
        return round ? is_near_segment({x, y}, mark.first, mark.second, stroke.width)
                     : is_under_brush({x, y}, mark.first, stroke, line.wider_than_high);
      };
      if (std::any_of(marks.begin(), marks.end(), lights)) lit.push_back({x, y});
    }
  }
  return lit;
}

inline constexpr std::array brushes{Stroke::Brush::round, Stroke::Brush::square,
                                    Stroke::Brush::span};

inline Stroke seeded_stroke(Random& random) {
  Stroke stroke{random.between(1, random.between(0, 7) == 0 ? 64 : 7),
                brushes.at(random.between(0, 3) % 3)};
  const int longest = random.between(0, 9) == 0 ? 1000 : 9;
  for (int pairs = random.between(-2, 4); pairs > 0; --pairs) {
    stroke.dash.insert(stroke.dash.end(), {random.between(1, longest), random.between(1, 12)});
  }
  return stroke;
}

inline std::string described(const Stroke& stroke) {
  std::string text = "width " + std::to_string(stroke.width) + " brush " +
                     std::to_string(static_cast<int>(stroke.brush)) + " dash";
  for (const int length : stroke.dash) text += ' ' + std::to_string(length);
  return text;
}

}  // namespace bresenham::test
