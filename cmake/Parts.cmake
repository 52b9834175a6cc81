# Decides which parts are built. The library always is. Each other part has an option that is
# AUTO (built when what it needs is installed), ON (an error without it) or OFF.

if(PROJECT_IS_TOP_LEVEL)
  set(part_default AUTO)
else()
  set(part_default OFF)
endif()

# Leaves the variable `name` true or false. NEEDS names variables that must be true.
function(dotclock_part name description)
  cmake_parse_arguments(PARSE_ARGV 2 part "" "" NEEDS)
  set(${name} ${part_default} CACHE STRING "Build ${description}: AUTO, ON or OFF")
  set(missing)
  foreach(need IN LISTS part_NEEDS)
    if(NOT ${need})
      string(REGEX REPLACE "_FOUND$" "" need ${need})
      list(APPEND missing ${need})
    endif()
  endforeach()
  list(JOIN missing ", " missing)
  if(missing AND ${name} STREQUAL "AUTO")
    message(STATUS "Not building ${description}; missing: ${missing}")
    set(${name} OFF PARENT_SCOPE)
  elseif(missing AND ${name})
    message(FATAL_ERROR "Cannot build ${description}; missing: ${missing}")
  endif()
endfunction()

# The host's pkg-config describes the host's libraries, which a cross build cannot use.
if(NOT CMAKE_CROSSCOMPILING OR DEFINED ENV{PKG_CONFIG_LIBDIR})
  find_package(PkgConfig QUIET)
endif()
if(PKG_CONFIG_FOUND)
  foreach(module libarchive libpng zlib expat inih sdl2 SDL2_ttf fontconfig cmocka)
    pkg_check_modules(${module} QUIET IMPORTED_TARGET ${module})
  endforeach()
endif()
find_package(Threads QUIET)
find_package(Python3 3.10 QUIET COMPONENTS Interpreter)
find_program(CA65 ca65)
find_program(LD65 ld65)
# libretro.h is the same for every platform.
find_path(LIBRETRO_H_DIR libretro.h PATH_SUFFIXES libretro-common libretro
  PATHS /usr/include NO_CMAKE_FIND_ROOT_PATH)

dotclock_part(DOTCLOCK_CLI "the dotclock program"
  NEEDS libarchive_FOUND libpng_FOUND zlib_FOUND expat_FOUND Threads_FOUND)
dotclock_part(DOTCLOCK_PLAYER "the window of the dotclock program"
  NEEDS DOTCLOCK_CLI sdl2_FOUND SDL2_ttf_FOUND fontconfig_FOUND inih_FOUND)
dotclock_part(DOTCLOCK_LIBRETRO "the libretro core" NEEDS LIBRETRO_H_DIR)
dotclock_part(DOTCLOCK_TESTS "the tests" NEEDS DOTCLOCK_CLI cmocka_FOUND CA65 LD65 Python3_FOUND)
