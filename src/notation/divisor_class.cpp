#include "notation/divisor_class.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <map>

#include "common/limits.hpp"

namespace hirz {
namespace {

// A multiple of H, F or the negative section, as it was written.
struct CurveTerm {
  enum class Symbol { h, f, gamma, c };
  static constexpr std::int64_t no_index = -1;
  static constexpr std::int64_t letter_n = -2;
  static constexpr std::int64_t letter_e = -3;

  Symbol symbol;
  std::int64_t index;
  std::int64_t coefficient;
  Scanner place;
};

// F_2 beside H_2 or Gamma_2 names F_2, as in the paper. H_1 beside H_2 names P1xP1.
Surface surface_named_by(const std::vector<CurveTerm>& terms) {
  using enum CurveTerm::Symbol;
  const auto has = [&](CurveTerm::Symbol symbol, std::int64_t index) {
    return std::ranges::any_of(
        terms, [&](const CurveTerm& term) { return term.symbol == symbol && term.index == index; });
  };
  if ((has(h, 1) && has(h, 2)) || (has(f, 1) && has(f, 2))) return 0;
  const std::int64_t n = terms.front().index;
  if (n >= 0 && has(f, n) && (has(h, n) || has(gamma, n))) return n;
  return std::nullopt;
}

// The term as (a,b). H_e and C_n are refused, since papers give their squares either sign.
std::pair<std::int64_t, std::int64_t> class_of(const CurveTerm& term, Surface surface) {
  using enum CurveTerm::Symbol;
  const auto& [symbol, index, coefficient, place] = term;
  const std::int64_t n = surface.value_or(the_plane);
  if (n == the_plane) {
    if (symbol == h && index == CurveTerm::no_index) return {0, coefficient};
    place.error(
        "a fibre or a section needs its surface: add 'on F_2', with your n, or give --on F_2");
  }
  if (n == 0 && (symbol == h || symbol == f) && (index == 1 || index == 2))
    return {index == 1 ? coefficient : 0, index == 2 ? coefficient : 0};
  const bool fits = index == CurveTerm::no_index || (index == CurveTerm::letter_e && symbol != h) ||
                    (symbol == c ? index == 0 : index == n || index == CurveTerm::letter_n);
  if (!fits) {
    place.error(fmt::format(
        "this is not a class that hirz knows on F_{0}. Type F for a fibre, H for a section of "
        "square {0}, and C for the negative section; or H_1 and H_2, on P1xP1",
        n));
  }
  if (symbol == f) return {coefficient, 0};
  return {symbol == h ? 0 : -coefficient * n, coefficient};
}

class ClassReader {
 public:
  explicit ClassReader(Scanner& scanner) : scanner_(scanner), start_(scanner) {}

  TypedSystem read_class(Surface surface) {
    read_sum(1, 0);
    // Papers that do not name the line H call it E_0.
    if (curves_.empty() && surface.value_or(the_plane) == the_plane && changes_[0] > 0) {
      curves_.push_back({CurveTerm::Symbol::h, CurveTerm::no_index, changes_[0], start_});
      add_points(0, 0, -changes_[0]);
    }
    std::vector<Repeat> points = multiplicities(-1, true);
    if (curves_.empty()) start_.error("the class has no term such as 13H");
    if (!surface) surface = surface_named_by(curves_);
    constexpr std::int64_t limit = limits::system_parameter;
    std::int64_t a = 0;
    std::int64_t b = 0;
    for (const CurveTerm& term : curves_) {
      const auto [fibres, sections] = class_of(term, surface);
      a += fibres;
      b += sections;
      if (std::abs(a) > limit * limit) term.place.error("the class is too large");
    }
    if (b < 0 || b > limit || std::abs(a) > limit) {
      start_.error(
          fmt::format("the class has a = {0} and b = {1}, but b, or the degree, must be "
                      "from 0 to {2}, and a from -{2} to {2}",
                      a, b, limit));
    }
    return typed_system(surface.value_or(the_plane), a, b, std::move(points));
  }

  std::vector<Repeat> read_fat_points(bool allow_negative) {
    only_points_ = true;
    read_sum(1, 0);
    return multiplicities(1, allow_negative);
  }

 private:
  // The last term, if it was one E_i; dots go on from it.
  struct Last {
    std::int64_t index = -1;
    std::int64_t coefficient = 0;
    bool dots = false;
  };

  [[nodiscard]] std::vector<Repeat> multiplicities(int sign, bool allow_negative) const {
    const std::int64_t least = allow_negative ? -limits::multiplicity : 0;
    std::vector<Repeat> points;
    std::int64_t m = 0;
    for (auto change = changes_.begin(); change != changes_.end(); ++change) {
      m += sign * change->second;
      if (m < least || m > limits::multiplicity) {
        start_.error(fmt::format("point {} has the multiplicity {}, but it must be from {} to {}",
                                 change->first, m, least, limits::multiplicity));
      }
      if (m != 0) points.push_back({m, std::next(change)->first - change->first});
    }
    return points;
  }

  bool accept_point() { return scanner_.accept("E") || scanner_.accept("P"); }

  std::int64_t read_coefficient(std::int64_t factor) {
    if (!scanner_.at_digit()) return factor;
    const std::int64_t value = factor * scanner_.digits("a coefficient", limits::system_parameter);
    if (std::abs(value) > limits::system_parameter) scanner_.error("the coefficient is too large");
    scanner_.accept("*");
    return value;
  }

  std::int64_t read_index() {
    scanner_.accept("_");
    const bool braced = scanner_.accept("{");
    const std::int64_t index = scanner_.digits("an index", limits::points - 1);
    if (braced) scanner_.expect("}");
    return index;
  }

