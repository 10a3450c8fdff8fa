// Replays a recorded run of prove, for one theorem or a range, on simulated ranks:
//   mpirun -n 2 bench_simulate DIR
//
// The journals give each task's time. The real planners give the order, and the real assignment
// rule gives the ranks. Rank 0 handles one message at a time, at its measured cost. What it does
// alone is really done, and timed: it plans, reads results, and checks and writes each certificate.
#include <map>

#include "mpi/world.hpp"
#include "runs/directory/run_directory.hpp"
#include "runs/locations.hpp"
#include "runs/parameters.hpp"
#include "runs/planners.hpp"
#include "runs/proving.hpp"
#include "schedule/loads.hpp"
#include "schedule/task_list.hpp"
#include "schedule/workload_sequence.hpp"
#include "theorem/certificate_file.hpp"

namespace hirz::bench {
namespace {

// An idle worker looks for a task at least this often.
constexpr double latency_seconds = 2e-3;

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

struct Recorded {
  ProofOptions options;
  JournalContents journal;
};

// Returns the time of the whole job, and how much of that rank 0 was busy alone.
std::pair<double, double> makespan(const std::vector<Recorded>& runs, int ranks,
                                   double message_seconds) {
  double now = 0;  // rank 0's clock
  double alone = 0;
  const auto timed = [&](const auto& work) {
    const Stopwatch watch;
    work();
    now += watch.seconds();
    alone += watch.seconds();
  };
  WorkloadSequence sequence("", SIZE_MAX);
  std::vector<std::unique_ptr<Planner>> planners;
  for (const Recorded& run : runs) {
    timed([&] { planners.push_back(make_planner(run.options, {})); });
    sequence.add(*planners.back(), 1, [planner = planners.back().get()] {
      const Certificate certificate = planner->certificate();
      const std::string text = certificate_text(certificate);
      require_consistent(certificate, text);
      replace_file("simulated-certificate.json", text);
    });
  }
  Loads loads(ranks);
  std::vector<double> free_at(ranks);
  std::multimap<double, std::pair<int, Outcome>> arrivals;
  while (true) {
    while (const std::optional<int> rank = loads.rank_with_room()) {
      std::optional<Task> task;
      timed([&] { task = sequence.next(); });
      if (!task) break;
      loads.add(*rank, task->estimated_seconds);
      now += message_seconds / 2;
      Outcome outcome = runs.at(std::stoul(task->name))
                            .journal.outcomes.at(task->name.substr(task->name.find(' ') + 1));
      outcome.name = task->name;
      free_at[*rank] = std::max(free_at[*rank], now + latency_seconds) + outcome.seconds;
      arrivals.emplace(free_at[*rank], std::pair(*rank, std::move(outcome)));
    }
    if (arrivals.empty()) return {now, alone};
    const auto arrival = arrivals.extract(arrivals.begin());
    now = std::max(now, arrival.key()) + message_seconds / 2;
    timed([&] { sequence.finish(arrival.mapped().second); });
    loads.remove(arrival.mapped().first);
  }
}

void print_replay(const std::string& directory, double message_seconds) {
  std::vector<Recorded> runs;
  std::size_t tasks = 0;
  double total = 0;
  double longest = 0;
  for (const RunLocation& location : find_runs({directory})) {
    const Json parameters = read_run_description(location.directory).parameters;
    runs.insert(runs.begin(),
                {proof_options_in(parameters), read_run_journal(location.directory, parameters)});
    for (const auto& [name, outcome] : runs.front().journal.outcomes) {
      ++tasks;
      total += outcome.seconds;
      longest = std::max(longest, outcome.seconds);
    }
  }
  fmt::print("{}: {} tasks take {:.0f} s, and the longest {:.1f} s.\n\n", directory, tasks, total,
             longest);
  fmt::print("| Ranks | Time | Rank 0 alone | Efficiency |\n|--:|--:|--:|--:|\n");
  for (const int ranks : {16, 64, 256, 1024}) {
    const auto [seconds, alone] = makespan(runs, ranks, message_seconds);
    fmt::print("| {} | {:.1f} s | {:.1f} s | {:.0f}% |\n", ranks, seconds, alone,
               100 * (total + alone) / ranks / seconds);
  }
}

std::string answer(const Task& task) {
  if (task.kind == "sleep") std::this_thread::sleep_for(std::chrono::seconds(2));
  return task.payload;
}

}  // namespace
}  // namespace hirz::bench

int main(int argc, char** argv) {
  using namespace hirz;
  const World world(detect_launch({argv + 1, argv + argc}));
  if (world.rank() != 0) {
    world.serve(bench::answer);
    return 0;
  }
  const double message_seconds = bench::measure_message_seconds(*world.coordinate(bench::answer));
  fmt::print("Rank 0 spends {:.0f} microseconds on a task and its result.\n\n",
             message_seconds * 1e6);
  for (int i = 1; i < argc; ++i) bench::print_replay(argv[i], message_seconds);
}
