# shellcheck shell=bash
# The wire of the ROS 2 peer that the tests talk to: a few functions on the system's Fast DDS.
fastdds_source=itests/src/test/python/fastdds_peer/wire.cpp
fastdds_library=${XDG_CACHE_HOME:-$HOME/.cache}/hotlap/fastdds/wire-$(cksum <"$fastdds_source" | cut -d' ' -f1).so
if [[ ! -f $fastdds_library && -d /usr/include/fastdds ]] && command -v g++ >/dev/null; then
  mkdir -p "${fastdds_library%/*}"
  g++ -std=c++17 -Wall -shared -fPIC "$fastdds_source" -o "$fastdds_library.$$" -lfastrtps -lfastcdr &&
    mv "$fastdds_library.$$" "$fastdds_library"
fi
if [[ -f $fastdds_library ]]; then
  export HOTLAP_FASTDDS=$fastdds_library
else
  echo "Fast DDS is missing, so ROS 2 will not be checked against it. On Debian: sudo apt-get install g++ iproute2 libddsc0debian libfastrtps-dev" >&2
fi
