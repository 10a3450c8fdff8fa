// The table of hilbert A..B: the least degree of a curve for each multiplicity, and the bound on
// the Waldschmidt constant, which is the infimum of that degree over m.
#pragma once

#include <gmpxx.h>

#include "cli/answer_printer.hpp"
#include "geometry/system.hpp"

namespace hirz {

struct LeastDegree {
  std::int64_t at_least = 0;
  bool is_known = false;

  [[nodiscard]] Json json() const { return is_known ? Json(at_least) : Json(); }
};

// What dim --json prints for each system, computed by this process.
Json general_answers(const Arguments& arguments, const std::vector<System>& systems);
// The least degree in which a count gives a curve. Refuses one that is past the limit.
std::int64_t counted_degree(const Multiplicities& points);
// Sets `cited` if a theorem was cited for it.
LeastDegree general_least_degree(const Arguments& arguments, const Multiplicities& points,
                                 bool& cited);
std::string or_undecided(const Json& value);

class LeastDegreeTable {
 public:
  LeastDegreeTable(const Arguments& arguments, Context& context, bool at_given_points);

  void add(std::int64_t m, LeastDegree here, LeastDegree general);
  // `place` starts the last sentence, and `keys` join the JSON.
  void finish(const std::string& place, const Json& keys);

  bool cited = false;  // for a general degree

 private:
  Writer& out_;
  AnswerPrinter printer_;
  Json rows_ = Json::array();
  std::optional<mpq_class> best_;
};

}  // namespace hirz
