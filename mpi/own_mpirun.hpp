// The mpirun that started this very process.
#pragma once

#include <sys/types.h>

#include <optional>

namespace hirz {

// The parent, if it is surely Open MPI's launcher and has started us. In any doubt, nothing.
std::optional<pid_t> own_mpirun();

// Whether what is written there is shown to a user. A rank's own terminal is only mpirun's relay.
bool reaches_terminal(int descriptor);

// Ends this rank without MPI's farewell, which would wait for the dead. The launcher ends the rest.
[[noreturn]] void abandon_job();

}  // namespace hirz
