// The entry point. All else is in libraries, which the tests link too.
#include "cli/program.hpp"

int main(int argc, char** argv) {
  return hirz::run_hirz(argc, argv);
}
