# The libretro core.

file(GLOB sources CONFIGURE_DEPENDS *.c)
add_library(dotclock_libretro SHARED ${sources})
set_target_properties(dotclock_libretro PROPERTIES PREFIX "")
target_include_directories(dotclock_libretro SYSTEM PUBLIC ${LIBRETRO_H_DIR})
target_link_libraries(dotclock_libretro PRIVATE dotclock::static)

# The parts of apps/common that need libc alone; and zipped sample packs, given libarchive.
set(common companions.c error.c files.c memory.c names.c palette.c wav_read.c)
if(libarchive_FOUND)
  list(APPEND common unpack.c)
  target_compile_definitions(dotclock_libretro PRIVATE HAVE_UNPACK)
  target_link_libraries(dotclock_libretro PRIVATE PkgConfig::libarchive)
endif()
list(TRANSFORM common PREPEND ../common/)
target_sources(dotclock_libretro PRIVATE ${common})
target_include_directories(dotclock_libretro PRIVATE ..)

if(CMAKE_C_COMPILER_ID STREQUAL "GNU")
  set_source_files_properties(output.c PROPERTIES COMPILE_OPTIONS -ftree-vectorize)
endif()
if(CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
  target_link_options(dotclock_libretro PRIVATE LINKER:--as-needed
    LINKER:--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
endif()
configure_file(dotclock_libretro.info.in ${PROJECT_BINARY_DIR}/dotclock_libretro.info @ONLY)
