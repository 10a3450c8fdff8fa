// Products use Shoup's method, which replaces each division by a multiplication.
#include "algebra/field/residue_vectors.hpp"

#include "algebra/field/flint_values.hpp"
#include "base/wide_loops.hpp"

namespace hirz {
namespace {

// The product is below 2p, and so is the sum once that is reduced.
template <class T, class Wide>
[[gnu::always_inline]] inline void add_by_shoup(T* __restrict out, const T* __restrict in,
                                                std::size_t count, T factor, T prime) {
  constexpr unsigned bits = 8 * sizeof(T);
  const auto quotient = static_cast<T>((Wide{factor} << bits) / prime);
  for (std::size_t i = 0; i < count; ++i) {
    const auto estimate = static_cast<T>(Wide{quotient} * in[i] >> bits);
    const auto product = static_cast<T>(static_cast<T>(Wide{factor} * in[i]) -
                                        static_cast<T>(Wide{estimate} * prime));
    const T sum = out[i] + std::min<T>(product, product - prime);
    out[i] = std::min<T>(sum, sum - prime);
  }
}

}  // namespace

std::optional<ResidueRing> ResidueRing::of(const GroundField& field, std::uint64_t prime) {
  Number low = field.modulus();
  low.pop_back();
  const std::optional<Scalar> modulus = ResidueRing{prime, Scalar(low.size())}.scalar(low);
  return modulus ? std::optional(ResidueRing{prime, *modulus}) : std::nullopt;
}

std::optional<Scalar> ResidueRing::scalar(const Number& value) const {
  Scalar residues(degree());
  for (std::size_t k = 0; k < value.size(); ++k) {
    const std::optional<std::uint64_t> residue = residue_of(value[k], prime);
    if (!residue) return std::nullopt;
    residues[k] = *residue;
  }
  return residues;
}

std::optional<Scalar> ResidueRing::inverse(const Scalar& value) const {
  if (degree() == 1)
    return value[0] == 0 ? std::nullopt : std::optional(Scalar{n_invmod(value[0], prime)});
  ResiduePolynomial element(prime);
  ResiduePolynomial monic(prime);
  for (std::size_t k = 0; k <= degree(); ++k) {
    nmod_poly_set_coeff_ui(*element, static_cast<slong>(k), k < degree() ? value[k] : 0);
    nmod_poly_set_coeff_ui(*monic, static_cast<slong>(k), k < degree() ? modulus[k] : 1);
  }
  if (nmod_poly_invmod(*element, *element, *monic) == 0) return std::nullopt;
  Scalar result(degree());
  for (std::size_t k = 0; k < degree(); ++k)
    result[k] = nmod_poly_get_coeff_ui(*element, static_cast<slong>(k));
  return result;
}

HIRZ_WIDE_LOOPS void add_residues(std::uint16_t* out, const std::uint16_t* in, std::size_t count,
                                  std::uint64_t factor, std::uint64_t prime) {
  add_by_shoup<std::uint16_t, std::uint32_t>(out, in, count, factor, prime);
}

HIRZ_WIDE_LOOPS void add_residues(std::uint32_t* out, const std::uint32_t* in, std::size_t count,
                                  std::uint64_t factor, std::uint64_t prime) {
  add_by_shoup<std::uint32_t, std::uint64_t>(out, in, count, factor, prime);
}

void add_residues(std::uint64_t* out, const std::uint64_t* in, std::size_t count,
                  std::uint64_t factor, std::uint64_t prime) {
  __extension__ using Wide = unsigned __int128;
  add_by_shoup<std::uint64_t, Wide>(out, in, count, factor, prime);
}

}  // namespace hirz
