# shellcheck shell=bash
# clang-tidy, for the C++ library and its templates. SdkLintIT runs it, since the build generates a part of the library.
clang_home=${XDG_CACHE_HOME:-$HOME/.cache}/hotlap/clang
if [[ ! -x $clang_home/bin/clang-tidy ]] && command -v micromamba >/dev/null; then
  micromamba create --quiet --yes --prefix "$clang_home" --channel conda-forge clang-tools=22.1 >&2 || true
fi
if ! HOTLAP_CLANG_TIDY=$(command -v "$clang_home/bin/clang-tidy" || command -v clang-tidy) || ! command -v cmake >/dev/null; then
  echo "The tests need clang-tidy and CMake. On Debian: sudo apt-get install clang-tidy cmake make g++" >&2
  exit 3
fi
export HOTLAP_CLANG_TIDY
