// Both the starting lists and those that follow a failure are gone through depth first, with the
// smaller multiplicity first. In that order CaseRanks shares the most.
#include "theorem/mixed/search.hpp"

#include <algorithm>
#include <utility>

#include "algebra/elimination/case_ranks.hpp"
#include "algebra/elimination/literal.hpp"
#include "geometry/outlines.hpp"
#include "theorem/mixed/starts.hpp"

namespace hirz {
namespace {

// With fresh points, before a failure is taken for real.
constexpr int fresh_tries = 3;

bool has_full_rank_on(const Diagram& diagram, std::span<const int> list, Random& random) {
  for (int attempt = 0; attempt < fresh_tries; ++attempt) {
    std::vector<ResiduePoint> points;
    for (const int m : list)
      points.push_back({random.below(literal_prime), random.below(literal_prime), m});
    const LiteralMatrix matrix = i_matrix(diagram, points, literal_prime);
    if (flint_rank(matrix) == std::min(matrix.rows, matrix.columns)) return true;
  }
  return false;
}

Multiplicities points_in(std::span<const int> list) {
  Multiplicities points;
  for (const int m : list) points.add(m);
  return points;
}

// The tasks come by falling multiplicity, so each thread keeps only those of the last one.
Outlines& outlines_for(int largest, const SearchOptions& options) {
  static thread_local Outlines triangle = Outlines::only_triangle();
  static thread_local std::map<std::pair<int, int>, Outlines> known;
  if (!options.surfaces) return triangle;
  const std::pair bounds{2 * largest + 1 - options.slack, largest + 1};
  if (!known.contains(bounds)) known = {{bounds, Outlines(bounds.first, bounds.second)}};
  return known.at(bounds);
}

// Each function that returns a bool returns false once the work is used up.
class MixedSearch {
 public:
  MixedSearch(Span span, Random random, const SearchOptions& options)
      : span_(span),
        options_(options),
        outlines_(outlines_for(span.group, options)),
        ranks_(field_for_try(0), span.group, Random(random.next()), options.method),
        random_(random),
        list_{span.group},
        area_(static_cast<int>(conditions(span.group))),
        reached_(span.first) {}

  SearchResult run() {
    SearchResult result{visit_starts(0) ? span_.last : reached_, {}};
    result.tally = {{{span_.group, finished_counts_}}, undecided_, open_cases_};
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
      if (!test_starts(from - first, to - first)) return false;
      reached_ = to;
      finished_counts_ = counts_;
    }
    return true;
  }

  // Once the work is used up it stays so. The last `follow` then fails, so no piece that was passed
  // over counts as done.
  bool test_starts(std::uint64_t first, std::uint64_t last) {
    std::vector<DiagramGroup> failed;
    std::set<int> all_layers;
    std::uint64_t listed = 0;
    std::uint64_t held = 0;
    const auto sift = [&](DiagramGroup group) {
      if (is_used_up()) return;
      // The pieces of one group share the work on its points.
      if (all_layers.insert(group.layers).second)
        work_ += mixed_tuning::weight_of_group(span_.group);
      listed += group.losses.size();
      held += failed.emplace_back(failures_of(group)).losses.size();
      if (held < options_.most_listed) return;
      follow(std::exchange(failed, {}), options_.most_held);
      held = 0;
    };
    for (DiagramGroup& group :
         outlines_.list(list_.back(), area_, first, last, {options_.most_listed, sift}))
      sift(std::move(group));
    if (!follow(failed, options_.most_held)) return false;
    counts_.starting_cases += listed;
    counts_.beyond_triangle += listed - (last - first);
    return true;
  }

  [[nodiscard]] bool is_used_up() const { return work_ > options_.most_work && span_.size() > 1; }

  DiagramGroup failures_of(DiagramGroup& group) {
    DiagramGroup failed{group.layers, ranks_.failures(list_, group)};
    // Further on, the diagram of a system may leave its outline. Bad luck must not end there.
    const bool is_too_long = options_.surfaces && group.layers + list_.back() > 4 * span_.group;
    for (int i = 1; is_too_long && i <= fresh_tries && !failed.losses.empty(); ++i) {
      CaseRanks fresh(field_for_try(i), span_.group, Random(random_.next()), options_.method);
      failed.losses = fresh.failures(list_, failed);
    }
    counts_.cases += group.losses.size();
    counts_.failed += failed.losses.size();
    work_ += group.losses.size();
    if (options_.watch) options_.watch(list_, group, failed.losses);
    if (failed.losses.empty()) return failed;
    test_systems_ending_in(failed);
    if (!is_too_long) return failed;
    open_cases_.insert(
        fmt::format("{} on {}", to_string(points_in(list_)),
                    to_string(diagram_with_losses(failed.layers, failed.losses[0]))));
    return {};
  }

