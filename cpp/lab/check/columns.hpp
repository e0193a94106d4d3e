#pragma once

// The verdict on an answer whose pixels are right, which then rests on its columns of values.

#include "lab/check/decisions.hpp"
#include "lab/check/description.hpp"
#include "lab/check/rows.hpp"

namespace bresenham::lab {

/// Every form in which some notation writes one of these shapes, which differ only in algorithm.
/// Those nearest to the problem that was set come first.
inline std::vector<Problem> forms_of(const Problem& set, const std::vector<Shape>& shapes) {
  std::vector<Problem> forms;
  for (const bool same_algorithm : {true, false}) {
    for (const bool same_notation : {true, false}) {
      for (const Notation& notation : notations()) {
        for (const Shape& shape : shapes) {
          const Problem problem = problem_in(notation, shape);
          const bool is_own = form_of(problem) != nullptr || notation.forms.empty();
          if (is_own && same_notation == (&notation == set.notation) &&
              same_algorithm == (algorithm_of(shape) == algorithm_of(set.shape))) {
            forms.push_back(problem);
          }
        }
      }
    }
  }
  return forms;
}

inline void add_scalings(std::vector<Way>& ways, Way way, Causes causes,
                         std::initializer_list<Scaling> scalings) {
  way.causes = causes;
  for (const Scaling& scaling : scalings) {
    way.scaling = scaling;
    ways.push_back(way);
  }
}

/// Whether some column follows one of the ways throughout.
inline bool some_column_follows(const Answer& answer, const std::vector<Way>& ways) {
  return std::any_of(answer.columns.begin(), answer.columns.end(), [&](const ValueColumn& column) {
    return best_reading(column.values, ways).perfect();
  });
}

inline void describe_column(Finding& finding, const Reading& reading, const Given& given) {
  const WrongDecision wrong = reading.first_wrong.value_or(WrongDecision{});
  const double error = given.value - wrong.expected.to_double();
  const int mistakes = reading.compared - reading.right;
  auto& sentences = finding.description;
  if (mistakes > 1 && reading.off_alike) {
    sentences.push_back({"@wrong.valuesAlike", {term_of(error)}});
  } else if (reading.leading > 0) {
    sentences.push_back({"@wrong.valuesFrom", {wrong.step}});
  } else {
    sentences.emplace_back(reading.right > 0 ? "@wrong.firstValue" : "@wrong.values");
  }
}

/// Whether a row holds only the pixel that its value chooses, so that the start has no row.
inline bool lists_chosen_pixels(const Problem& problem) {
  const Form* form = form_of(problem);
  return form != nullptr &&
         std::none_of(form->columns.begin(), form->columns.end(), [](auto& slot) {
           return slot.source == Source::x || slot.source == Source::pixel;
         });
}

/// The way of a book that leaves out the start, if the column is just as that book has it.
inline const Way* book_without_start(const Problem& set, const ValueColumn& column,
                                     const std::vector<Way>& ways) {
  for (const Way& way : ways) {
    if (!lists_chosen_pixels(way.form.value_or(set))) continue;
    const Reading reading = best_reading(column.values, {way});
    if (reading.perfect() && (reading.causes & (decision_scaled | decision_shifted)) == 0) {
      return &way;
    }
  }
  return nullptr;
}

/// The pixels are right under these conventions.
inline void conclude(Finding& finding, const Problem& set, Causes conventions, const Answer& answer,
                     const std::vector<Way>& ways) {
  std::vector<Reading> readings;
  const Reading* plainest = nullptr;
  readings.reserve(answer.columns.size());
  for (const ValueColumn& column : answer.columns) {
    Reading& reading = readings.emplace_back(best_reading(column.values, ways));
    // A table of next pixels may have a row for the start, which no value chose.
    if (column.chooses && column.values.front().blank()) reading.causes &= ~decision_shifted;
    // A table may show one quantity twice, as e and 2e. The plainer column names the form.
    if (reading.perfect() && (plainest == nullptr || reading.oddness() < plainest->oddness())) {
      plainest = &reading;
    }
  }

  const Reading* telling = plainest;
  for (int at = 0; at < static_cast<int>(readings.size()); ++at) {
    const Reading& reading = readings[at];
    const ValueColumn& column = answer.columns[at];
    // A column that is like no decision may be something else, unless it alone claims to be one.
    const bool is_decision =
        reading.resembles() ||
        (plainest == nullptr && (column.headed || (reading.off_alike && reading.compared > 3)));
    if (reading.perfect()) continue;
    if (!reading.first_wrong || !is_decision) {
      finding.unchecked.push_back(at);
    } else if (!finding.wrong_decision) {
      WrongDecision wrong = *reading.first_wrong;
      wrong.column = at;
      finding.wrong_decision = wrong;
      describe_column(finding, reading, column.values[wrong.row]);
      if (telling == nullptr) telling = &reading;
    }
  }
  if (telling != nullptr && telling->way->form) finding.form = telling->way->form;
  if (finding.wrong_decision) return;

  const bool lacks_start = plainest != nullptr && (conventions & first_omitted) != 0;
  const Way* book = lacks_start
                        ? book_without_start(set, answer.columns[plainest - readings.data()], ways)
                        : nullptr;
  if (book != nullptr && !book->form) {
    finding.accept(conventions & ~first_omitted);
    return;
  }
  if (book != nullptr) finding.form = book->form;
  finding.accept(conventions | (plainest ? plainest->causes : 0U));
}

/// Exams ask for the first n rows. Their values are checked as a whole table's are.
inline void conclude_so_far(Finding& finding, const Problem& set, const Answer& answer,
                            const std::vector<Way>& ways) {
  Finding own;
  conclude(own, set, 0, answer, ways);
  finding.right_so_far = true;
  finding.wrong_decision = own.wrong_decision;
  finding.unchecked = own.unchecked;
  finding.form = own.form;
  if (own.wrong_decision) {
    finding.description = own.description;
  } else {
    finding.description.insert(finding.description.begin(), "@wrong.soFar");
  }
  // Someone who writes out the decisions has stopped by choice, and not by a bug.
  if (!answer.columns.empty()) finding.explanations.clear();
}

/// A slip in one row can pass for a repeat of another, beside an end that is left out.
inline bool hides_a_slip(const Rows& rows) {
  return rows.has_one_slip() && rows.left == 0 && rows.borrows;
}

/// `start` is the table's first pixel, which is not missed where the table begins after it.
inline void note_rows(Finding& finding, const Rows& rows, const Answer& answer, Pixel start) {
  finding.follows = rows.has_one_slip() || rows.right_so_far() || rows.starts_after_start();
  if (rows.starts_after_start()) std::erase(finding.missing, start);
  if (!finding.wrong_pixel || !finding.wrong_pixel->got) return;
  const Pixels& pixels = answer.pixels;
  const auto stray = std::find(pixels.begin(), pixels.end(), *finding.wrong_pixel->got);
  finding.wrong_row = rows.follows() && rows.wrong > 0 ? rows.first_wrong : stray - pixels.begin();
}

}  // namespace bresenham::lab
