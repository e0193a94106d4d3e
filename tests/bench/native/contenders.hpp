#pragma once

// Each contender draws white lines on the same borrowed pixels, by its quickest aliased way.
// Lines wider than one pixel have round ends.

#include <SDL.h>
#include <agg_conv_stroke.h>
#include <agg_path_storage.h>
#include <agg_pixfmt_rgba.h>
#include <agg_rasterizer_scanline_aa.h>
#include <agg_renderer_base.h>
#include <agg_renderer_primitives.h>
#include <agg_renderer_scanline.h>
#include <agg_scanline_bin.h>

#include <functional>
#include <memory>
#include <opencv2/imgproc.hpp>

#include "bresenham/bresenham.hpp"

/// In floor.cpp.
extern "C" void store_white(std::uint32_t* words, const std::uint32_t* at, std::size_t count);

namespace bench {

using bresenham::Surface;
using Batch = std::span<const std::int32_t>;
using Draw = std::function<void(Batch)>;

inline constexpr std::uint32_t white = 0xFFFFFFFF;

template <class Use>
void for_each_line(Batch ends, Use use) {
  for (std::size_t at = 0; at < ends.size(); at += 4) {
    use(ends[at], ends[at + 1], ends[at + 2], ends[at + 3]);
  }
}

inline Draw ours(Surface& surface, int width) {
  if (width > 1) {
    return [&surface, width](Batch ends) { bresenham::draw_lines(surface, ends, white, {width}); };
  }
  return [&surface](Batch ends) { bresenham::draw_lines(surface, ends, white); };
}

inline Draw opencv(Surface& surface, int width) {
  cv::Mat image(surface.height(), surface.width(), CV_8UC4, surface.row(0).data());
  return [image, width](Batch ends) mutable {
    for_each_line(ends, [&](int x0, int y0, int x1, int y1) {
      cv::line(image, {x0, y0}, {x1, y1}, cv::Scalar::all(255), width);
    });
  };
}

/// It has no thick lines.
inline Draw sdl(Surface& surface, int /*width*/) {
  // By default SDL turns a line into a list of points first, and runs each command as it comes.
  SDL_SetHint("SDL_RENDER_LINE_METHOD", "2");
  SDL_SetHint("SDL_RENDER_BATCHING", "1");
  SDL_Surface* const target =
      SDL_CreateRGBSurfaceWithFormatFrom(surface.row(0).data(), surface.width(), surface.height(),
                                         32, 4 * surface.width(), SDL_PIXELFORMAT_ARGB8888);
  const std::shared_ptr<SDL_Renderer> renderer(SDL_CreateSoftwareRenderer(target),
                                               [target](SDL_Renderer* done) {
                                                 SDL_DestroyRenderer(done);
                                                 SDL_FreeSurface(target);
                                               });
  SDL_SetRenderDrawColor(renderer.get(), 255, 255, 255, 255);
  return [renderer](Batch ends) {
    for_each_line(ends, [&](int x0, int y0, int x1, int y1) {
      SDL_RenderDrawLine(renderer.get(), x0, y0, x1, y1);
    });
    SDL_RenderFlush(renderer.get());
  };
}

/// AGG fills a thick line's outline. Its binary scanlines are its way without anti-aliasing.
inline Draw thick_anti_grain(Surface& surface, int width) {
  return [&surface, width](Batch ends) {
    agg::rendering_buffer rows(reinterpret_cast<agg::int8u*>(surface.row(0).data()),
                               surface.width(), surface.height(), 4 * surface.width());
    agg::pixfmt_rgba32 pixels(rows);
    agg::renderer_base clipped(pixels);
    agg::rasterizer_scanline_aa<> rasterizer;
    rasterizer.clip_box(0, 0, surface.width(), surface.height());
    rasterizer.gamma(agg::gamma_threshold(0.5));
    agg::scanline_bin scanline;
    agg::path_storage path;
    agg::conv_stroke outline(path);
    outline.width(width);
    outline.line_cap(agg::round_cap);
    for_each_line(ends, [&](int x0, int y0, int x1, int y1) {
      path.remove_all();
      path.move_to(x0 + 0.5, y0 + 0.5);
      path.line_to(x1 + 0.5, y1 + 0.5);
      rasterizer.reset();
      rasterizer.add_path(outline);
      agg::render_scanlines_bin_solid(rasterizer, scanline, clipped, agg::rgba8(255, 255, 255));
    });
  };
}

inline Draw anti_grain(Surface& surface, int width) {
  if (width > 1) return thick_anti_grain(surface, width);
  return [&surface](Batch ends) {
    agg::rendering_buffer rows(reinterpret_cast<agg::int8u*>(surface.row(0).data()),
                               surface.width(), surface.height(), 4 * surface.width());
    agg::pixfmt_rgba32 pixels(rows);
    agg::renderer_base clipped(pixels);
    agg::renderer_primitives pen(clipped);
    pen.line_color(agg::rgba8(255, 255, 255));
    // AGG counts in 256ths of a pixel.
    const auto middle = [](int pixel) { return pixel * 256 + 128; };
    for_each_line(ends, [&](int x0, int y0, int x1, int y1) {
      pen.line(middle(x0), middle(y0), middle(x1), middle(y1), true);
    });
  };
}

/// By the readable stepper and brush, and not on the tuned path.
template <class SetPixel>
void draw_readably(const Surface& surface, Batch ends, int width, SetPixel set_pixel) {
  for_each_line(ends, [&](int x0, int y0, int x1, int y1) {
    const bresenham::Line line{bresenham::center_of({x0, y0}), bresenham::center_of({x1, y1})};
    bresenham::draw_stroke(line, {width}, set_pixel, surface.window());
  });
}

/// Where the stepper puts each pixel of thin lines, in its order.
inline std::vector<std::uint32_t> stepper_addresses(const Surface& surface, Batch ends) {
  std::vector<std::uint32_t> addresses;
  draw_readably(surface, ends, 1,
                [&](int x, int y) { addresses.push_back(y * surface.width() + x); });
  return addresses;
}

inline void store_at(Surface& surface, std::span<const std::uint32_t> addresses) {
  store_white(surface.row(0).data(), addresses.data(), addresses.size());
}

}  // namespace bench
