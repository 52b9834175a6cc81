cmake_minimum_required(VERSION 3.20)

file(STRINGS include/dotclock.h version_line REGEX "^#define DC_VERSION ")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${version_line}")
project(dotclock VERSION ${version} LANGUAGES C
  DESCRIPTION "An exact and fast NES and Famicom emulator")

list(APPEND CMAKE_MODULE_PATH ${PROJECT_SOURCE_DIR}/cmake)
include(GNUInstallDirs)
include(Parts)
include(Compiler)
include(Assemble)

add_subdirectory(src)
if(DOTCLOCK_CLI)
  add_subdirectory(apps/common)
  if(DOTCLOCK_PLAYER)
    add_subdirectory(apps/player)
  endif()
  add_subdirectory(apps/cli)
endif()
if(DOTCLOCK_LIBRETRO)
  add_subdirectory(apps/libretro)
endif()

# All that is installed.
add_custom_target(programs)
foreach(target dotclock_static dotclock_shared dotclock dotclock_libretro)
  if(TARGET ${target})
    add_dependencies(programs ${target})
  endif()
endforeach()

if(DOTCLOCK_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
