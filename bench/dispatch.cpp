// How many tasks rank 0 can hand out in a second, when each returns at once:
//   mpirun --oversubscribe -n 32 bench_dispatch
//
// The peer is the same without a journal. A task that is said to be short is sent ahead, and one
// that is said to be long only once its rank has answered the last.
#include "base/heap.hpp"
#include "mpi/world.hpp"
#include "runs/directory/run_directory.hpp"
#include "schedule/task_list.hpp"

namespace hirz::bench {
namespace {

// A task of the mixed theorem has about these sizes.
constexpr std::size_t bytes_of_task = 60;
constexpr std::size_t bytes_of_result = 250;

double tasks_a_second(Scheduler& scheduler, bool with_journal, double estimated_seconds) {
  constexpr int count = 100'000;
  const std::filesystem::path scratch = "dispatched-run";
  std::vector<Task> tasks;
  tasks.reserve(count);
  for (int i = 0; i < count; ++i)
    tasks.push_back(
        {"", fmt::format("task:{}", i), std::string(bytes_of_task, 'x'), estimated_seconds});
  TaskList list("", std::move(tasks), [](const std::string& /*result*/) {});
  std::filesystem::remove_all(scratch);
  const Stopwatch watch;
  std::optional<RunDirectory> directory;
  if (with_journal) directory.emplace(scratch, RunDescription{{{"command", "bench"}}, "", 1});
  runner_for(scheduler, directory)(list);
  const double seconds = watch.seconds();
  if (!list.done() ||
      (with_journal && read_run_journal(scratch, {{"command", "bench"}}).outcomes.size() != count))
    fail(Exit::failure, "a task is missing");
  directory.reset();
  std::filesystem::remove_all(scratch);
  return count / seconds;
}

std::string answer_at_once(const Task& /*task*/) {
  std::string result(bytes_of_result, 'x');
  return result;
}

}  // namespace
}  // namespace hirz::bench

int main(int argc, char** argv) {
  using namespace hirz;
  keep_freed_memory();
  share_cores_among(2, 1);
  const World world(detect_launch({argv + 1, argv + argc}));
  if (world.rank() != 0) {
    world.serve(bench::answer_at_once);
    return 0;
  }
  const std::unique_ptr<Scheduler> scheduler = world.coordinate(bench::answer_at_once);
  fmt::print("| Tasks a second, on {} ranks | With the journal | Without |\n|---|--:|--:|\n",
             scheduler->ranks());
  for (const double seconds : {0.0, 1.0}) {
    const double journaled = bench::tasks_a_second(*scheduler, true, seconds);
    fmt::print("| {} | {:.0f} | {:.0f} |\n", seconds == 0 ? "Sent ahead" : "One at a time",
               journaled, bench::tasks_a_second(*scheduler, false, seconds));
  }
}