  // The failures of all the shorter lists are still held, and leave room for so many diagrams.
  bool follow(const std::vector<DiagramGroup>& failed, std::uint64_t room) {
    if (is_used_up()) return false;
    for (const DiagramGroup& group : failed)
      room -= std::min<std::uint64_t>(room, group.losses.size());
    const std::uint64_t at_once =
        std::clamp<std::uint64_t>(room / 8, 1, mixed_tuning::diagrams_at_once);
    for (int next = 2, last = list_.back(); next <= last; ++next) {
      push(next);
      std::vector<DiagramGroup> preimages;
      std::size_t count = 0;
      for (const DiagramGroup& group : failed) {
        for (const Losses& losses : group.losses) {
          count += outlines_.add_preimages(next, group.layers, losses, preimages);
          if (count < at_once) continue;
          if (!test(std::exchange(preimages, {}), room)) return false;
          count = 0;
        }
      }
      if (count > 0 && !test(std::move(preimages), room)) return false;
      pop();
    }
    return true;
  }

  bool test(std::vector<DiagramGroup> groups, std::uint64_t room) {
    for (DiagramGroup& group : groups) {
      if (group.losses.empty()) continue;
      work_ += mixed_tuning::weight_of_group(span_.group);
      group = failures_of(group);
    }
    return follow(groups, room);
  }

  // An outline with q = 1 is the diagram of a system on F_2, after one more point.
  void test_systems_ending_in(const DiagramGroup& failed) {
    const int layers = failed.layers;
    const int k = span_.group;
    if (!options_.surfaces) {
      if (list_.size() >= 3 && layers - 1 + options_.slack >= k + list_[1] + list_[2])
        test_if_last(failed, {}, PlaneSystem{layers - 1, points_in(list_)});
      return;
    }
    for (int falling = std::max(k - options_.slack, 0); 2 * falling + k < layers; ++falling) {
      for (int rise_ended = falling; rise_ended + falling + k < layers; ++rise_ended) {
        SurfaceSystem system{2, rise_ended - falling, layers - rise_ended - 1, points_in(list_)};
        system.points.add(system.b - falling);
        test_if_last(failed, dent_of_outline(rise_ended, falling, 1), system);
      }
    }
  }

  // The points must be independent, and with one more that does not fit there must be no curve.
  template <class AnySystem>
  void test_if_last(const DiagramGroup& failed, const Losses& dent, AnySystem system) {
    const auto spare = static_cast<int>(conditions(failed.layers)) - dent.total() - area_;
    if (spare < 0 || spare >= conditions(list_.back())) return;
    Losses last = final_losses(spare);
    std::ranges::transform(last, dent, last.begin(), std::plus());
    if (std::ranges::count(failed.losses, last) == 0) return;
    const Diagram whole = diagram_with_losses(failed.layers, dent);
    std::vector<int> list = list_;
    test_whole(system, whole, list);
    if (spare == 0) return;
    system.points.add(list.emplace_back(std::max(least_multiplicity_for(spare), 2)));
    test_whole(system, whole, list);
  }

  void test_whole(const System& system, const Diagram& diagram, std::span<const int> list) {
    ++counts_.whole_systems;
    const bool has_full_rank = has_full_rank_on(diagram, list, random_);
    if (options_.watch_whole) options_.watch_whole(system, has_full_rank);
    if (!has_full_rank) undecided_.insert(to_string(system));
  }

  Span span_;
  const SearchOptions& options_;
  Outlines& outlines_;
  CaseRanks ranks_;
  Random random_;
  std::vector<int> list_;
  int area_;
  std::uint64_t work_ = 0;
  std::uint64_t reached_;
  SearchCounts counts_;
  SearchCounts finished_counts_;  // as they stood at reached_
  std::set<std::string> undecided_;
  std::set<std::string> open_cases_;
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
