// zlib unpacks one block at a time, so that a limit is noticed before the memory is taken.
#include "base/gzip.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include <memory>

#include "base/error.hpp"
#include "base/limits.hpp"

namespace hirz {

std::optional<std::string> gunzip(std::string_view bytes, const std::string& name) {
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
    if (std::ssize(text) > limits::unpacked_bytes)
      fail(Exit::bad_input,
           "{} holds more than {}, which is the limit for a packed file; gunzip it, if it is sound",
           name, format_bytes(limits::unpacked_bytes));
    if (status == Z_OK) continue;
    if (status != Z_STREAM_END) return std::nullopt;
    // A tape or an archive may have padded it with zeros, and several files may have been joined.
    if (bytes.find_first_not_of('\0', bytes.size() - stream.avail_in) == std::string_view::npos)
      return text;
    if (inflateReset(&stream) != Z_OK) return std::nullopt;
  }
}

}  // namespace hirz
