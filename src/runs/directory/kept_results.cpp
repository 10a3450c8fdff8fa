// If a name is taken, the next ones are m10.2-certificate.json, m10.3-certificate.json and so on.
#include "runs/directory/kept_results.hpp"

#include <algorithm>

#include "base/pattern.hpp"
#include "runs/directory/run_directory.hpp"

namespace hirz {

void keep_result(const std::filesystem::path& directory, int m) {
  for (const std::string name :
       {run_files::certificate, run_files::packed_certificate, run_files::part}) {
    if (!exists(directory / name)) continue;
    std::filesystem::path kept = directory / fmt::format("m{:02}-{}", m, name);
    for (int copy = 2; exists(symlink_status(kept)); ++copy)
      kept = directory / fmt::format("m{:02}.{}-{}", m, copy, name);
    rename(directory / name, kept);
    note(fmt::format("the result for m = {} is now {}", m, kept.string()));
  }
  sync_directory_of(directory / run_files::description);
}

bool is_kept_result(const std::filesystem::path& file) {
  static const Pattern form(R"(m\d\d(\.\d+)?-(certificate\.json(\.gz)?|part\.json))");
  return form.matches(file.filename().string());
}

std::vector<std::filesystem::path> kept_results_in(const std::filesystem::path& directory) {
  std::vector<std::filesystem::path> kept{std::filesystem::directory_iterator(directory), {}};
  std::erase_if(kept, [](const std::filesystem::path& file) { return !is_kept_result(file); });
  std::ranges::sort(kept);
  return kept;
}

std::filesystem::path as_own_result(const std::filesystem::path& kept) {
  const std::string name = kept.filename();
  return kept.parent_path() / name.substr(name.find('-') + 1);
}

}  // namespace hirz
