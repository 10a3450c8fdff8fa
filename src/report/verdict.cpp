#include "report/verdict.hpp"

#include <fmt/ranges.h>

namespace hirz {
namespace {

std::string counted(std::size_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

std::string part_line(int m, Shard shard, std::string_view found) {
  return fmt::format(
      "PART: shard {}/{} for m = {} is finished ({}). It is only a part and proves nothing "
      "alone: run hirz report on all {} directories.",
      shard.index, shard.count, m, found, shard.count);
}

}  // namespace

std::string verdict_line(const Certificate& certificate) {
  const int m = certificate.m;
  const std::string special = counted(certificate.special.size(), "special system");
  if (certificate.has_gaps()) {
    return fmt::format(
        "NOT DECIDED: m = {}: the theorem is not proved. Undecided systems: {}; searches that did "
        "not end: {}. "
        "Found so far: {} with b >= {}.",
        m, certificate.undecided.size(), certificate.open_searches.size(), special, m + 2);
  }
  if (certificate.shard.count > 1) return part_line(m, certificate.shard, special);
  return fmt::format(
      "PROVED: m = {0}: every L_n(a,b;{0}^r) with b >= {1} is non-special, except {2}, "
      "(-1)-special "
      "and of known dimension. The strip b <= {3} (on F_0: min(a,b) <= {3}) is outside this proof.",
      m, m + 2, special, m + 1);
}

std::string verdict_line(const ChResult& result, int m, Shard shard) {
  const std::string diagrams = counted(result.diagrams(), "diagram");
  if (!result.undecided.empty()) {
    return fmt::format("NOT DECIDED: {} of {} could not be proved good for m = {}{}.",
                       result.undecided.size(), diagrams, m,
                       shard.count > 1 ? fmt::format(", in shard {}/{}, which is only a part",
                                                     shard.index, shard.count)
                                       : "");
  }
  if (shard.count > 1) return part_line(m, shard, diagrams + ", all good");
  return fmt::format("OK: L(D;{}^r) is non-special for every r and every D in the set ({}).", m,
                     diagrams);
}

std::string verdict_line(const Job& job) {
  if (job.complete()) return job.proof ? verdict_line(*job.proof) : verdict_line(job.ch, job.m, {});
  return fmt::format(
      "INCOMPLETE: m = {}: {} missing and {} unfinished, of {}. This is not a proof.", job.m,
      job.missing_shards.size(), job.unfinished.size(), counted(job.shards, "shard"));
}

std::vector<std::string> gap_lines(const Certificate& certificate) {
  std::vector<std::string> lines;
  for (const Finding& finding : certificate.undecided) {
    lines.push_back(fmt::format(
        "NOT DECIDED: {} has edim {} and {} <= dim <= {}. It could be a counterexample.",
        system_name(certificate.m, finding), finding.edim, finding.lower, finding.upper));
  }
  for (const std::string& search : certificate.open_searches)
    lines.push_back("NOT DECIDED: " + search);
  return lines;
}

std::vector<std::string> gap_lines(const Job& job) {
  std::vector<std::string> lines = job.proof ? gap_lines(*job.proof) : std::vector<std::string>();
  for (const DiagramView diagram : job.ch.undecided)
    lines.push_back("not decided: " + to_string(diagram));
  for (const int index : job.missing_shards)
    lines.push_back(fmt::format("shard {}/{} is missing", index, job.shards));
  lines.insert(lines.end(), job.unfinished.begin(), job.unfinished.end());
  return lines;
}

}  // namespace hirz
