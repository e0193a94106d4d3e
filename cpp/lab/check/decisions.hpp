#pragma once

// Finds the way of writing decisions that a column follows best.

#include <functional>

#include "lab/check/finding.hpp"

namespace bresenham::lab {

/// What belongs in one row of a column.
struct Expected {
  Int step = 0;
  Fraction value;
  std::optional<Fraction> also{};  ///< as right, where tables differ
};

/// A row may hold the value tested at its pixel (shift 0), the one that chose its pixel (−1), or
/// the one after the update (+1).
using Decisions = std::function<std::optional<Expected>(int row, int shift)>;

/// scale · decision + offset. A scale of 0 stands for whichever scale the column starts with.
struct Scaling {
  Fraction scale = 1;
  Fraction offset = 0;
  bool rounded = false;  ///< to a whole number, either way
};

inline constexpr Scaling any_scale{0};

/// One way to fill a column, and what the finding says if the column was filled so.
struct Way {
  Decisions decisions;
  int usual_shift = 0;  ///< as good as 0
  Causes causes = 0;
  Scaling scaling{};
  std::optional<Problem> form{};
};

/// How well a column follows a way.
struct Reading {
  const Way* way = nullptr;
  Causes causes = 0;
  int compared = 0;
  int right = 0;
  int leading = 0;  ///< right values before the first wrong one
  bool off_alike = true;
  std::optional<WrongDecision> first_wrong;

  bool perfect() const { return compared > 0 && !first_wrong; }
  bool resembles() const { return leading >= 2 || (right >= 2 && 2 * right > compared); }

  /// A form that has a name is less odd than one that has none.
  int oddness() const {
    return std::popcount(causes) + std::popcount(causes & (decision_scaled | decision_shifted));
  }
};

/// The scaled value, unless its denominator is too large to be exact.
inline Fraction scaled(Fraction value, const Scaling& scaling) {
  const auto under = [](Fraction each) { return static_cast<double>(each.denominator()); };
  const double denominator = under(value) * under(scaling.scale) * under(scaling.offset);
  const double result = scaling.scale.to_double() * value.to_double() + scaling.offset.to_double();
  if (denominator * (1 + std::abs(result)) > 1e15) return value;
  return {std::llround(result * denominator), std::llround(denominator)};
}

/// `rows` are those that are not blank.
inline Reading read_as(const std::vector<Given>& column, const std::vector<int>& rows,
                       const Way& way, int shift) {
  Reading reading;
  reading.way = &way;
  reading.causes = way.causes | (shift == 0 || shift == way.usual_shift ? 0U : decision_shifted);
  double scale = way.scaling.scale.to_double();
  const bool fitted = scale == 0;
  bool varies = false;
  double first_value = 0;
  double first_error = 0;
  for (const int row : rows) {
    // A few dozen rows tell which way a wrong column was meant, and it may have a million.
    if (reading.first_wrong && (fitted || reading.compared >= 48)) break;
    const std::optional<Expected> expected = way.decisions(row, shift);
    if (!expected) continue;
    Given given = column[row];
    if (way.scaling.rounded && given.value == std::floor(given.value)) given.tolerance = 0.75;
    const double value = expected->value.to_double();
    if (scale == 0 && value != 0) scale = given.value / value;
    const auto written = [&](Fraction decision) {
      return scale * decision.to_double() + way.scaling.offset.to_double();
    };
    if (reading.compared++ == 0) {
      first_value = value;
      first_error = given.value - written(expected->value);
    }
    varies = varies || (given.value != 0 && value != first_value);
    reading.off_alike = reading.off_alike && given.is(written(expected->value) + first_error);
    if (given.is(written(expected->value)) ||
        (expected->also && given.is(written(*expected->also)))) {
      ++reading.right;
      if (!reading.first_wrong) ++reading.leading;
    } else if (!reading.first_wrong) {
      reading.first_wrong = {expected->step, row, scaled(expected->value, way.scaling)};
    }
  }
  // Some scale fits almost any two values.
  return fitted && (reading.first_wrong || reading.compared < 3 || !varies) ? Reading{} : reading;
}

/// The first perfect reading, or else the nearest. The first of the ways is the one that was set.
inline Reading best_reading(const std::vector<Given>& column, const std::vector<Way>& ways) {
  std::vector<int> rows;
  for (int row = 0; row < static_cast<int>(column.size()); ++row) {
    if (!column[row].blank()) rows.push_back(row);
  }
  Reading best;
  for (const Way& way : ways) {
    for (const int shift : {way.usual_shift, -1 - way.usual_shift, 1}) {
      const Reading reading = read_as(column, rows, way, shift);
      // One value can be made to fit almost any form, so it is no evidence for an unusual one.
      const bool usual = (reading.causes & ~(other_notation | other_region_rule)) == 0;
      const bool enough = usual || reading.compared > 1 || column.size() <= 2;
      // One slip in the way that was set is likelier than another way that happens to fit.
      const bool slipped = best.way == ways.data() && best.causes == 0 && best.right > 1 &&
                           best.compared == best.right + 1;
      const bool likelier = !slipped || (usual && reading.right > best.right);
      if (reading.perfect() && enough && likelier) return reading;
      const bool as_set = &way == ways.data() && usual;
      const bool nearer = best.way == nullptr || reading.right > best.right;
      if (reading.first_wrong && nearer && (as_set || reading.resembles())) best = reading;
    }
    // No two ways agree for longer than the longest curve, and then part.
    if (best.leading > 60'000) break;
  }
  return best;
}

}  // namespace bresenham::lab
