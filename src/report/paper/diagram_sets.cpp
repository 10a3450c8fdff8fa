// A set is printed as prefixes and tails, and the text of each tail is made once.
#include "report/paper/diagram_sets.hpp"

#include <algorithm>
#include <utility>

#include "base/error.hpp"
#include "base/stored_json.hpp"

namespace hirz {
namespace {

// The text of each right tail, made once for all the prefixes that it follows.
struct TailTexts {
  std::string text;
  std::vector<std::size_t> starts{0};

  explicit TailTexts(const DiagramList& tails) {
    for (const DiagramView tail : tails) {
      append_layers(text, tail);
      starts.push_back(text.size());
    }
  }
  std::string_view operator[](std::size_t i) const {
    return std::string_view(text).substr(starts[i], starts[i + 1] - starts[i]);
  }
};

bool is_join_of(DiagramView diagram, DiagramView prefix, DiagramView tail) {
  return diagram.size() == prefix.size() + tail.size() &&
         std::ranges::equal(diagram.last(tail.size()), tail) &&
         std::ranges::equal(diagram.first(prefix.size()), prefix);
}

}  // namespace

Json to_json(DiagramView diagram) {
  return Diagram(diagram.begin(), diagram.end());
}

void print_set(Writer& out, bool json, const DiagramSet& set, const DiagramList& except,
               Json head) {
  if (json) {
    head["count"] = set.size() - except.size();
    const std::string keys = json_text(head);
    out.write(keys.substr(0, keys.size() - 1) + ",\"diagrams\":[");
  }
  std::map<const DiagramList*, TailTexts> texts;
  std::size_t excepted = 0;
  bool first = true;
  std::string line;
  set.for_each_run([&](DiagramView prefix, const DiagramList& rights) {
    const TailTexts& tails = texts.try_emplace(&rights, rights).first->second;
    line = json ? ",[" : "";
    append_layers(line, prefix);
    const std::size_t shared = line.size();
    for (std::size_t i = 0; i < rights.size(); ++i) {
      if (excepted < except.size() && is_join_of(except[excepted], prefix, rights[i])) {
        ++excepted;
        continue;
      }
      line.resize(shared);
      if (!prefix.empty() && !rights[i].empty()) line += ',';
      line += tails[i];
      if (line.empty()) line = "0";
      line += json ? ']' : '\n';
      out.write(std::string_view(line).substr(json && std::exchange(first, false) ? 1 : 0));
    }
  });
  if (excepted != except.size())
    fail(Exit::failure, "internal error: an undecided diagram was printed as good");
  if (json) out.line("]}");
}

void print_list(Writer& out, bool json, DiagramList diagrams) {
  if (diagrams.empty()) note("the resulting set is empty");
  print_set(out, json, DiagramSet(as_product(std::move(diagrams))));
}

}  // namespace hirz
