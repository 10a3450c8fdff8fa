// MPI is started and ended here, and nowhere else.
#include "mpi/world.hpp"

#include <unistd.h>

#include <boost/mpi/collectives.hpp>
#include <boost/mpi/communicator.hpp>
#include <boost/mpi/environment.hpp>
#include <future>
#include <utility>

#include "base/files.hpp"
#include "base/sha256.hpp"
#include "base/threads.hpp"
#include "schedule/stop.hpp"

namespace hirz {
namespace {

// MPI_Init waits for every rank of the launcher, also for those that will never start hirz.
void watch_start(const std::future<void>& started, int size, double patience_seconds) {
  constexpr double quiet_seconds = 5;
  bool warned = false;
  for (ListeningClock clock;
       started.wait_for(std::chrono::milliseconds(50)) != std::future_status::ready;) {
    const double waited = clock.seconds();
    if (stop_requested() && waited > 2) {
      note(stop_message());
      _exit(static_cast<int>(Exit::incomplete));
    }
    if (waited > patience_seconds) {
      note(fmt::format("the other tasks did not start MPI within {} s; {}", patience_seconds,
                       one_process_advice));
      _exit(static_cast<int>(Exit::failure));
    }
    if (waited > quiet_seconds && !std::exchange(warned, true)) {
      note(fmt::format("waiting for all {} tasks of the launcher to start MPI; {}", size,
                       one_process_advice));
    }
  }
}

}  // namespace

// Only the main thread calls MPI.
struct World::Environment {
  boost::mpi::environment environment{boost::mpi::threading::funneled};
  boost::mpi::communicator world;
};

World::World(const Launch& launch, double silence_seconds) : silence_seconds_(silence_seconds) {
  std::promise<void> started;
  std::thread watchdog(watch_start, started.get_future(), launch.size, silence_seconds);
  environment_ = std::make_unique<Environment>();
  started.set_value();
  watchdog.join();
  if (const int size = environment_->world.size(); launch.size != 0 && size != launch.size) {
    environment_.reset();  // during an exception it would abort
    fail(Exit::bad_input,
         "the launcher started {} tasks, but MPI sees {}, so each would do all the work: use srun "
         "--mpi=pmix, or mpirun; {}",
         launch.size, size, one_process_advice);
  }
}

World::~World() = default;

int World::rank() const {
  return environment_->world.rank();
}

std::vector<std::vector<int>> World::cores_of_ranks_on_this_node() const {
  MPI_Comm node = MPI_COMM_NULL;
  MPI_Comm_split_type(environment_->world, MPI_COMM_TYPE_SHARED, 0, MPI_INFO_NULL, &node);
  const boost::mpi::communicator neighbours(node, boost::mpi::comm_take_ownership);
  std::vector<int> own = own_cores();
  const int most =
      boost::mpi::all_reduce(neighbours, static_cast<int>(own.size()), boost::mpi::maximum<int>());
  // Lists of one length need no serialisation. No core has the number that fills them up.
  own.resize(most, INT32_MAX);
  std::vector<int> joined;
  boost::mpi::all_gather(neighbours, own.data(), most, joined);
  std::vector<std::vector<int>> cores;
  for (auto first = joined.begin(); std::ssize(cores) < neighbours.size(); first += most)
    cores.emplace_back(first, first + most);
  return cores;
}

std::vector<int> World::threads_of_ranks() const {
  std::vector<int> threads;
  boost::mpi::all_gather(environment_->world, thread_count(), threads);
  return threads;
}

bool World::all_agree_on(const std::string& text) const {
  const std::string own = sha256(text);
  std::string first = own;
  boost::mpi::broadcast(environment_->world, first.data(), static_cast<int>(first.size()), 0);
  return boost::mpi::all_reduce(environment_->world, first == own ? 0 : 1, std::plus<int>()) == 0;
}

double ListeningClock::seconds() {
  return total_ += std::min(1.0, std::exchange(since_, {}).seconds());
}

}  // namespace hirz
