#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace bresenham::lab {

/// How a cell is filled in. The outlines differ so that no meaning rests on colour alone.
enum class Stamp { square, dot, frame, diamond, cross };

/// Below this many pixels a side, every stamp is a square: an outline could not be told apart.
inline constexpr int smallest_outline = 6;

/// How much of the pixel at (dx, dy) from the centre of a cell the stamp covers, from 0 to 1.
inline double stamp_coverage(Stamp stamp, double dx, double dy, double side) {
  const double across = std::abs(dx);
  const double down = std::abs(dy);
  const double ring = std::max(across, down);
  const double stroke = std::max(1.0, std::floor(side / 11));
  double depth = 1;  // how far inside the outline the pixel's centre lies
  switch (stamp) {
    case Stamp::square: break;
    case Stamp::dot: depth = side * 0.24 - std::sqrt(dx * dx + dy * dy); break;
    case Stamp::frame: depth = ring - (side / 2 - stroke); break;
    case Stamp::diamond: depth = (side * 0.46 - across - down) * 0.7; break;
    case Stamp::cross:
      depth = std::min(stroke / 2 - std::abs(across - down) * 0.7, side * 0.28 - ring);
      break;
  }
  return std::clamp(depth + 0.5, 0.0, 1.0);
}

inline std::uint32_t strength_of(double opacity) {
  return static_cast<std::uint32_t>(std::rint(opacity * 256));
}

/// `over` laid on `under`, byte by byte, with a strength from 0 to 256.
constexpr std::uint32_t blend(std::uint32_t under, std::uint32_t over, std::uint32_t strength) {
  // Every other byte has 8 free bits above it, so one product mixes two channels.
  constexpr std::uint32_t even = 0x00FF00FF;
  const auto mix = [&](std::uint32_t from, std::uint32_t to) {
    return (((from & even) * (256 - strength) + (to & even) * strength + 0x00800080) >> 8U) & even;
  };
  return mix(under, over) | mix(under >> 8U, over >> 8U) << 8U;
}

}  // namespace bresenham::lab
