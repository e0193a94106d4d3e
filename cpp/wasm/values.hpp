#pragma once

// Values that Embind would otherwise hand over as objects to be deleted, or not at all: lists,
// optionals, 64-bit counts and bulk data. web/src/core has the types of everything that crosses.

#include <emscripten/bind.h>

#include <optional>
#include <span>
#include <vector>

#include "bresenham/clip.hpp"
#include "bresenham/stroke.hpp"

namespace bresenham::lab {
struct Problem;
}

namespace bresenham::wasm {

using emscripten::val;

template <class Value>
val to_js(const Value& value) {
  return val(value);
}

/// A count of steps or pixels, which a double holds exactly.
inline val to_js(Int count) { return val(static_cast<double>(count)); }

template <class Value>
val to_js(const std::optional<Value>& value) {
  return value ? to_js(*value) : val::null();
}

template <class Value>
val to_js(const std::vector<Value>& values) {
  val array = val::array();
  for (const Value& value : values) array.call<void>("push", to_js(value));
  return array;
}

/// A value object that only ever goes to JavaScript, and so can have fields that are worked out.
template <class Value>
class Result {
 public:
  explicit Result(const char* name) : object_(name) {}

  template <class Field>
  Result& field(const char* name, Field Value::* member) {
    object_.field(name, member);
    return *this;
  }

  /// A member that is a list, an optional or a count.
  template <auto member>
  Result& converted(const char* name) {
    return computed(name, [](const Value& value) { return to_js(value.*member); });
  }

  template <class Getter>
  Result& computed(const char* name, Getter getter) {
    using Field = decltype(getter(std::declval<const Value&>()));
    object_.field(name, +getter, +[](Value& /*value*/, const Field& /*ignored*/) {});
    return *this;
  }

 private:
  emscripten::value_object<Value> object_;
};

/// A copy that outlives the numbers, and survives the growth of memory.
template <class Number>
val typed_array(const Number* numbers, std::size_t count) {
  return val(emscripten::typed_memory_view(count, numbers)).call<val>("slice");
}

template <class Number>
void copy_in(const val& array, Number* target, std::size_t count) {
  val(emscripten::typed_memory_view(count, target)).call<void>("set", array);
}

inline std::size_t length_of(const val& array) { return array["length"].as<std::size_t>(); }

// Many cells cross as one flat array: x, y, x, y, …
static_assert(sizeof(Pixel) == 2 * sizeof(int));

inline val flat(const std::vector<Pixel>& cells) {
  return typed_array(reinterpret_cast<const int*>(cells.data()), cells.size() * 2);
}

inline std::vector<Pixel> cells_of(const val& array) {
  std::vector<Pixel> cells(length_of(array) / 2);
  copy_in(array, reinterpret_cast<int*>(cells.data()), cells.size() * 2);
  return cells;
}

/// Embind has no variants, so a shape's `kind` says which value object it is.
lab::Problem problem_of(const val& shape);

/// The same, once its notation has settled the pixels. Of a clipping problem, its whole line.
Shape shape_of(const val& shape);

/// Those of the wanted steps that are drawn: all, unless the shape is clipped.
StepRange steps_of(const val& shape, StepRange wanted = {});

/// The part of its `stroke` that the shape takes. Most shapes cross without one.
Stroke stroke_of(const val& shape);

enum class Kind { line, circle, ellipse, clip };

inline bool is_clip(const val& shape) { return shape["kind"].as<Kind>() == Kind::clip; }
val to_js(const Shape& shape);

}  // namespace bresenham::wasm
