#include "mpi/channel.hpp"

#include <utility>

#include <boost/serialization/string.hpp>

namespace hirz {
namespace {

constexpr int only_tag = 0;
constexpr std::size_t piece_bytes = std::size_t{16} << 20U;

struct Piece {
  MessageKind kind = MessageKind::quit;
  bool last = true;
  std::string bytes;

  template <class Archive>
  void serialize(Archive& archive, unsigned /*version*/) {
    archive& kind& last& bytes;
  }
};

}  // namespace

void Channel::send(int rank, MessageKind kind, std::string_view body) {
  do {
    const Piece piece{kind, body.size() <= piece_bytes, std::string(body.substr(0, piece_bytes))};
    body.remove_prefix(piece.bytes.size());
    // The request owns the serialized copy.
    sending_.push_back(world_.isend(rank, only_tag, piece));
  } while (!body.empty());
}

std::optional<Message> Channel::receive() {
  sends_done();
  while (true) {
    // Open MPI makes progress after a probe has failed, so a second one may succeed.
    auto status = world_.iprobe(boost::mpi::any_source, only_tag);
    if (!status) status = world_.iprobe(boost::mpi::any_source, only_tag);
    if (!status) return std::nullopt;
    Piece piece;
    world_.recv(status->source(), only_tag, piece);
    std::string& body = partial_[status->source()];
    body += piece.bytes;
    if (piece.last) return Message{status->source(), piece.kind, std::exchange(body, {})};
  }
}

bool Channel::sends_done() {
  sending_.remove_if([](boost::mpi::request& request) { return request.test().has_value(); });
  return sending_.empty();
}

}  // namespace hirz
