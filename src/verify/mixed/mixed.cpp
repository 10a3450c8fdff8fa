// A unit is a span of the starting cases. Their bounds and their shards are stored in journals and
// records, so a change to them needs a new version of the run format.
#include "verify/mixed/mixed.hpp"

#include <cmath>

#include "base/limits.hpp"
#include "base/stored_json.hpp"
#include "schedule/encoding.hpp"
#include "verify/mixed/repetition.hpp"

namespace hirz::verify {
namespace {

struct MixedWork {
  Span span;
  std::uint64_t seed = 0;
  std::uint64_t most_work = 0;

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& span& seed& most_work;
  }
};

// The claimed counts have been checked by now.
std::uint64_t all_numbers(const Claims& claims, int largest) {
  return numbers_of(claims.starts.at(largest - 2), largest);
}

std::uint64_t unit_size(const Claims& claims, int largest) {
  return 20'000 + 24 * static_cast<std::uint64_t>(std::sqrt(all_numbers(claims, largest)));
}

// A sample takes some units of each largest multiplicity, and some neighbouring cases of each.
std::vector<Span> mixed_units(const Claims& claims, const Options& options) {
  std::vector<Span> share;
  Random random(options.seed, "sets");
  std::size_t dealt = 0;
  for (int largest = claims.theorem.m; largest >= 2; --largest) {
    const auto all = equal_spans(largest, all_numbers(claims, largest), unit_size(claims, largest));
    for (Span span : sampled(all, options.sample_sets, random)) {
      // With the spare numbers of one list, so that no sample is empty.
      const std::uint64_t size = options.sample + numbers_of({1, 0}, largest);
      if (options.sample > 0 && size < span.size()) {
        span.first += random.below(span.size() - size + 1);
        span.last = span.first + size;
      }
      if (std::cmp_equal(dealt++ % options.shard.count, options.shard.index)) share.push_back(span);
    }
  }
  return share;
}

}  // namespace

void check_start_counts(const Claims& claims) {
  StartCounter counter(claims.theorem.m);
  for (int largest = 2; largest <= claims.theorem.m; ++largest) {
    const StartClaim claimed = claims.starts.at(largest - 2);
    const StartClaim counted = counter.below(Beginning::of(largest));
    if (claimed == counted) continue;
    reject("it counts {} starting cases in {} lists that begin with {}, but there are {} in {}",
           claimed.cases, claimed.lists, largest, counted.cases, counted.lists);
  }
}

std::vector<std::string> mixed_unit_names(const Claims& claims, const Options& options) {
  std::vector<std::string> names;
  for (const Span& span : mixed_units(claims, options)) names.push_back(name_of(span));
  return names;
}

// Above what `bench/run mixed` measures.
void require_memory_for_mixed(const Claims& claims) {
  require_memory(5e4 * std::pow(claims.theorem.m, 3),
                 fmt::format("verifying the mixed theorem for m = {}", claims.theorem.m));
}

Summary check_mixed_ranks(const Claims& claims, const Options& options, std::string_view label,
                          const WorkloadRunner& run) {
  constexpr std::uint64_t patience = 3;
  constexpr double seconds_of_number = 4e-7;
  Summary summary;
  std::map<int, StartClaim> begun;
  std::set<std::string> undecided;
  const auto make = [&](Span span) {
    return Task{std::string(mixed_task), fmt::format("{} {}", name_of(span), label),
                encode(MixedWork{span, options.seed, patience * unit_size(claims, span.group)}),
                seconds_of_number * static_cast<double>(span.size())};
  };
  const auto receive = [&](Span span, const std::string& text) {
    const Json result = parse_json(text);
    const auto count = [&](const char* key) { return result.at(key).get<std::uint64_t>(); };
    begun[span.group].lists += count("starting_lists");
    begun[span.group].cases += count("starting_cases");
    summary.diagrams += count("cases");
    summary.finite_cases += count("whole_systems");
    undecided.merge(result.at("undecided").get<std::set<std::string>>());
    return count("reached");
  };
  SpanTasks tasks(fmt::format("verify {}", claims.theorem.m), mixed_units(claims, options), make,
                  receive);
  run(tasks);
  if (!undecided.empty())
    reject(
        "the standard system {} has not full rank at fresh points, and could be a counterexample",
        *undecided.begin());
  summary.sets = claims.set_count();
  summary.sets_checked = begun.size();
  const bool is_whole = options.shard.count == 1 && options.sample == 0 && options.sample_sets == 0;
  const auto is_complete = [&](const auto& entry) {
    return entry.second == claims.starts.at(entry.first - 2);
  };
  if (!tasks.done() ||
      (is_whole && std::ranges::count_if(begun, is_complete) != std::ssize(claims.starts)))
    fail(Exit::failure, "internal error: the verifier has left out some starting cases");
  if (options.shard.count > 1) summary.tasks = mixed_unit_names(claims, options);
  return summary;
}

std::string execute_mixed(const Task& task) {
  const auto work = decode<MixedWork>(task.payload);
  const Repetition done = repeat_search(work.span, Random(work.seed, task.name), {work.most_work});
  return json_text(Json{{"reached", done.reached},
                        {"starting_lists", done.starts.lists},
                        {"starting_cases", done.starts.cases},
                        {"cases", done.cases},
                        {"whole_systems", done.whole_systems},
                        {"undecided", done.undecided}});
}

}  // namespace hirz::verify
