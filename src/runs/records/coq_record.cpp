// The record must name this theorem, this program's Coq sources, the hints beside it, and the
// certificate's table.
#include "runs/records/coq_record.hpp"

#include <array>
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
  static const Pattern form(R"((PrimInt63|Uint63|PArray)\.\w+)");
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

bool is_about(const Json& object, const Theorem& theorem) {
  return object.at("m") == theorem.m() && Theorem::named_in(object, theorem.m()) == theorem;
}

std::string objection_to_hints(const Json& record, const Theorem& theorem,
                               const std::filesystem::path& file) {
  const std::string text = std::filesystem::exists(file) ? read_file(file) : "";
  if (text.empty() || record.at("hints") != sha256(text))
    return "its hints are missing or have changed";
  bool fit = false;
  use_stored(file, text, [&](const Json& hints) {
    require_format(hints, "hirz-hints", 1);
    fit = is_about(hints, theorem);
  });
  return fit ? "" : "its hints are for another theorem";
}

std::string objection_to(const Json& record, const Certificate& certificate,
                         const std::filesystem::path& directory) {
  require_format(record, "hirz-coq", 1);
  const FormalTheorem formal = certificate.theorem.in_coq();
  if (!is_about(record, certificate.theorem) || record.at("theorem") != formal.statement)
    return "it is about another theorem";
  const std::vector<std::string> assumptions = array_at(record, "assumptions");
  if (assumptions.empty() || !std::ranges::all_of(assumptions, is_primitive))
    return "its assumptions are not the primitives of Coq's standard library";
  if (!is_trusted_coq(record.at("coq"))) return "it was made by a Coq before 8.16.1";
  if (record.at("sources") != formal.sources)
    return "it was made from other Coq sources than this program's";
  if (std::string objection =
          objection_to_hints(record, certificate.theorem, directory / "hints.json");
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

}  // namespace

CoqCheck coq_check_of(const Certificate& certificate,
                      const std::vector<std::filesystem::path>& directories) {
  CoqCheck check;
  for (const std::filesystem::path& directory : directories) {
    if (!std::filesystem::exists(directory / "coq.json")) continue;
    try {
      read_stored(directory / "coq.json", [&](const Json& record) {
        check.objection = objection_to(record, certificate, directory);
      });
    } catch (const Error& error) {
      check.objection = error.what();
    }
    check.accepted = check.objection.empty();
    if (check.accepted) break;
  }
  return check;
}

}  // namespace hirz
