#include "mpi/world.hpp"

#include <unistd.h>

#include <boost/mpi/communicator.hpp>
#include <boost/mpi/environment.hpp>
#include <cstdlib>

namespace hirz {
namespace {

const pid_t launcher = getppid();

bool is_set(const char* variable) {
  return std::getenv(variable) != nullptr;  // NOLINT(concurrency-mt-unsafe): no thread runs yet
}

// On one node, shared memory is all that is needed, and looking for networks takes Open MPI a
// fifth of a second. A choice that the user has made stands.
void skip_network_search() {
  // NOLINTBEGIN(concurrency-mt-unsafe): no thread runs yet
  const char* all = std::getenv("OMPI_COMM_WORLD_SIZE");
  const char* here = std::getenv("OMPI_COMM_WORLD_LOCAL_SIZE");
  if (all != nullptr && here != nullptr && std::string_view(all) == here) {
    setenv("OMPI_MCA_pml", "ob1", 0);
  }
  // NOLINTEND(concurrency-mt-unsafe)
}

}  // namespace

bool launched_by_mpi() {
  if (is_set("OMPI_COMM_WORLD_SIZE") || is_set("PMIX_RANK") || is_set("PMI_RANK")) return true;
  const char* tasks = std::getenv("SLURM_STEP_NUM_TASKS");  // NOLINT(concurrency-mt-unsafe)
  if (tasks != nullptr && std::string_view(tasks) != "1") {
    fail(Exit::bad_input,
         "srun started {} tasks without MPI, and each would do all the work: use srun --mpi=pmix, "
         "or mpirun",
         tasks);
  }
  return false;
}

// Only the main thread calls MPI.
struct World::Environment {
  boost::mpi::environment environment{boost::mpi::threading::funneled};
  boost::mpi::communicator world;
};

World::World() {
  skip_network_search();
  environment_ = std::make_unique<Environment>();
}

World::~World() = default;

int World::rank() const {
  return environment_->world.rank();
}

void exit_if_orphaned() {
  if (getppid() != launcher) _exit(static_cast<int>(Exit::incomplete));
}

}  // namespace hirz
