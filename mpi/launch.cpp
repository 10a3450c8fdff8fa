// It reads the variables that mpirun and srun set.
#include "mpi/launch.hpp"

#include <fcntl.h>
#include <fmt/ranges.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <fstream>
#include <optional>

#include "base/environment.hpp"

namespace hirz {
namespace {

std::optional<int> first_number(std::initializer_list<const char*> names) {
  for (const char* name : names) {
    if (const auto number = environment_number(name)) return static_cast<int>(*number);
  }
  return std::nullopt;
}

// Empty where the system does not tell.
std::string parent_name() {
  std::string name;
  std::ifstream(fmt::format("/proc/{}/comm", getppid())) >> name;
  return name;
}

}  // namespace

bool claim_mpi_start(const Launch& launch) {
  const auto directory = environment("PMIX_SERVER_TMPDIR");
  const auto step = environment("PMIX_NAMESPACE");
  if (!launch.through_shell || !directory || !step) return true;
  const std::string mark = fmt::format("{}/hirz-{}-{}", *directory, *step, launch.rank);
  const int descriptor = open(mark.c_str(), O_WRONLY | O_CREAT | O_EXCL, S_IRUSR | S_IWUSR);
  if (descriptor < 0) return errno != EEXIST;
  close(descriptor);
  return true;
}

Launch detect_launch(const std::vector<std::string>& words) {
  if (std::ranges::count(words, "--no-mpi") > 0 || first_number({"HIRZ_NO_MPI"}).value_or(0) != 0)
    return {};
  Launch launch;
  const bool by_mpirun = environment("OMPI_COMM_WORLD_SIZE").has_value();
  launch.has_mpi =
      by_mpirun || environment("PMIX_RANK").has_value() || environment("PMI_RANK").has_value();
  launch.size = first_number({"OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "SLURM_STEP_NUM_TASKS"})
                    .value_or(launch.has_mpi ? 0 : 1);
  if (!launch.has_mpi && launch.size == 1) return {};
  launch.rank =
      first_number({"OMPI_COMM_WORLD_RANK", "PMIX_RANK", "PMI_RANK", "SLURM_PROCID"}).value_or(0);
  const std::string parent = parent_name();
  launch.through_shell = parent.ends_with("sh");
  // Of the shells of srun --pty, only the first has a user.
  if (launch.through_shell && !by_mpirun && environment("SLURM_PTY_PORT").has_value()) return {};
  const bool direct = launch.has_mpi && (parent == "slurmstepd" || parent.starts_with("hydra"));
  launch.ends_with_parent = by_mpirun || direct;
  if (direct) launch.commands = Launch::Commands::unknown;
  if (by_mpirun && !launch.through_shell && environment("OMPI_NUM_APP_CTX") == "1" &&
      environment("OMPI_ARGV").value_or("") == fmt::to_string(fmt::join(words, " ")))
    launch.commands = Launch::Commands::same;
  return launch;
}

}  // namespace hirz
