#include "runs/directory/journal.hpp"
#include "support/mathematics.hpp"

namespace hirz::test {
BOOST_AUTO_TEST_SUITE(runs_journal)

std::string three_records() {
  return journal_record({"a", "{}", 1}, "run") +
         journal_record({"b", R"({"good":true})", 2}, "run") +
         journal_record({"c d", "[3]", 0.5}, "run");
}

BOOST_AUTO_TEST_CASE(a_cut_at_any_byte_keeps_the_whole_records) {
  const std::string bytes = three_records();
  for (std::size_t length = 0; length <= bytes.size(); ++length) {
    const std::string_view kept = std::string_view(bytes).substr(0, length);
    const JournalContents contents = parse_journal(kept, "run", "journal");
    BOOST_TEST(contents.outcomes.size() ==
               static_cast<std::size_t>(std::ranges::count(kept, '\n')));
    BOOST_TEST(contents.whole_bytes == kept.rfind('\n') + 1);
  }
  BOOST_TEST(parse_journal(bytes, "run", "journal").outcomes.at("c d").result == "[3]");
}

BOOST_AUTO_TEST_CASE(any_other_changed_byte_is_damage) {
  const std::string bytes = three_records();
  for (std::size_t place = 0; place + 1 < bytes.size(); ++place) {
    std::string damaged = bytes;
    damaged[place] ^= 1;
    BOOST_TEST(contains(error_of(Exit::failure, [&] { parse_journal(damaged, "run", "journal"); }),
                        "damaged at line"));
  }
  BOOST_TEST(contains(
      error_of(Exit::failure, [&] { parse_journal(bytes, "another run", "journal"); }), "line 1"));
}

BOOST_AUTO_TEST_SUITE_END()
}  // namespace hirz::test
