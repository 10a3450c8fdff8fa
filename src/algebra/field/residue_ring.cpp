// FLINT does the arithmetic of single values.
#include "algebra/field/residue_ring.hpp"

#include "algebra/field/flint_values.hpp"

namespace hirz {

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

void ResidueRing::multiply_by_root(Scalar& value) const {
  __extension__ using Wide = unsigned __int128;
  const Wide top = value.back();
  for (std::size_t k = degree(); k-- > 0;)
    value[k] =
        minus(k > 0 ? value[k - 1] : 0, static_cast<std::uint64_t>(top * modulus[k] % prime));
}

}  // namespace hirz