  void add_points(std::int64_t first, std::int64_t last, std::int64_t coefficient) {
    changes_[first] += coefficient;
    changes_[last + 1] -= coefficient;
  }

  void read_sum(std::int64_t factor, int depth) {
    constexpr int deepest = 8;
    if (depth == deepest) scanner_.error("brackets are nested too deeply");
    Last last;
    for (bool first = true;; first = false) {
      const bool minus = scanner_.accept("-");
      const bool signed_term =
          minus || scanner_.accept("+") || (only_points_ && scanner_.accept(","));
      if (!signed_term && !first && !last.dots && !scanner_.next_is("...")) return;
      const Scanner at_term = scanner_;
      if (scanner_.accept("...")) {
        if (last.index < 0) at_term.error("dots must follow a term such as 4E_1");
        last.dots = true;
        continue;
      }
      const std::int64_t coefficient = read_coefficient(minus ? -factor : factor);
      const std::int64_t index = read_term(coefficient, depth);
      if (last.dots && (index <= last.index || coefficient != last.coefficient))
        at_term.error(
            "after the dots must come a later E_i with the coefficient of the one before them");
      if (index >= 0) add_points(last.dots ? last.index + 1 : index, index, coefficient);
      // E_1 + E_3 + ... + E_9 could mean every other one.
      const bool skips = last.index >= 0 && !last.dots && coefficient == last.coefficient &&
                         index != last.index + 1;
      last = {skips ? -1 : index, coefficient, false};
    }
  }

  // Returns the index, if the term is one E_i.
  std::int64_t read_term(std::int64_t coefficient, int depth) {
    if (scanner_.accept("(")) {
      read_sum(coefficient, depth + 1);
      scanner_.expect(")");
    } else if (scanner_.accept("sum")) {
      read_indexed_sum(coefficient);
    } else if (accept_point()) {
      return read_index();
    } else {
      read_curve(coefficient);
    }
    return -1;
  }

  bool accept_variable() {
    return std::ranges::any_of(std::string_view("ijklnrstuv"), [&](const char& letter) {
      return scanner_.accept({&letter, 1});
    });
  }

  // How far the index stays from the end that stands on the other side of the sign.
  std::optional<int> accept_bound() {
    if (scanner_.accept("<=")) return 0;
    return scanner_.accept("<") ? std::optional(1) : std::nullopt;
  }

  // _{i=1}^{10}, ^{10}_{i=1} or _{1<=i<=10}.
  std::pair<std::int64_t, std::int64_t> read_ends() {
    std::optional<std::int64_t> last;
    if (scanner_.accept("^")) last = read_index();
    if (!scanner_.accept("_")) scanner_.error("a sum needs its ends, as in \\sum_{i=1}^{10} E_i");
    const bool braced = scanner_.accept("{");
    if (accept_variable()) scanner_.expect("=");
    std::int64_t first = scanner_.digits("the first index", limits::points - 1);
    if (const std::optional<int> gap = last ? std::nullopt : accept_bound()) {
      first += *gap;
      const std::optional<int> last_gap = accept_variable() ? accept_bound() : std::nullopt;
      if (!last_gap) scanner_.error("expected both ends, as in 1 <= i <= 10");
      last = scanner_.digits("the last index", limits::points - 1) - *last_gap;
    }
    if (braced) scanner_.expect("}");
    if (!last) scanner_.expect("^");
    const Scanner at_last = scanner_;
    if (!last) last = read_index();
    if (*last < first) at_last.error("the sum is empty");
    return {first, *last};
  }

  // After "sum": its ends, and 4E_i.
  void read_indexed_sum(std::int64_t factor) {
    const auto [first, last] = read_ends();
    const std::int64_t coefficient = read_coefficient(factor);
    if (!accept_point()) scanner_.expect("E");
    scanner_.accept("_");
    const bool braced_variable = scanner_.accept("{");
    if (!accept_variable()) scanner_.error("expected the index of the sum, as in E_i");
    if (braced_variable) scanner_.expect("}");
    add_points(first, last, coefficient);
  }

  void read_curve(std::int64_t coefficient) {
    if (only_points_) scanner_.error("expected a point, such as 4p_1");
    using enum CurveTerm::Symbol;
    CurveTerm term{h, CurveTerm::no_index, coefficient, scanner_};
    if (scanner_.accept("Gamma")) {
      term.symbol = gamma;
    } else if (scanner_.accept("C")) {
      term.symbol = c;
    } else if (scanner_.accept("F")) {
      term.symbol = f;
    } else if (!scanner_.accept("H") && !scanner_.accept("L")) {
      scanner_.error(!curves_.empty() ? "expected H, F, C or E_i"
                                      : "expected a system such as L(10;4^2,3^7), L_8(2,8;6^15) or "
                                        "13H-4E_1-...-4E_10");
    }
    if (scanner_.accept("_n") || scanner_.accept("_{n}")) {
      term.index = CurveTerm::letter_n;
    } else if (scanner_.accept("_e") || scanner_.accept("_{e}")) {
      term.index = CurveTerm::letter_e;
    } else if (scanner_.next_is("_") || scanner_.at_digit()) {
      term.index = read_index();
    }
    curves_.push_back(term);
  }

  Scanner& scanner_;
  Scanner start_;
  bool only_points_ = false;
  std::vector<CurveTerm> curves_;
  std::map<std::int64_t, std::int64_t> changes_;  // of the coefficient of E_i, from i on
};

}  // namespace

TypedSystem scan_divisor_class(Scanner& scanner, Surface surface) {
  return ClassReader(scanner).read_class(surface);
}

std::vector<Repeat> scan_fat_points(Scanner& scanner, bool allow_negative) {
  return ClassReader(scanner).read_fat_points(allow_negative);
}

}  // namespace hirz
