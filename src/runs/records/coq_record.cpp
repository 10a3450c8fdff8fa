// The record must name this theorem, the Coq sources of this program or of a release, the hints
// beside it, and the certificate's table.
#include "runs/records/coq_record.hpp"

#include <array>
#include <functional>
#include <optional>
#include <sstream>

#include "base/error.hpp"
#include "base/files.hpp"
#include "base/pattern.hpp"
#include "base/sha256.hpp"
#include "base/stored_json.hpp"
#include "runs/records/special_table.hpp"

namespace hirz {
namespace {

// These two say what formal/driver allows.
bool is_primitive(const std::string& assumption) {
  static const Pattern form(R"((PrimInt63|Uint63|PArray|Uint63Axioms|PrimArray|ArrayAxioms)\.\w+)");
  return assumption.size() < 100 && form.matches(assumption);
}

// 8.16.0 is unsound for primitive arrays.
bool is_trusted_coq(const std::string& version) {
  std::array<int, 3> numbers{};
  std::istringstream text(version);
  for (int& number : numbers) {
    if (!(text >> number) || text.get() != '.') break;
  }
  return numbers >= std::array{8, 16, 1};
}

// The release that had these sources: empty for this program's own, and nothing if none had them.
std::optional<std::string> release_with(std::string_view list, const std::string& digest) {
  std::istringstream known(HIRZ_COQ_SOURCES);
  std::array<std::string, 3> words;
  while (known >> words[0] >> words[1] >> words[2]) {
    if (words[1] == list && words[2] == digest) return words[0] == "present" ? "" : words[0];
  }
  return std::nullopt;
}

// What every record must have, whatever its theorem.
std::string objection_to_making(const Json& record, const FormalTheorem& formal) {
  require_format(record, "hirz-coq", formal.version);
  if (record.at("version") != formal.version || record.at("theorem") != formal.statement)
    return "it is about another theorem";
  const std::vector<std::string> assumptions = array_at(record, "assumptions");
  // A check of hints computes, so it cannot do without the primitives.
  if ((assumptions.empty() && record.contains("hints")) ||
      !std::ranges::all_of(assumptions, is_primitive))
    return "its assumptions are not the primitives of Coq's standard library";
  if (!is_trusted_coq(record.at("coq"))) return "it was made by a Coq before 8.16.1";
  if (!release_with(formal.sources, record.at("sources")))
    return "it was made from other Coq sources than this program's, or a release's";
  return "";
}

bool is_about(const Json& object, const Theorem& theorem) {
  return object.at("m") == theorem.m() && Theorem::named_in(object, theorem.m()) == theorem;
}

std::string objection_to_hints(const Json& record, const Theorem& theorem,
                               const std::filesystem::path& file) {
  const std::string text = std::filesystem::exists(file) ? read_file(file) : "";
  if (text.empty() || record.at("hints") != sha256(text))
    return "its hints are missing or have changed";
  const Theorem hinted = theorem.is<MixedTheorem>() ? MixedTheorem{theorem.m(), false} : theorem;
  bool fit = false;
  use_stored(file, text, [&](const Json& hints) {
    require_format(hints, "hirz-hints", hinted.in_coq().version);
    fit = is_about(hints, hinted);
  });
  return fit ? "" : "its hints are for another theorem";
}

std::string objection_to(const Json& record, const Theorem& theorem, const Certificate& certificate,
                         const std::filesystem::path& directory) {
  const FormalTheorem formal = theorem.in_coq();
  if (!is_about(record, theorem)) return "it is about another theorem";
  if (std::string objection = objection_to_hints(record, theorem, directory / "hints.json");
      !objection.empty())
    return objection;
  const auto contradicts_it = [&](const Finding& found) { return found.r >= formal.least_points; };
  const bool same_table =
      !formal.has_table
          ? std::ranges::none_of(certificate.special, contradicts_it)
          : record.at("special_count") == certificate.special.size() &&
                record.at("table") == sha256(std::string(csv_header) + csv_rows(certificate));
  return same_table ? "" : "its special systems are not the certificate's";
}

using FurtherObjection = std::function<std::string(const Json&, const std::filesystem::path&)>;

// The first record that counts, among those in these directories.
CoqCheck first_accepted(const FormalTheorem& formal,
                        const std::vector<std::filesystem::path>& directories,
                        const FurtherObjection& further_objection) {
  CoqCheck check;
  for (const std::filesystem::path& directory : directories) {
    if (!std::filesystem::exists(directory / "coq.json")) continue;
    try {
      read_stored(directory / "coq.json", [&](const Json& record) {
        check.objection = objection_to_making(record, formal);
        if (check.objection.empty()) check.objection = further_objection(record, directory);
        if (check.objection.empty())
          check.release = release_with(formal.sources, record.at("sources")).value_or("");
      });
    } catch (const Error& error) {
      check.objection = error.what();
    }
    check.accepted = check.objection.empty();
    if (check.accepted) break;
  }
  return check;
}

}  // namespace

CoqCheck coq_check_of(const Certificate& certificate,
                      const std::vector<std::filesystem::path>& directories) {
  const auto check_of = [&](const Theorem& theorem) {
    return first_accepted(theorem.in_coq(), directories,
                          [&](const Json& record, const std::filesystem::path& directory) {
                            return objection_to(record, theorem, certificate, directory);
                          });
  };
  // The mixed theorem on surfaces holds that of the plane, but not the other way round.
  if (certificate.theorem == MixedTheorem{certificate.m(), false}) {
    if (CoqCheck wider = check_of(MixedTheorem{certificate.m()}); wider.accepted) return wider;
  }
  return check_of(certificate.theorem);
}

CoqCheck coq_check_of_strip(const std::vector<std::filesystem::path>& directories) {
  const FormalTheorem strip{
      .statement = "Strip.strip : StripStatement.strip_theorem", .sources = "strip", .version = 2};
  std::vector<std::filesystem::path> beside;
  beside.reserve(directories.size());
  for (const std::filesystem::path& directory : directories)
    beside.push_back(directory / ".." / ".." / "strip");
  return first_accepted(strip, beside, [](const Json& record, const std::filesystem::path&) {
    const bool names_it = record.at("strip") == true && record.at("plane") == false;
    return names_it ? "" : "it is about another theorem";
  });
}

}  // namespace hirz
