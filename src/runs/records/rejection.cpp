// A file holds a list of rejections.
#include "runs/records/rejection.hpp"

#include <fmt/format.h>

#include <random>

#include "base/stored_json.hpp"

namespace hirz {
namespace {

constexpr std::string_view rejection_format = "hirz-rejection";

}  // namespace

Rejection new_rejection(std::string sha256, std::string reason) {
  std::random_device device;
  return {std::move(sha256), fmt::format("{:08x}{:08x}", device(), device()), std::move(reason)};
}

std::string rejections_text(const std::vector<Rejection>& rejections) {
  Json json = stored_header(rejection_format, 1);
  json["rejected"] = Json::array();
  for (const auto& [sha256, id, reason, directory] : rejections)
    json["rejected"].push_back({{"sha256", sha256}, {"id", id}, {"reason", reason}});
  return stored_text(json);
}

std::vector<Rejection> rejections_in(const std::filesystem::path& directory) {
  std::vector<Rejection> rejections;
  if (!std::filesystem::exists(directory / rejection_file)) return rejections;
  read_stored(directory / rejection_file, [&](const Json& json) {
    require_format(json, rejection_format, 1);
    for (const Json& entry : array_at(json, "rejected"))
      rejections.push_back({entry.at("sha256"), entry.at("id"), entry.at("reason"), directory});
  });
  return rejections;
}

}  // namespace hirz
