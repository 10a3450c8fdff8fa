// Replays recorded runs of prove and verify on simulated ranks:
//   mpirun -n 2 bench_simulate PROVE_DIR VERIFY_DIR [PROVE_DIR VERIFY_DIR]...
//
// The journal gives each task's time. The real planner gives the order, and the real assignment
// rule gives the ranks. Rank 0 handles one message at a time, at its measured cost.
#include <queue>

#include "common/sha256.hpp"
#include "mpi/world.hpp"
#include "plan/choice.hpp"
#include "schedule/loads.hpp"
#include "store/run_directory.hpp"
#include "verify/verifier.hpp"

namespace hirz::bench {
namespace {

// An idle worker looks for a task at least this often.
constexpr double latency_seconds = 2e-3;

using Source = std::function<std::unique_ptr<Workload>(Shard)>;

void ignore(const std::string& /*result*/) {}

// Rank 0's processor time to send a task of the usual size and take its result. Its own runner is
// kept out of the way with one long task.
double measure_message_seconds(Scheduler& scheduler) {
  constexpr int count = 5000;
  std::vector<Task> tasks{{"", "first", "", 0}, {"sleep", "long", "", 100}};
  for (int i = 0; i < count; ++i)
    tasks.push_back({"", std::to_string(i), std::string(100, 'x'), 0});
  TaskList list("", std::move(tasks), ignore);
  const double before = thread_seconds();
  scheduler.run(list);
  return (thread_seconds() - before) / count;
}

double makespan(const Source& source, const JournalContents& journal, int ranks,
                double message_seconds) {
  const double start = thread_seconds();
  const std::unique_ptr<Workload> workload = source({});
  double now = thread_seconds() - start;  // rank 0's clock
  Loads loads(ranks);
  std::vector<double> free_at(ranks);
  using Arrival = std::tuple<double, int, std::string>;
  std::priority_queue<Arrival, std::vector<Arrival>, std::greater<>> arrivals;
  while (true) {
    while (const std::optional<int> rank = loads.rank_with_room()) {
      const std::optional<Task> task = workload->next();
      if (!task) break;
      loads.add(*rank, task->estimated_seconds);
      now += message_seconds / 2;
      free_at[*rank] =
          std::max(free_at[*rank], now + latency_seconds) + journal.outcomes.at(task->name).seconds;
      arrivals.emplace(free_at[*rank], *rank, task->name);
    }
    if (arrivals.empty()) return now;
    const auto [time, rank, name] = arrivals.top();
    arrivals.pop();
    const double before = thread_seconds();
    workload->finish(journal.outcomes.at(name));
    now = std::max(now, time) + message_seconds / 2 + thread_seconds() - before;
    loads.remove(rank);
  }
}

double longest_shard(const Source& source, const JournalContents& journal, int count) {
  double longest = 0;
  for (int index = 0; index < count; ++index) {
    double seconds = 0;
    for (const auto workload = source({index, count}); const auto task = workload->next();)
      seconds += journal.outcomes.at(task->name).seconds;
    longest = std::max(longest, seconds);
  }
  return longest;
}

void print_replay(const std::string& job, const Source& source, const std::string& directory,
                  double message_seconds) {
  const JournalContents journal =
      read_run_journal(directory, read_run_description(directory).parameters);
  double total = 0;
  double longest = 0;
  for (const auto& [name, outcome] : journal.outcomes) {
    total += outcome.seconds;
    longest = std::max(longest, outcome.seconds);
  }
  fmt::print("| {} | {} | {:.0f} s | {:.1f} s |", job, journal.outcomes.size(), total, longest);
  for (const int ranks : {64, 256, 1024}) {
    const double seconds = makespan(source, journal, ranks, message_seconds);
    fmt::print(" {:.1f} s ({:.0f}%) |", seconds, 100 * total / ranks / seconds);
  }
  fmt::print(" {:.0f}% |\n", 100 * total / 64 / longest_shard(source, journal, 64));
}

void print_pair(const std::string& proof, const std::string& verification, double message_seconds) {
  const ProofOptions options = proof_options_of(read_run_description(proof).parameters);
  print_replay(
      fmt::format("prove {}", options.m), [&](Shard shard) { return make_planner(options, shard); },
      proof, message_seconds);
  const std::string text = read_file(proof + '/' + run_files::certificate);
  const double start = thread_seconds();
  const verify::Claims claims = verify::check_without_ranks(text);
  const std::string label = sha256(text).substr(0, 16);
  const double alone = thread_seconds() - start;
  const auto tasks = [&](Shard shard) {
    return std::make_unique<TaskList>("", verify::rank_tasks(claims, {0, 0, 0, shard}, label),
                                      ignore);
  };
  print_replay(fmt::format("verify {}", options.m), tasks, verification, message_seconds);
  fmt::print(stderr, "m = {}: rank 0 alone takes {:.2f} s for the coverage and the witnesses.\n",
             options.m, alone);
}

std::string answer(const Task& task) {
  if (task.kind == "sleep") std::this_thread::sleep_for(std::chrono::seconds(2));
  return task.payload;
}

}  // namespace
}  // namespace hirz::bench

int main(int argc, char** argv) {
  using namespace hirz;
  const World world(detect_launch(false));
  if (world.rank() != 0) {
    world.serve(bench::answer);
    return 0;
  }
  const double message_seconds = bench::measure_message_seconds(*world.coordinate(bench::answer));
  fmt::print("Rank 0 spends {:.0f} microseconds on a task and its result.\n\n",
             message_seconds * 1e6);
  fmt::print(
      "| job | tasks | one core | longest task | 64 ranks | 256 | 1,024 | 64 shards |\n"
      "|---|--:|--:|--:|--:|--:|--:|--:|\n");
  for (int i = 1; i + 1 < argc; i += 2) bench::print_pair(argv[i], argv[i + 1], message_seconds);
}
