#include "runs/records/verification_record.hpp"

namespace hirz {
namespace {

constexpr std::string_view record_format = "hirz-verification";

}  // namespace

std::string records_text(const std::vector<VerificationRecord>& records) {
  Json json = stored_header(record_format, 1);
  json["passed"] = Json::array();
  for (const auto& [sha256, options, summary, lifts] : records) {
    json["passed"].push_back({{"sha256", sha256},
                              {"m", summary.m},
                              {"plane", summary.plane},
                              {"seed", options.seed},
                              {"sample", options.sample},
                              {"sample_sets", options.sample_sets},
                              {"shard", options.shard.index},
                              {"shards", options.shard.count},
                              {"special_count", summary.special},
                              {"sets", summary.sets},
                              {"sets_checked", summary.sets_checked},
                              {"diagrams", summary.diagrams},
                              {"finite_cases", summary.finite_cases}});
    if (options.shard.count > 1) json["passed"].back()["tasks"] = summary.tasks;
    if (!lifts.empty()) json["passed"].back()["lifts"] = lifts;
  }
  return stored_text(json);
}

std::vector<VerificationRecord> read_records(const std::filesystem::path& file) {
  std::vector<VerificationRecord> records;
  read_stored(file, [&](const Json& json) {
    require_format(json, record_format, 1);
    for (const Json& entry : array_at(json, "passed")) {
      const auto small = [&](const char* key) {
        return static_cast<int>(integer_in(entry.at(key), key, 0, INT32_MAX));
      };
      const auto count = [&](const char* key) {
        return static_cast<std::size_t>(integer_in(entry.at(key), key, 0, INT64_MAX));
      };
      records.push_back({entry.at("sha256"),
                         {entry.at("seed"), small("sample"), small("sample_sets"), shard_of(entry)},
                         {small("m"), entry.at("plane"), count("special_count"), count("sets"),
                          count("sets_checked"), count("diagrams"), count("finite_cases"),
                          entry.value("tasks", std::vector<std::string>())},
                         entry.value("lifts", std::vector<std::string>())});
    }
  });
  return records;
}

}  // namespace hirz
