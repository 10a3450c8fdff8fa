// Rank 0. It hands out tasks on demand and computes too, on its runner's thread.
#include <boost/mpi/environment.hpp>
#include <cstdio>
#include <utility>

#include "common/clock.hpp"
#include "common/files.hpp"
#include "mpi/channel.hpp"
#include "mpi/world.hpp"
#include "schedule/encoding.hpp"

namespace hirz {
namespace {

// A busy worker sends a heartbeat every few seconds. A launcher usually reports a dead rank much
// sooner; this is for those that do not.
constexpr double longest_silence_seconds = 120;

class Coordinator : public Scheduler {
 public:
  explicit Coordinator(Executor executor)
      : runner_(std::move(executor)), workers_(boost::mpi::communicator().size()) {}
  Coordinator(const Coordinator&) = delete;
  Coordinator& operator=(const Coordinator&) = delete;

  ~Coordinator() override {
    try {
      dismiss_workers();
    } catch (const std::exception& error) {
      note(error.what());
      boost::mpi::environment::abort(static_cast<int>(Exit::failure));
    }
  }

  [[nodiscard]] int ranks() const override { return static_cast<int>(workers_.size()); }

 private:
  struct Worker {
    int tasks = 0;
    double heard_at = 0;
  };

  void submit(int rank, Task task) override {
    if (rank == 0) {
      runner_.submit(std::move(task));
      return;
    }
    if (workers_[rank].tasks++ == 0) workers_[rank].heard_at = listened_;
    channel_.send(rank, MessageKind::task, encode(task));
  }

  std::vector<Arrival> collect() override {
    std::vector<Arrival> arrivals;
    while (std::optional<Message> message = channel_.receive()) {
      Worker& worker = workers_[message->source];
      worker.heard_at = listened_;
      if (message->kind == MessageKind::stopped) {
        arrivals.push_back({message->source, {"", message->body, 0, Exit::incomplete}});
      } else if (message->kind == MessageKind::outcome) {
        --worker.tasks;
        arrivals.push_back({message->source, decode<Outcome>(std::move(message->body))});
      }
    }
    // Sleeping, not spinning, leaves this core to the runner. More workers need quicker answers.
    const int pause = ranks() == 1 ? 20'000 : std::max(100, 2'000 / ranks());
    for (Outcome& outcome :
         runner_.collect(std::chrono::microseconds(arrivals.empty() ? pause : 0))) {
      arrivals.push_back({0, std::move(outcome)});
    }
    if (since_check_.seconds() > 0.05) check_liveness();
    return arrivals;
  }

  void check_liveness() {
    exit_if_orphaned();
    // Time in which this rank did not listen, as in a suspended job, is not held against workers.
    listened_ += std::min(1.0, std::exchange(since_check_, {}).seconds());
    for (int rank = 1; rank < ranks(); ++rank) {
      if (workers_[rank].tasks > 0 &&
          listened_ - workers_[rank].heard_at > longest_silence_seconds) {
        fail(Exit::failure, "rank {} has been silent for {} s, and is taken for dead", rank,
             longest_silence_seconds);
      }
    }
  }

  void dismiss_workers() {
    constexpr double patience_seconds = 30;
    for (int rank = 1; rank < ranks(); ++rank) channel_.send(rank, MessageKind::quit);
    const Stopwatch watch;
    for (int left = ranks() - 1; left > 0 || !channel_.sends_done();) {
      if (const std::optional<Message> message = channel_.receive()) {
        left -= message->kind == MessageKind::goodbye ? 1 : 0;
        continue;
      }
      exit_if_orphaned();
      if (watch.seconds() > patience_seconds) fail(Exit::failure, "{} workers do not answer", left);
      std::this_thread::sleep_for(std::chrono::microseconds(200));
    }
  }

  Channel channel_;
  Runner runner_;
  std::vector<Worker> workers_;  // by rank
  Stopwatch since_check_;
  double listened_ = 0;
};

}  // namespace

std::unique_ptr<Scheduler> World::coordinate(Executor executor) {
  return std::make_unique<Coordinator>(std::move(executor));
}

}  // namespace hirz
