#!/bin/sh
# apps/web/build.sh FOLDER: builds the static page into FOLDER, working in FOLDER-objects.
set -eu

root=$(cd "$(dirname "$0")/../.." && pwd)
page=${1:?usage: build.sh FOLDER}
objects=$page-objects

cmake -S "$root" -B "$objects" -G Ninja -DCMAKE_TOOLCHAIN_FILE="$root/cmake/wasi.cmake" \
    -DDOTCLOCK_LIBRETRO=OFF -DDOTCLOCK_TESTS=OFF --log-level=WARNING >/dev/null
cmake --build "$objects" --target dotclock_web
cmake --install "$objects" --component web --prefix "$page" >/dev/null
echo "The page is in $page. To try it: python3 -m http.server --directory $page"
