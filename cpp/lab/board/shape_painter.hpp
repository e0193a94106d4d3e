#pragma once

#include "bresenham/fast/batch.hpp"
#include "lab/board/board.hpp"
#include "lab/board/tuned_line.hpp"
#include "lab/board/visible_part.hpp"

namespace bresenham::lab {

/// Paints shapes of one colour on a board, each by the quickest way that gives its pixels.
class ShapePainter {
 public:
  ShapePainter(Board& board, Color color, Brush brush)
      : board_(board), color_(color), brush_(brush), size_(size_of(board.cells())) {}

  void paint(std::span<const Shape> shapes, StepRange steps = {}) {
    // With cells smaller than pixels, a batch's own surface would be larger than the board.
    const bool batching = shapes.size() >= smallest_batch &&
                          size_.x <= board_.surface().width() + 2 &&
                          size_.y <= board_.surface().height() + 2;
    const bool within_reach = std::max(size_.x, size_.y) <= Surface::max_side;
    std::vector<Pixel> batch;
    for (const Shape& shape : shapes) {
      const Line* line = std::get_if<Line>(&shape);
      const auto tuned = line != nullptr && within_reach ? tuned_form(*line) : std::nullopt;
      if (!tuned) {
        draw_visible(shape, board_.cells(), steps, [&](Sample sample, Int /*step*/) {
          board_.paint_cell(sample, color_, brush_);
        });
      } else if (batching && line->include_last && steps.begin == 0 &&
                 steps.end == StepRange{}.end) {
        batch.push_back(tuned->from - board_.cells().min);
        batch.push_back(tuned->to - board_.cells().min);
      } else {
        paint_alone(*tuned, window_of_steps(*line, steps, board_.cells()));
      }
    }
    if (!batch.empty()) paint_together(batch);
  }

 private:
  static constexpr std::size_t smallest_batch = 64;

  static Pixel size_of(const Window& window) { return window.max - window.min + Pixel{1, 1}; }

  void paint_alone(const TunedLine& line, const Window& window) {
    const Pixel size = size_of(window);
    if (size.x <= 0 || size.y <= 0) return;
    const detail::Stretch stretch =
        detail::visible_stretch(line.from - window.min, line.to - window.min, size.x, size.y);
    auto [position, slope] = detail::FixedPoint(stretch);
    for (int i = 0; i < stretch.count; ++i, position += slope) {
      const Pixel cell = window.min + stretch.pixel(i, detail::FixedPoint::whole(position));
      board_.paint_cell({cell}, color_, brush_);
    }
  }

  /// Draws the lines at one pixel to a cell, so that a cell which many cross is painted only once.
  void paint_together(const std::vector<Pixel>& ends) {
    Surface lit(size_.x, size_.y);
    static_assert(sizeof(Pixel) == 2 * sizeof(std::int32_t));
    detail::draw_batch(lit, {reinterpret_cast<const std::int32_t*>(ends.data()), 2 * ends.size()},
                       1);
    board_.paint_cells(lit, color_, brush_);
  }

  Board& board_;
  Color color_;
  Brush brush_;
  Pixel size_;  ///< of the visible cells
};

}  // namespace bresenham::lab
