// One process of hirz, from its command line to its exit code. Under a launcher it becomes rank 0,
// which runs the command, or a worker.
#pragma once

namespace hirz {

int run_hirz(int argc, const char* const* argv);

}  // namespace hirz
