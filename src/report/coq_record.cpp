#include "report/coq_record.hpp"

#include "common/error.hpp"
#include "common/files.hpp"
#include "common/sha256.hpp"
#include "common/stored_json.hpp"
#include "report/formats.hpp"

namespace hirz {
namespace {

std::string doubt_about(const Json& record, const Certificate& certificate,
                        const std::filesystem::path& directory) {
  require_format(record, "hirz-coq", 1);
  if (record.at("m") != certificate.m || record.at("plane") != certificate.plane)
    return "it is about another theorem";
  if (record.at("sources") !=
      std::string_view(certificate.plane ? HIRZ_PLANE_SOURCES : HIRZ_SURFACE_SOURCES))
    return "it was made from other Coq sources than this program's";
  const std::filesystem::path hints = directory / "hints.json";
  if (!std::filesystem::exists(hints) || record.at("hints") != sha256(read_file(hints)))
    return "its hints are missing or have changed";
  const auto has_nine_points = [](const Finding& found) { return found.r >= 9; };
  const bool same_table =
      certificate.plane
          ? std::ranges::none_of(certificate.special, has_nine_points)
          : record.at("table") == sha256(std::string(csv_header) + csv_rows(certificate));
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
        check.doubt = doubt_about(record, certificate, directory);
      });
    } catch (const Error& error) {
      check.doubt = error.what();
    }
    check.accepted = check.doubt.empty();
    if (check.accepted) break;
  }
  return check;
}

}  // namespace hirz
