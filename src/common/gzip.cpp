#include "common/gzip.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include <memory>

#include "common/error.hpp"
#include "common/limits.hpp"

namespace hirz {

std::string gunzip(std::string_view bytes, const std::string& name) {
  constexpr int gzip_header = 16;
  constexpr std::size_t block = std::size_t{1} << 18U;
  require_range("the size of " + name, std::ssize(bytes), 0, INT32_MAX);
  z_stream stream{};
  if (inflateInit2(&stream, gzip_header + MAX_WBITS) != Z_OK) throw std::bad_alloc();
  const std::unique_ptr<z_stream, int (*)(z_stream*)> ends_it(&stream, inflateEnd);
  stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
  stream.avail_in = bytes.size();
  std::string text;
  while (true) {
    require_memory(3.0 * static_cast<double>(text.size()), "reading " + name);
    text.resize(text.size() + block);
    stream.next_out = reinterpret_cast<Bytef*>(&text[text.size() - block]);
    stream.avail_out = block;
    const int status = inflate(&stream, Z_NO_FLUSH);
    text.resize(text.size() - stream.avail_out);
    if (status == Z_STREAM_END && stream.avail_in == 0) return text;
    // Several files may have been joined.
    if (status != Z_OK && (status != Z_STREAM_END || inflateReset(&stream) != Z_OK))
      fail(Exit::bad_input, "{} is truncated or damaged, or was not made by gzip", name);
  }
}

}  // namespace hirz
