# What the front ends share. Include its headers as "common/NAME.h".

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
add_library(dotclock_common STATIC ${sources})
target_include_directories(dotclock_common PUBLIC ..)
target_link_libraries(dotclock_common PUBLIC dotclock::static PkgConfig::libarchive
  PkgConfig::libpng PkgConfig::zlib PkgConfig::expat Threads::Threads m)
