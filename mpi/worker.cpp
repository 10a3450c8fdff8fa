// The other ranks. The runner's threads compute; this one talks to rank 0.
#include <algorithm>
#include <utility>

#include "base/clock.hpp"
#include "base/files.hpp"
#include "mpi/channel.hpp"
#include "mpi/world.hpp"
#include "schedule/encoding.hpp"
#include "schedule/stop.hpp"

namespace hirz {

void World::serve(Executor executor) const {
  const int threads = threads_of_ranks().at(rank());
  Channel channel;
  Runner runner(std::move(executor), threads);
  int tasks = 0;
  bool stop_reported = false;
  Stopwatch since_send;
  ListeningClock clock;
  double heard_at = 0;
  bool expects_heartbeats = false;
  while (true) {
    while (std::optional<Message> message = channel.receive()) {
      if (message->kind == MessageKind::quit) {
        channel.send(0, MessageKind::goodbye);
        for (const Stopwatch watch; !channel.sends_done();) {
          if (watch.seconds() > silence_seconds_) abandon_job();
          std::this_thread::sleep_for(std::chrono::microseconds(100));
        }
        return;
      }
      heard_at = clock.seconds();
      expects_heartbeats = message->kind != MessageKind::rest;
      if (message->kind != MessageKind::task) continue;
      runner.submit(decode<Task>(std::move(message->body)));
      ++tasks;
    }
    // The next task is due just after a result was sent; later, looking less often costs nothing.
    const double quiet = since_send.seconds();
    const double pause = tasks >= threads && channel.sends_done()
                             ? std::clamp(quiet / 4, 2e-3, 2e-2)
                             : std::clamp(quiet / 8, 5e-5, 2e-3);
    for (const Outcome& outcome :
         runner.collect(std::chrono::microseconds(std::lround(pause * 1e6)))) {
      channel.send(0, MessageKind::outcome, encode(outcome));
      since_send = {};
      --tasks;
    }
    if (tasks > 0 && since_send.seconds() > heartbeat_seconds(silence_seconds_)) {
      channel.send(0, MessageKind::heartbeat);
      since_send = {};
    }
    if (stop_requested() && !std::exchange(stop_reported, true))
      channel.send(0, MessageKind::stopped, stop_message());
    // Later than rank 0 would notice, so that its message comes first.
    if (clock.seconds() - heard_at > 2 * silence_seconds_ && expects_heartbeats) {
      note(fmt::format("rank {}: rank 0 has been silent for {} s, and is taken for dead", rank(),
                       2 * silence_seconds_));
      abandon_job();
    }
    exit_if_orphaned();
  }
}

}  // namespace hirz
