// hirz verify: gathers the certificates, runs the verifier on each, and leaves its records.
#include "cli/command.hpp"
#include "report/runs/verify_output.hpp"
#include "runs/verifying.hpp"

namespace hirz {
namespace {

Exit run_verify(const Arguments& arguments, Context& context) {
  constexpr int most_sampled = 1'000'000;
  const VerifyRequest request{
      arguments.words.at("DIR"),
      arguments.out(),
      arguments.has("--seed") ? std::optional(arguments.seed()) : std::nullopt,
      arguments.integer_or(0, "--sample", 1, most_sampled),
      arguments.integer_or(0, "--sample-sets", 1, most_sampled),
      arguments.stored_shard()};
  const VerdictOutput to{context.out, context.length, arguments.json(), arguments.has("--quiet")};
  return verify_runs(request, context.scheduler,
                     {std::bind_front(print_incomplete, to), std::bind_front(print_rejected, to),
                      std::bind_front(print_passed, to)});
}

}  // namespace

Command verify_command() {
  return {
      "verify",
      {"DIR..."},
      {{"--sample", "K", "Recompute only K random diagrams of each set"},
       {"--sample-sets", "S", "Recompute only S random sets of each kind"},
       out_option(),
       shard_option()},
      "Check certificates again: separate code, with the same lemmas and largely the same method",
      "verify runs/m6",
      InBatch::never,
      run_verify};
}

}  // namespace hirz
