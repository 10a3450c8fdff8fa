// What the environment says about how this process was started. A launcher's variables are
// inherited by every shell below it, so they alone do not prove that other ranks are waiting.
#pragma once

#include <string>
#include <vector>

namespace hirz {

inline constexpr std::string_view one_process_advice =
    "to run one process by itself, give --no-mpi or set HIRZ_NO_MPI=1";

struct Launch {
  int rank = 0;
  int size = 1;          // 0 if the launcher does not say
  bool has_mpi = false;  // the launcher offers MPI a way to find the other ranks
  // mpirun tells when every rank has this very command. srun does not, so MPI must find out. A
  // shell gives each rank a command of its own.
  enum class Commands { same, unknown, own };
  Commands commands = Commands::own;
  bool ends_with_parent = false;
  bool through_shell = false;
};

// `words` are those after the name of the program.
Launch detect_launch(const std::vector<std::string>& words);

// A launcher lets each task start MPI once, and a second try aborts. So a hirz below a shell leaves
// a mark in the launcher's own directory, which goes with the step. False if the mark was there.
bool claim_mpi_start(const Launch& launch);

}  // namespace hirz
