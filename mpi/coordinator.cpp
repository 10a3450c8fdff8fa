// Rank 0. It hands out tasks on demand and computes too, on its runner's thread.
#include <utility>

#include "base/clock.hpp"
#include "base/files.hpp"
#include "mpi/channel.hpp"
#include "mpi/world.hpp"
#include "schedule/encoding.hpp"
#include "schedule/stop.hpp"

namespace hirz {
namespace {

class Coordinator : public Scheduler {
 public:
  Coordinator(Executor executor, const std::vector<int>& threads, double silence_seconds)
      : Scheduler(threads),
        runner_(std::move(executor), threads.front()),
        workers_(threads.size()),
        silence_seconds_(silence_seconds) {}
  Coordinator(const Coordinator&) = delete;
  Coordinator& operator=(const Coordinator&) = delete;

  ~Coordinator() override {
    try {
      dismiss_workers();
    } catch (const std::exception& error) {
      note(error.what());
      abandon_job();
    }
  }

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
    if (workers_[rank].tasks++ == 0) workers_[rank].heard_at = clock_.seconds();
    channel_.send(rank, MessageKind::task, encode(task));
  }

  std::vector<Arrival> collect() override {
    std::vector<Arrival> arrivals;
    while (std::optional<Message> message = channel_.receive()) {
      Worker& worker = workers_[message->source];
      worker.heard_at = clock_.seconds();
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
    check_liveness();
    return arrivals;
  }

  void rest() override { tell_workers(MessageKind::rest); }

  void tell_workers(MessageKind kind) {
    for (int rank = 1; rank < ranks(); ++rank) channel_.send(rank, kind);
  }

  // A launcher reports a rank that dies much sooner. This is for one that is frozen or cut off.
  void check_liveness() {
    const double now = clock_.seconds();
    if (now - checked_at_ < heartbeat_seconds(silence_seconds_)) return;
    checked_at_ = now;
    tell_workers(MessageKind::heartbeat);
    for (int rank = 1; rank < ranks(); ++rank) {
      if (workers_[rank].tasks > 0 && now - workers_[rank].heard_at > silence_seconds_) {
        fail(Exit::failure, "rank {} has been silent for {} s, and is taken for dead", rank,
             silence_seconds_);
      }
    }
  }

  void dismiss_workers() {
    const double patience_seconds = std::min(30.0, silence_seconds_);
    tell_workers(MessageKind::quit);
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
  double silence_seconds_;
  ListeningClock clock_;
  double checked_at_ = 0;
};

}  // namespace

std::unique_ptr<Scheduler> World::coordinate(Executor executor) const {
  return std::make_unique<Coordinator>(std::move(executor), threads_of_ranks(), silence_seconds_);
}

}  // namespace hirz
