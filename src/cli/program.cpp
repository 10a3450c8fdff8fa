// Commands that use no ranks never start MPI, which would cost 0.4 s.
#include "cli/program.hpp"

#include <unistd.h>

#include <cstdlib>

#include "algebra/kernel/kernel.hpp"
#include "base/cores.hpp"
#include "base/environment.hpp"
#include "base/heap.hpp"
#include "base/limits.hpp"
#include "base/stored_json.hpp"
#include "base/text.hpp"
#include "cli/executor.hpp"
#include "cli/parser.hpp"
#include "mpi/world.hpp"
#include "paper/sets/set_reader.hpp"
#include "schedule/progress.hpp"
#include "schedule/stop.hpp"

namespace hirz {
namespace {

bool runs_tasks_on_threads(const Invocation& invocation) {
  return invocation.command != nullptr &&
         (invocation.command->name == "prove" || invocation.command->name == "verify");
}

// Every rank does this.
Invocation configure(int argc, const char* const* argv) {
  Invocation invocation = parse_command_line(argc, argv);
  const Arguments& arguments = invocation.arguments;
  if (arguments.has("--max-memory"))
    set_memory_limit(parse_memory_size(arguments.text("--max-memory")));
  if (arguments.has("--simd")) select_kernel(arguments.text("--simd"));
  const std::string name = invocation.command != nullptr ? invocation.command->name : "";
  // Their tasks run side by side. It must be said before MPI starts a thread.
  if (const std::size_t cores = own_cores().size(); cores > 1 && runs_tasks_on_threads(invocation))
    give_each_thread_a_heap(static_cast<int>(cores));
  if (arguments.has("--out")) {
    std::string line;
    for (int i = 0; i < argc; ++i) line += ' ' + shell_quote(argv[i]);
    set_resume_advice(
        "finished work is saved. To resume, run the same command again, on any number of ranks:" +
        line);
  } else if (name == "prove" || name == "ch" || name == "verify") {
    set_resume_advice("nothing was saved. With --out DIR, the same command would resume");
  } else if (name == "dim") {
    set_resume_advice("only the answers that were printed are finished");
  }
  return invocation;
}

template <class Body>
Exit reporting_errors(const Body& body) {
  Exit code = Exit::failure;
  const Outcome outcome = outcome_of([&] {
    code = body();
    return std::string();
  });
  if (outcome.status == Exit::done) return code;
  note(outcome.result);
  return outcome.status;
}

Exit run_command(const Invocation& invocation, Scheduler& scheduler) {
  const Arguments& arguments = invocation.arguments;
  throw_if_stopped();
  if (arguments.has("--time-limit"))
    set_time_limit(parse_time_limit(arguments.text("--time-limit")));
  if (!arguments.has("--quiet"))
    set_progress_style(reaches_terminal(STDERR_FILENO) ? ProgressStyle::bar : ProgressStyle::lines);
  Writer out(STDOUT_FILENO, "standard output");
  const std::string columns = arguments.has("--columns") ? arguments.text("--columns") : "";
  Context context{out, scheduler,
                  [&](const std::string& name, int m) { return read_set(name, m, columns); },
                  reaches_terminal(STDOUT_FILENO) ? Length::brief : Length::whole};
  out.write(invocation.help);
  const Exit code =
      invocation.command != nullptr ? invocation.command->run(arguments, context) : Exit::done;
  out.flush();
  set_time_limit(0);
  return code;
}

// The words that decide the work. The others may differ between the ranks of one job.
std::string work_of(const Invocation& invocation, const Launch& launch) {
  auto words = invocation.arguments.words;
  for (const char* name : {"--max-memory", "--simd", "--quiet", "--time-limit", "--rank-timeout"})
    words.erase(name);
  // Paths mean other files in another directory.
  if (std::error_code unknown; launch.commands == Launch::Commands::own)
    words["."] = {std::filesystem::current_path(unknown)};
  return (invocation.command != nullptr ? invocation.command->name : invocation.help) +
         json_text(Json(words));
}

double silence_seconds(const Arguments& arguments) {
  if (!arguments.has("--rank-timeout")) return default_silence_seconds;
  constexpr int longest = 1'000'000;
  return arguments.integer("--rank-timeout", 2, longest);
}

// Open MPI 5 ties every rank to one core, unless it is told not to.
void note_idle_cores(const Invocation& invocation, int ranks_here) {
  const std::optional<pid_t> launcher = own_mpirun();
  if (!launcher || !runs_tasks_on_threads(invocation) || environment("OMP_NUM_THREADS") == "1")
    return;
  const auto offered = std::ssize(cores_of_process(*launcher));
  if (offered >= 2 * ranks_here * std::ssize(own_cores()))
    note(
        fmt::format("mpirun has tied {} to a few of its {} cores. With mpirun --bind-to none, "
                    "threads use them all",
                    counted(ranks_here, "rank"), offered));
}

// Nothing, if the ranks were given different work, such as a shard each. A signal must not end a
// rank while MPI starts or stops, or a worker at any time.
std::optional<Exit> run_under_mpi(const Invocation& invocation, const Launch& launch) {
  std::optional<DeferredStop> deferred(std::in_place);
  const World world(launch, silence_seconds(invocation.arguments));
  const std::vector<std::vector<int>> neighbours = world.cores_of_ranks_on_this_node();
  const auto ranks_here = static_cast<int>(neighbours.size());
  share_memory_among(ranks_here);
  share_cores_among(ranks_here, share_of_cores(own_cores(), neighbours));
  if (!world.all_agree_on(work_of(invocation, launch))) {
    if (world.rank() == 0)
      note("the tasks have different arguments or directories, so each runs by itself");
    return std::nullopt;
  }
  if (world.rank() == 0) note_idle_cores(invocation, ranks_here);
  if (world.rank() != 0) {
    world.serve(execute_task);
    return Exit::done;
  }
  const std::unique_ptr<Scheduler> scheduler = world.coordinate(execute_task);
  deferred.reset();
  const Exit code = reporting_errors([&] { return run_command(invocation, *scheduler); });
  deferred.emplace();
  return code;
}

Exit run_program(int argc, const char* const* argv) {
  const Launch launch = detect_launch({argv + 1, argv + argc});
  const bool follows = launch.ends_with_parent && launch.rank != 0;
  if (launch.ends_with_parent) exit_with_parent();
  // Until MPI says more, all ranks may be on the cores of this one.
  if (launch.has_mpi || launch.size != 1) {
    const int ranks = launch.size > 0 ? launch.size : INT32_MAX;
    share_cores_among(ranks, static_cast<int>(own_cores().size()) / ranks);
  }
  Invocation invocation;
  try {
    invocation = configure(argc, argv);
  } catch (const Error& error) {
    // Rank 0 may have the same complaint, and the launcher must not end it before it has spoken.
    const DeferredStop deferred;
    if (follows) std::this_thread::sleep_for(std::chrono::seconds(2));
    if (stop_requested()) return error.code();
    throw;
  }
  const bool parallel =
      invocation.command != nullptr && uses_ranks(*invocation.command, invocation.arguments);
  if (launch.size != 1 && (parallel || launch.commands == Launch::Commands::unknown)) {
    if (launch.has_mpi && claim_mpi_start(launch)) {
      if (const std::optional<Exit> code = run_under_mpi(invocation, launch)) return *code;
    } else if (!invocation.arguments.has("--shard")) {
      fail(Exit::bad_input, "{}; {}",
           launch.has_mpi
               ? "these tasks have started MPI before, and can do so only once: give each command "
                 "its own mpirun or srun"
               : fmt::format(
                     "srun started {} tasks without MPI, and each would do all the work: use srun "
                     "--mpi=pmix, or mpirun",
                     launch.size),
           one_process_advice);
    }
  } else if (follows && launch.commands == Launch::Commands::same) {
    return Exit::done;
  }
  LocalScheduler scheduler(execute_task);
  return run_command(invocation, scheduler);
}

}  // namespace

int run_hirz(int argc, const char* const* argv) {
  keep_freed_memory();
  install_stop_handlers();
  const Exit code = reporting_errors([&] { return run_program(argc, argv); });
  // A task that was abandoned may still be using static data.
  if (Runner::any_abandoned()) std::_Exit(static_cast<int>(code));
  return static_cast<int>(code);
}

}  // namespace hirz
