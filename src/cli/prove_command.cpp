// The command prove: it reads one multiplicity or a range, and prints each theorem.
#include <map>

#include "base/limits.hpp"
#include "base/stored_json.hpp"
#include "base/text.hpp"
#include "cli/command.hpp"
#include "report/runs/estimate_output.hpp"
#include "report/runs/formats.hpp"
#include "report/runs/text.hpp"
#include "report/runs/verdict.hpp"
#include "runs/proving.hpp"

namespace hirz {
namespace {

std::optional<Plan> plan_argument(const Arguments& arguments) {
  if (!arguments.has("--plan")) return std::nullopt;
  for (const Plan plan : {Plan::periodic, Plan::paper}) {
    if (arguments.text("--plan") == name_of(plan)) return plan;
  }
  fail(Exit::bad_input, "--plan is '{}', but it must be periodic or paper",
       printable(arguments.text("--plan")));
}

int multiplicity_to_prove(const std::string& word, std::string_view name, std::int64_t least,
                          std::int64_t largest) {
  static const std::string advice = fmt::format(
      "The limit is {} with --plan paper, {} with --mixed, {} on surfaces and {} with --plane; "
      "beyond it, hirz dim decides single systems",
      limits::tails_multiplicity, limits::mixed_multiplicity, limits::surface_multiplicity,
      limits::plane_multiplicity);
  return static_cast<int>(parse_integer(word, name, least, largest, advice));
}

ProofRequest request_for(const Arguments& arguments, const std::string& m,
                         std::optional<std::filesystem::path> directory) {
  ProofRequest request{{}, {}, std::move(directory)};
  keep_stored_plan(request, plan_argument(arguments));
  ProofOptions& options = request.options;
  const bool by_paper = options.plan == Plan::paper;
  if (const Theorem kind = arguments.theorem(0); by_paper && !kind.is<SurfaceTheorem>())
    fail(Exit::bad_input, "{} needs the periodic plan, not the paper's", kind.names().flag);
  options.theorem = arguments.theorem(multiplicity_to_prove(
      m, "M", 2, by_paper ? limits::tails_multiplicity : arguments.theorem(0).names().largest_m));
  options.seed = arguments.seed();
  options.search_limit =
      arguments.integer_or(options.search_limit, "--search-limit", 1, limits::tries);
  options.method = arguments.method();
  request.shard = arguments.stored_shard();
  return request;
}

ProofRequest mixed_request(const Arguments& arguments) {
  for (const char* option : {"--plan", "--search-limit"}) {
    if (arguments.has(option))
      fail(Exit::bad_input, "{} does not go with --mixed, which has one plan and no guesses",
           option);
  }
  const std::string& word = arguments.text("M");
  if (word.find("..") != std::string::npos) {
    fail(Exit::bad_input,
         "M is '{}', but --mixed takes no range: its theorem holds for every smaller M too",
         printable(word));
  }
  const int m = multiplicity_to_prove(word, "M", 2, MixedTheorem::names.largest_m);
  ProofRequest request{{.theorem = arguments.theorem(m),
                        .seed = arguments.seed(),
                        .method = arguments.method(),
                        .plan = Plan::search},
                       arguments.stored_shard(),
                       arguments.out()};
  keep_stored_theorem(request);
  return request;
}

// Each m of a range has a directory of its own in --out, named as in data/. The largest is first.
std::vector<ProofRequest> requests_of(const Arguments& arguments) {
  if (arguments.theorem(0).is<MixedTheorem>()) return {mixed_request(arguments)};
  const std::string& word = arguments.text("M");
  const std::size_t dots = word.find("..");
  if (dots == std::string::npos) return {request_for(arguments, word, arguments.out())};
  const std::int64_t largest = arguments.theorem(0).names().largest_m;
  const std::int64_t first = multiplicity_to_prove(word.substr(0, dots), "A of A..B", 2, largest);
  const std::int64_t last =
      multiplicity_to_prove(word.substr(dots + 2), "B of A..B", first, largest);
  if (stored_parameters(arguments.out()))
    fail(Exit::bad_input, "{} holds a single run; a range needs another directory",
         printable(arguments.text("--out")));
  std::vector<ProofRequest> requests;
  for (auto m = static_cast<int>(last); m >= first; --m) {
    std::optional<std::filesystem::path> directory = arguments.out();
    if (directory) *directory /= arguments.theorem(m).place_in_data().filename();
    requests.push_back(request_for(arguments, std::to_string(m), directory));
  }
  return requests;
}

void print_estimate(const Arguments& arguments, Context& context,
                    const std::vector<ProofRequest>& requests) {
  if (requests.front().options.method == Method::literal)
    fail(Exit::bad_input, "--estimate knows only the default method, and not --method literal");
  if (arguments.has("--out") || arguments.has("--shard"))
    note("the estimate is for the whole run, from its start; nothing is written");
  std::vector<ProofOptions> proofs(requests.size());
  std::ranges::transform(requests, proofs.begin(), &ProofRequest::options);
  const Theorem& theorem = proofs.front().theorem;
  const std::string_view flag =
      proofs.front().plan == Plan::paper ? "--plan paper" : theorem.names().flag;
  const std::string command =
      fmt::format("prove {}{}{}", printable(arguments.text("M")), flag.empty() ? "" : " ", flag);
  const RunEstimate estimate = estimate_run(proofs, measure_slowness(theorem));
  context.out.write(arguments.json() ? json_text(estimate_json(command, estimate)) + '\n'
                                     : estimate_text(command, estimate));
}

Exit run_prove(const Arguments& arguments, Context& context) {
  const std::vector<ProofRequest> requests = requests_of(arguments);
  if (arguments.has("--estimate")) {
    print_estimate(arguments, context, requests);
    return Exit::done;
  }
  const bool lines_only = requests.size() > 1 && context.length == Length::brief;
  std::map<int, std::string> texts;
  Exit code = Exit::done;
  const auto keep_text = [&](const Certificate& certificate) {
    if (certificate.has_gaps()) code = Exit::not_decided;
    std::string& text = texts[certificate.m()];
    if (arguments.json()) {
      text = json_text(proof_summary(certificate)) + '\n';
    } else {
      text = lines_only && !certificate.has_gaps() ? verdict_line(certificate) + '\n'
                                                   : proof_text(certificate, context.length);
    }
  };
  prove_all(requests, "prove " + printable(arguments.text("M")), context.scheduler, keep_text);
  if (!arguments.has("--out") && !arguments.has("--quiet"))
    note("no certificate is kept without --out DIR");
  if (lines_only && !arguments.json())
    note("a pipe or a file gets each theorem with its table, and so does hirz report DIR");
  for (const auto& [m, text] : texts) context.out.write(text);
  return code;
}

}  // namespace

Command prove_command() {
  std::vector<Option> options = run_options();
  options.insert(
      options.begin(),
      {{"--plane", "", "Settle every L(d; M^r) in the plane instead"},
       {"--mixed", "",
        "Settle every standard system with multiplicities up to M instead; with --plane, only "
        "plane ones"},
       {"--estimate", "",
        "Prove nothing, and print the time, the memory and the ranks that it would take"},
       {"--plan", "NAME",
        "periodic (default), or paper: the paper's proof, which triples in cost with each M"}});
  options.push_back(
      {"--search-limit", "N", "Give up a parameter search after N tries (default 40)"});
  return {"prove",
          {"M"},
          options,
          "Settle every system with points of multiplicity M, or up to M; M may be a range A..B",
          "prove 6 --out runs/m6",
          InBatch::never,
          run_prove};
}

}  // namespace hirz
