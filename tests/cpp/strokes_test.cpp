#include "bresenham/draw_stroke.hpp"
#include "stroke_oracle.hpp"

#if __has_include(<catch2/generators/catch_generators_range.hpp>)
#include <catch2/generators/catch_generators_range.hpp>
#endif

namespace bresenham::test {
namespace {

using Brush = Stroke::Brush;

/// In order of x and then y. A pixel that is given twice is listed twice.
Pixels stroked(const Shape& shape, const Stroke& stroke, const Window& window = everywhere) {
  Pixels lit;
  draw_stroke(shape, stroke, [&](int x, int y) { lit.push_back({x, y}); }, window);
  std::sort(lit.begin(), lit.end());
  return lit;
}

/// The window's rows, y up.
Picture stroke_picture(const Shape& shape, const Stroke& stroke, const Window& window) {
  Picture rows(window.max.y - window.min.y + 1, std::string(window.max.x - window.min.x + 1, '.'));
  for (const Pixel pixel : stroked(shape, stroke)) {
    rows.at(window.max.y - pixel.y).at(pixel.x - window.min.x) = '#';
  }
  return rows;
}

ThinLine table_of(const Line& line) {
  const bool rounded =
      line.algorithm == LineAlgorithm::bresenham || line.algorithm == LineAlgorithm::midpoint;
  const auto [from, to, algorithm, tie, last] = rounded ? with_rounded_ends(line) : line;
  return {[line](Int row) { return step_at(line, row).pixel; },
          step_count(line),
          std::abs(to.x.thousandths() - from.x.thousandths()) >=
              std::abs(to.y.thousandths() - from.y.thousandths()),
          {}};
}

Line seeded_solid_line(Random& random, int reach) {
  Line line = random.line(reach);
  while (line.algorithm == LineAlgorithm::wu) line = random.line(reach);
  return line;
}

Window seeded_window(Random& random, int reach) {
  const Pixel corner = random.pixel(reach);
  return {corner, corner + Pixel{random.between(0, reach), random.between(0, reach)}};
}

}  // namespace

TEST_CASE("the three brushes give the manual's pictures") {
  const Line line{{0, 0}, {8, 3}};
  const Window window{{-1, -1}, {9, 4}};
  CHECK(stroke_picture(line, {3, Brush::round}, window) == Picture{"........###",  //
                                                                   ".....######",  //
                                                                   "...########",  //
                                                                   "########...",  //
                                                                   "######.....",  //
                                                                   "###........"});
  CHECK(stroke_picture(line, {3, Brush::square}, window) == Picture{".......####",  //
                                                                    "....#######",  //
                                                                    "..#########",  //
                                                                    "#########..",  //
                                                                    "######.....",  //
                                                                    "####......."});
  CHECK(stroke_picture(line, {3, Brush::span}, window) == Picture{"........##.",  //
                                                                  ".....#####.",  //
                                                                  "...#######.",  //
                                                                  ".#######...",  //
                                                                  ".####......",  //
                                                                  ".##........"});
}

TEST_CASE("strokes have the manual's numbers of pixels") {
  SECTION("one point") {
    const auto [width, count] =
        GENERATE(table<int, std::size_t>({{1, 1}, {2, 4}, {3, 9}, {4, 12}, {5, 21}, {6, 32}}));
    CHECK(stroked(Line{{7, -2}, {7, -2}}, {width}).size() == count);
  }
  SECTION("level and diagonal") {
    const auto [brush, level, diagonal] = GENERATE(table<Brush, std::size_t, std::size_t>(
        {{Brush::round, 521, 721}, {Brush::square, 525, 925}, {Brush::span, 505, 505}}));
    CHECK(stroked(Line{{0, 0}, {100, 0}}, {5, brush}).size() == level);
    CHECK(stroked(Line{{0, 0}, {100, 100}}, {5, brush}).size() == diagonal);
  }
  SECTION("an even width") {
    CHECK(stroke_picture(Line{{0, 0}, {4, 0}}, {4}, {{-1, -1}, {6, 2}}) ==
          Picture{".######.", "########", "########", ".######."});
  }
  SECTION("dashes") {
    CHECK(stroked(Line{{0, 0}, {8, 3}}, {.dash = {2, 1}}) ==
          Pixels{{0, 0}, {1, 0}, {3, 1}, {4, 2}, {6, 2}, {7, 3}});
  }
}

TEST_CASE("a stroke follows its rule, gives each pixel once, and clips as a filter would") {
  Random random(31);
  for (int round = 0; round < 1500; ++round) {
    const Line line = seeded_solid_line(random, round % 3 == 0 ? 3 : 14);
    const Stroke stroke = seeded_stroke(random);
    const int reach = 16 + stroke.width / 2;
    const Window window = seeded_window(random, reach);
    const Window whole{{-reach, -reach}, {reach, reach}};
    CAPTURE(line, described(stroke), window.min, window.max);
    REQUIRE(stroked(line, stroke, whole) == brute_force_stroke(table_of(line), stroke, whole));
    Pixels filtered = stroked(line, stroke);
    std::erase_if(filtered, [&](Pixel pixel) { return !window.contains(pixel); });
    REQUIRE(stroked(line, stroke, window) == filtered);
  }
}

TEST_CASE("a stroke with far ends keeps its pixels and its dashes in a small window") {
  Random random(32);
  for (int round = 0; round < 400; ++round) {
    Line line = seeded_solid_line(random, 1'000'000);
    // Almost upright, where `equation` jumps far at every step, or almost level.
    if (round % 4 == 0) line.to.x = line.from.x.exact().to_double() * 0.999;
    if (round % 4 == 1) line.to.y = line.from.y.exact().to_double() * 0.99999;
    const Stroke stroke = seeded_stroke(random);
    ThinLine thin = table_of(line);
    if (thin.length == 0) continue;
    const Int row = random.between(0, 2) * (thin.length - 1) / 2;
    thin.rows = {row - 100, row + 100};
    const Pixel corner = thin.pixel(row) + random.pixel(stroke.width / 2 + 9);
    const Window window{corner, corner + Pixel{11, 11}};
    CAPTURE(line, described(stroke), corner);
    REQUIRE(stroked(line, stroke, window) == brute_force_stroke(thin, stroke, window));
  }
}

TEST_CASE("a solid round stroke is the same from either end") {
  Random random(33);
  for (int round = 0; round < 500; ++round) {
    const Line line{center_of(random.pixel(20)), center_of(random.pixel(20))};
    const Stroke stroke{random.between(2, 12)};
    CAPTURE(line, stroke.width);
    REQUIRE(stroked(line, stroke) == stroked(reversed(line), stroke));
  }
}

TEST_CASE("short dashes under a wide brush still give each pixel once") {
  // Enough runs to be merged several times on the way. The dots' top rows, 12 wide, all join.
  const Line line{{0, 0}, {8000, 0}};
  CHECK(stroked(line, {64, Brush::round, {1, 1}}) == stroked(line, {64}));
}

TEST_CASE("a thick curve is a dot on each of its pixels, and takes nothing but the width") {
  Random random(34);
  for (int round = 0; round < 200; ++round) {
    const Pixel center = random.pixel(5);
    const Shape curve = round % 2 == 0
                            ? Shape{Circle{center, random.between(0, 14)}}
                            : Ellipse{center, random.between(0, 14), random.between(0, 14)};
    const Stroke stroke = seeded_stroke(random);
    const Window window = round % 4 < 2 ? Window{{-24, -24}, {24, 24}} : seeded_window(random, 20);
    const Pixels thin = positions(curve);
    Pixels expected;
    for (int x = window.min.x; x <= window.max.x; ++x) {
      for (int y = window.min.y; y <= window.max.y; ++y) {
        const auto lights = [&](Pixel at) { return is_near_segment({x, y}, at, at, stroke.width); };
        if (std::any_of(thin.begin(), thin.end(), lights)) expected.push_back({x, y});
      }
    }
    CAPTURE(round, described(stroke));
    REQUIRE(stroked(curve, stroke, window) == expected);
  }
}

TEST_CASE("wu takes the dashes, with their coverage, and no width") {
  const std::vector<Sample> expected{{{0, 0}, 1},    {{1, 0}, 0.75}, {{1, 1}, 0.25},
                                     {{3, 0}, 0.25}, {{3, 1}, 0.75}, {{4, 1}, 1}};
  CHECK(stroke_pixels(Line{{0, 0}, {4, 1}, LineAlgorithm::wu}, {5, Brush::square, {2, 1}}) ==
        expected);
}

TEST_CASE("strokes have none of the faults that are reported of other libraries") {
  const int width = GENERATE(range(1, 65));
  const Brush brush = GENERATE(from_range(brushes));
  CAPTURE(width, brush);
  const Window column{{0, -200}, {0, 200}};

  SECTION("a width does not come out one short") {
    CHECK(std::ssize(stroked(Line{{-99, 0}, {99, 0}}, {width, brush}, column)) == width);
    CHECK(std::ssize(stroked(Line{{0, 99}, {0, -99}}, {width, brush}, {{-99, 0}, {99, 0}})) ==
          width);
  }
  SECTION("a width does not vanish near 45°") {
    for (const double rise : {-100, -99, 98, 99, 100}) {
      CHECK(std::ssize(stroked(Line{{-100, -rise}, {100, rise}}, {width, brush}, column)) >= width);
    }
  }
}

TEST_CASE("width 1 is the thin line, whatever the brush") {
  Random random(35);
  for (int round = 0; round < 600; ++round) {
    const Line line = random.line(12);
    CAPTURE(line);
    REQUIRE(stroke_pixels(line, {1, brushes.at(round % 3)}) == pixels(line));
  }
}

TEST_CASE("no row of an even width has another coverage") {
  const auto samples = stroke_pixels(Line{{0, 0}, {20, 7}}, {GENERATE(2, 4, 6, 64)});
  CHECK(std::all_of(samples.begin(), samples.end(), [](Sample at) { return at.coverage == 1; }));
}

TEST_CASE("a thick circle has no gap, at its diagonals or anywhere") {
  const int radius = GENERATE(5, 10, 37, 60);
  const int width = GENERATE(3, 5, 9);
  const detail::PixelSet lit(stroked(Circle{{0, 0}, radius}, {width}));
  // The thin circle is within a pixel of the true one, so a ring one narrower on each side is full.
  int gaps = 0;
  for (int x = -70; x <= 70; ++x) {
    for (int y = -70; y <= 70; ++y) {
      const bool in_ring = std::abs(std::hypot(x, y) - radius) < width / 2.0 - 1;
      gaps += in_ring && !lit.contains({x, y}) ? 1 : 0;
    }
  }
  CHECK(gaps == 0);
}

TEST_CASE("a bad stroke is refused") {
  const Stroke stroke = GENERATE(Stroke{0}, Stroke{65}, Stroke{.dash = {3}}, Stroke{.dash = {3, 0}},
                                 Stroke{.dash = {1001, 1}}, Stroke{.dash = std::vector(10, 1)});
  CHECK_THROWS_AS(stroke_pixels(Line{}, stroke), std::out_of_range);
}

}  // namespace bresenham::test
