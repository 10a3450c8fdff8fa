# The compiler and libraries of hirz from conda-forge, for a machine on which you are not root.
name: hirz
channels:
  - conda-forge
  - nodefaults
dependencies:
  - cxx-compiler
  - c-compiler
  - cmake
  - make
  # Named, because Boost.MPI would otherwise bring MPICH.
  - openmpi=5
  - libboost-mpi
  - libboost-devel
  - cli11
  - nlohmann_json
  - fmt
  - libhwy
  - libflint
  - gmp
  - zlib
