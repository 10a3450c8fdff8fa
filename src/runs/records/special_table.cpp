// The check compares the rows as text, in any order.
#include "runs/records/special_table.hpp"

#include <set>

#include "base/files.hpp"
#include "base/text.hpp"
#include "input/text/lines.hpp"

namespace hirz {

std::string csv_row(int m, const Finding& found) {
  return fmt::format("{},{},{},{},{},{},{}\n", m, found.n, found.a, found.b, found.r, found.edim,
                     found.lower);
}

std::string csv_rows(const Certificate& certificate) {
  std::string text;
  for (const Finding& found : certificate.special) text += csv_row(certificate.m(), found);
  return text;
}

void check_table(const std::string& bytes, const verify::Claims& claims) {
  std::set<std::string> missing;
  for (const verify::SpecialClaim& s : claims.special)
    missing.insert(
        fmt::format("{},{},{},{},{},{},{}", claims.theorem.m, s.n, s.a, s.b, s.r, s.edim, s.dim));
  bool has_header = false;
  const auto visit = [&](std::string_view line, std::size_t number) {
    std::string row(line);
    std::erase_if(row, [](char c) { return c == '"' || c == ' '; });
    std::ranges::replace_if(
        row, [](char c) { return c == ';' || c == '\t'; }, ',');
    if (row == "m,n,a,b,r,edim,dim") {
      has_header = true;
      return;
    }
    const std::string first = row.substr(0, row.find(','));
    const bool other_m = !first.empty() && first[0] != '0' &&
                         first != std::to_string(claims.theorem.m) &&
                         first.find_first_not_of("0123456789") == std::string::npos;
    if (has_header && (other_m || missing.erase(row) == 1)) return;
    verify::reject(
        "{} beside it disagrees: line {}, '{}', is not in the certificate, or is repeated",
        table_file, number, printable(line));
  };
  for_each_line(decode_text(bytes, table_file), visit);
  if (!missing.empty())
    verify::reject("{} beside it disagrees: it lacks the row {}", table_file, *missing.begin());
}

void check_table_in(const std::filesystem::path& directory, const verify::Claims& claims) {
  if (std::filesystem::exists(directory / table_file))
    check_table(read_file(directory / table_file), claims);
}

}  // namespace hirz
