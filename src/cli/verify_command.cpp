// hirz verify: gathers the certificates, runs the verifier on each, and leaves its records.
#include <random>

#include "cli/command.hpp"
#include "common/sha256.hpp"
#include "common/text.hpp"
#include "report/formats.hpp"
#include "report/record_keeping.hpp"
#include "report/verdict.hpp"

namespace hirz {
namespace {

namespace fs = std::filesystem;

struct Source {
  std::string name;
  std::string text;
  std::string hash;
  std::vector<fs::path> directories;  // that hold it, or its first shard
};

// `above` is what the line has no room for.
void print_verdict(const Arguments& arguments, Context& context, const std::string& line, Json json,
                   const std::string& above = "") {
  json["summary"] = line;
  if (!arguments.json()) context.out.write(paragraph(above, context.length));
  context.out.line(arguments.json() ? json.dump(-1, ' ', false, Json::error_handler_t::replace)
                                    : line);
  context.out.flush();
}

// A whole certificate goes to the verifier byte for byte; only shards pass through our reader.
std::vector<Source> gather(const Arguments& arguments, const std::vector<RunLocation>& runs,
                           Context& context, Exit& code) {
  std::vector<Source> sources;
  const auto add = [&](std::string name, const std::string& text, const fs::path& directory) {
    auto same = std::ranges::find(sources, text, &Source::text);
    if (same == sources.end())
      same = sources.insert(same, {std::move(name), text, sha256(text), {}});
    same->directories.push_back(directory);
  };
  std::vector<RunLocation> others;
  for (const RunLocation& run : runs) {
    run.certificate.empty()
        ? others.push_back(run)
        : add(run.certificate.string(), read_file(run.certificate), run.directory);
  }
  for (const Job& job : collect_jobs(others)) {
    if (!job.proof) {
      note(fmt::format("{} has no certificate to verify: only prove makes one", job_title(job)));
    } else if (job.complete()) {
      add(fmt::format("the {} shards for m = {}", job.shards, job.m), job.certificate_text,
          job.directories.front());
    } else {
      for (const std::string& line : gap_lines(job)) note(line);
      print_verdict(arguments, context, verdict_line(job),
                    {{"verdict", "incomplete"}, {"m", job.m}});
      code = Exit::incomplete;
    }
  }
  if (sources.empty() && code == Exit::done)
    fail(Exit::bad_input, "there is no run of prove in these directories");
  return sources;
}

// What a run fixes when it begins, and keeps when it is resumed.
struct Beginning {
  std::uint64_t seed = 0;
  std::vector<std::string> lifts;
  bool batched = true;
};

Beginning beginning_of(const Arguments& arguments, const std::vector<verify::Rejection>& known) {
  Beginning beginning{std::random_device()(), {}};
  for (const verify::Rejection& rejection : known) beginning.lifts.push_back(rejection.id);
  const std::optional<Json> stored = stored_parameters(arguments);
  if (stored && stored->value("command", "") == "verify")
    beginning = {stored->at("seed"), stored->value("lifts", std::vector<std::string>()),
                 stored->value("batched", false)};
  if (arguments.has("--seed")) beginning.seed = arguments.seed();
  return beginning;
}

Json verify_parameters(const verify::Options& options, const std::vector<Source>& sources,
                       const std::vector<std::string>& lifts) {
  std::set<std::string> hashes;
  for (const Source& source : sources) hashes.insert(source.hash);
  Json json{{"command", "verify"},
            {"certificates", hashes},
            {"seed", options.seed},
            {"sample", options.sample},
            {"sample_sets", options.sample_sets},
            {"shard", options.shard.index},
            {"shards", options.shard.count}};
  if (!lifts.empty()) json["lifts"] = lifts;
  if (options.batched) json["batched"] = true;
  return json;
}

void print_rejected(const Arguments& arguments, Context& context, const Source& source,
                    const std::string& reason) {
  constexpr std::size_t longest = 160;
  const std::string whole = fmt::format("{}: {}", printable(source.name), reason);
  const bool fits = whole.size() + std::size("REJECTED:") <= longest;
  print_verdict(
      arguments, context,
      "REJECTED: " +
          (fits ? whole
                : fmt::format(
                      "the certificate with the SHA-256 {} has failed a check, and proves nothing.",
                      source.hash.substr(0, 12))),
      {{"verdict", "rejected"}, {"reason", reason}}, fits ? "" : whole);
}

void print_passed(const Arguments& arguments, Context& context, const verify::Record& record) {
  const verify::Summary& done = record.summary;
  const Shard shard = record.options.shard;
  const std::string work =
      fmt::format("{} diagrams in {} of {} sets, and {} finite cases", done.diagrams,
                  done.sets_checked, done.sets, done.finite_cases);
  std::string verdict = "verified";
  std::string line =
      fmt::format("VERIFIED: m = {}: {}.", done.m, headline(done.plane, done.special));
  std::string above =
      fmt::format("{} Recomputed in full: {}.",
                  typeset(theorem_for(done.m, done.plane, done.special), Markup::plain), work);
  if (shard.count > 1) {
    verdict = "part";
    above = fmt::format("Recomputed: {}.", work);
    line = fmt::format(
        "PART: shard {}/{} for m = {} has passed. It verifies nothing alone: run hirz report on "
        "the certificate and all {} directories.",
        shard.index, shard.count, done.m, shard.count);
  } else if (record.sampled()) {
    verdict = "sample-passed";
    above = fmt::format(
        "The coverage and the witnesses of {} special systems hold; ranks were recomputed for {}.",
        done.special, work);
    line =
        fmt::format("SAMPLE PASSED: m = {}{}: this is a sample, not a full verification (seed {}).",
                    done.m, done.plane ? ", in the plane" : "", record.options.seed);
  }
  print_verdict(arguments, context, line,
                {{"verdict", verdict},
                 {"m", done.m},
                 {"plane", done.plane},
                 {"special_count", done.special},
                 {"sets", done.sets},
                 {"sets_checked", done.sets_checked},
                 {"diagrams", done.diagrams},
                 {"finite_cases", done.finite_cases},
                 {"seed", record.options.seed},
                 {"sha256", record.sha256},
                 {"statement", above},
                 {"scope", theorem_text(!done.plane, done.plane)}},
                above);
}

class Verifying {
 public:
  Verifying(const Arguments& arguments, Context& context)
      : arguments_(arguments), context_(context) {}

