// Both the starting lists and those that follow a failure are gone through depth first, with the
// smaller multiplicity first. In that order CaseRanks shares the most.
#include "theorem/mixed/search.hpp"

#include <algorithm>
#include <utility>

#include "algebra/elimination/case_ranks.hpp"
#include "algebra/elimination/literal.hpp"
#include "geometry/system.hpp"
#include "theorem/mixed/starts.hpp"
#include "theorem/mixed/tuning.hpp"

namespace hirz {
namespace {

bool has_full_rank_in_degree(int degree, std::span<const int> list, Random& random) {
  constexpr int tries = 3;
  for (int attempt = 0; attempt < tries; ++attempt) {
    std::vector<ResiduePoint> points;
    for (const int m : list)
      points.push_back({random.below(literal_prime), random.below(literal_prime), m});
    const LiteralMatrix matrix = i_matrix(staircase(1, 1, degree + 1), points, literal_prime);
    if (flint_rank(matrix) == std::min(matrix.rows, matrix.columns)) return true;
  }
  return false;
}

// Each function that returns a bool returns false once the work is used up.
class MixedSearch {
 public:
  MixedSearch(Span span, Random random, const SearchOptions& options)
      : span_(span),
        options_(options),
        ranks_(field_for_try(0), span.group, Random(random.next()), options.method),
        random_(random),
        list_{span.group},
        area_(static_cast<int>(conditions(span.group))),
        reached_(span.first) {}

  SearchResult run() {
    SearchResult result{visit_starts(0) ? span_.last : reached_, {}};
    result.tally = {{{span_.group, finished_counts_}}, undecided_};
    return result;
  }

 private:
  void push(int multiplicity) {
    list_.push_back(multiplicity);
    area_ += static_cast<int>(conditions(multiplicity));
  }
  void pop() {
    area_ -= static_cast<int>(conditions(list_.back()));
    list_.pop_back();
  }

  // The numbers of what begins with this list start at `first`.
  bool visit_starts(std::uint64_t first) {
    for (int next = 2, last = list_.back(); next <= last && first < span_.last; ++next) {
      push(next);
      const std::uint64_t end = first + numbers_for(starts_below(list_, area_), span_.group);
      if (end > span_.first &&
          !(area_ >= starting_area(list_) ? start(first + numbers_for({1, 0}, span_.group), end)
                                          : visit_starts(first)))
        return false;
      pop();
      first = end;
    }
    return true;
  }

  // The diagrams of this list have the numbers from `first` to before `end`.
  bool start(std::uint64_t first, std::uint64_t end) {
    end = std::min(end, span_.last);
    for (std::uint64_t from = std::max(first, span_.first); from < end; from = reached_) {
      const std::uint64_t to = std::min(end, from + mixed_tuning::diagrams_at_once);
      counts_.starting_lists += from == first ? 1 : 0;
      auto groups = list_admissible(list_.back(), area_, from - first, to - first);
      for (const DiagramGroup& group : groups) counts_.starting_cases += group.losses.size();
      if (!test(std::move(groups))) return false;
      reached_ = to;
      finished_counts_ = counts_;
    }
    return true;
  }

  DiagramGroup failures_of(DiagramGroup& group) {
    DiagramGroup failed{group.layers, ranks_.failures(list_, group)};
    counts_.cases += group.losses.size();
    counts_.failed += failed.losses.size();
    work_ += group.losses.size() +
             mixed_tuning::weight_of_list(span_.group) / mixed_tuning::groups_of_list;
    if (options_.watch) options_.watch(list_, group, failed.losses);
    if (ends_a_system(failed)) test_whole(failed.layers - 1);
    return failed;
  }

  bool follow(const std::vector<DiagramGroup>& failed) {
    if (work_ > options_.most_work && span_.size() > 1) return false;
    for (int next = 2, last = list_.back(); next <= last; ++next) {
      push(next);
      std::vector<DiagramGroup> preimages;
      std::size_t count = 0;
      for (const DiagramGroup& group : failed) {
        for (const Losses& losses : group.losses) {
          count += add_preimages(next, group.layers, losses, preimages);
          if (count < mixed_tuning::diagrams_at_once) continue;
          if (!test(std::exchange(preimages, {}))) return false;
          count = 0;
        }
      }
      if (count > 0 && !test(std::move(preimages))) return false;
      pop();
    }
    return true;
  }

  bool test(std::vector<DiagramGroup> groups) {
    for (DiagramGroup& group : groups) {
      if (!group.losses.empty()) group = failures_of(group);
    }
    return follow(groups);
  }

  [[nodiscard]] bool ends_a_system(const DiagramGroup& failed) const {
    const auto spare = static_cast<int>(conditions(failed.layers) - area_);
    return list_.size() >= 3 &&
           failed.layers - 1 + options_.slack >= list_[0] + list_[1] + list_[2] &&
           spare < conditions(list_.back()) &&
           std::ranges::count(failed.losses, final_losses(spare)) > 0;
  }

  // The points must be independent, and with one more that does not fit there must be no curve.
  void test_whole(int degree) {
    std::vector<int> list = list_;
    test_system(degree, list);
    const auto spare = static_cast<int>(conditions(degree + 1) - area_);
    if (spare == 0) return;
    list.push_back(std::max(least_multiplicity_for(spare), 2));
    test_system(degree, list);
  }

  void test_system(int degree, std::span<const int> list) {
    ++counts_.whole_systems;
    if (has_full_rank_in_degree(degree, list, random_)) return;
    PlaneSystem system{degree, {}};
    for (const int m : list) system.points.add(m);
    undecided_.insert(to_string(system));
  }

  Span span_;
  const SearchOptions& options_;
  CaseRanks ranks_;
  Random random_;
  std::vector<int> list_;
  int area_;
  std::uint64_t work_ = 0;
  std::uint64_t reached_;
  SearchCounts counts_;
  SearchCounts finished_counts_;  // as they stood at reached_
  std::set<std::string> undecided_;
};

}  // namespace

SearchResult search_span(Span span, Random random, const SearchOptions& options) {
  return MixedSearch(span, random, options).run();
}

Span whole_span(int largest) {
  const auto area = static_cast<int>(conditions(largest));
  return {largest, 0, numbers_for(starts_below({&largest, 1}, area), largest)};
}

}  // namespace hirz