  Exit run() {
    constexpr int most_sampled = 1'000'000;
    const std::vector<RunLocation> runs = find_runs(arguments_.words.at("DIR"));
    for (const RunLocation& run : runs)
      std::ranges::move(verify::rejections_in(run.directory), std::back_inserter(rejections_));
    const Beginning beginning = beginning_of(arguments_, rejections_);
    const verify::Options options{beginning.seed,
                                  arguments_.integer_or(0, "--sample", 1, most_sampled),
                                  arguments_.integer_or(0, "--sample-sets", 1, most_sampled),
                                  arguments_.stored_shard(), beginning.batched};
    const std::vector<Source> sources = gather(arguments_, runs, context_, code_);
    if (arguments_.has("--out")) {
      if (code_ != Exit::done) return code_;
      directory_.emplace(
          arguments_.text("--out"),
          RunDescription{verify_parameters(options, sources, beginning.lifts), "", 3});
    }
    for (const Source& source : sources) check(source, {source.hash, options, {}, beginning.lifts});
    std::ranges::sort(passed_, {}, &verify::Record::sha256);
    if (directory_ && passed_.size() == sources.size())
      directory_->publish(verify::record_file, verify::records_text(passed_));
    return write_failed_ ? Exit::failure : code_;
  }

 private:
  void check(const Source& source, verify::Record record) {
    try {
      const verify::Claims claims = verify::check_without_ranks(source.text);
      for (const fs::path& place : source.directories) check_table_in(place, claims);
      record.summary = verify::check_ranks(claims, record.options, source.hash.substr(0, 16),
                                           runner_for(context_, directory_));
    } catch (const Error& error) {
      if (error.code() != Exit::not_decided) throw;
      return reject(source, error.what());
    }
    const bool whole = !record.sampled() && record.options.shard.count == 1;
    for (const verify::Rejection& rejection : rejections_) {
      if (rejection.sha256 != source.hash) continue;
      if (!whole) {
        note("this certificate was rejected before, and only a full verification lifts that");
        break;
      }
      if (std::ranges::count(record.lifts, rejection.id) > 0) continue;
      code_ = Exit::not_decided;
      return print_rejected(arguments_, context_, source,
                            "it was rejected after this run began: verify it with a new --out");
    }
    print_passed(arguments_, context_, record);
    if (whole)
      write_in(source.directories, [&](const fs::path& place) { leave_record(place, record); });
    passed_.push_back(std::move(record));
  }

  // The record comes first, since a closed pipe ends the process.
  void reject(const Source& source, const std::string& reason) {
    code_ = Exit::not_decided;
    // A shard's part is no certificate, and says nothing against the whole.
    std::vector<fs::path> places;
    if (!source.name.ends_with(run_files::part)) places = source.directories;
    if (directory_) places.emplace_back(arguments_.text("--out"));
    const verify::Rejection rejection = verify::new_rejection(source.hash, reason);
    write_in(places, [&](const fs::path& place) { leave_rejection(place, rejection); });
    print_rejected(arguments_, context_, source, reason);
  }

  // A failed write costs no verdict, neither this one nor those to come.
  void write_in(const std::vector<fs::path>& places,
                const std::function<void(const fs::path&)>& write) {
    for (const fs::path& place : places) {
      try {
        write(place);
      } catch (const Error& error) {
        note(error.what());
        write_failed_ = true;
      }
    }
  }

  const Arguments& arguments_;
  Context& context_;
  std::vector<verify::Rejection> rejections_;
  std::optional<RunDirectory> directory_;
  std::vector<verify::Record> passed_;
  Exit code_ = Exit::done;
  bool write_failed_ = false;
};

Exit run_verify(const Arguments& arguments, Context& context) {
  return Verifying(arguments, context).run();
}

}  // namespace

Command verify_command() {
  return {"verify",
          {"DIR..."},
          {{"--sample", "K", "Recompute only K random diagrams of each set"},
           {"--sample-sets", "S", "Recompute only S random sets of each kind"},
           out_option(),
           shard_option()},
          "Check certificates with independent code",
          "verify runs/m6",
          InBatch::never,
          run_verify};
}

}  // namespace hirz
