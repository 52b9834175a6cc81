# Flags for every target. None names a processor: vector code is chosen at run time.

option(DOTCLOCK_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(DOTCLOCK_LTO "In Release builds with GCC, optimise the core as a whole" ON)

if(NOT CMAKE_BUILD_TYPE AND PROJECT_IS_TOP_LEVEL)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()
string(REPLACE "-O3" "-O2" CMAKE_C_FLAGS_RELEASE "${CMAKE_C_FLAGS_RELEASE}")

set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang")
  # Tables made in floating point must come out the same on every processor.
  add_compile_options(-ffp-contract=off)
  add_compile_options(-Wall -Wextra)
  if(CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
    add_compile_options(-fno-semantic-interposition)
  endif()
endif()

if(DOTCLOCK_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all
    -fno-omit-frame-pointer)
  add_link_options(-fsanitize=address,undefined)
endif()

# Links `objects`, an object library, into one object with link-time optimisation, and sets
# `result` to what a library should take as its sources. The optimiser then runs once, not once
# for each program and test, and all of them run the very same code.
function(dotclock_optimise_whole objects result)
  set(${result} $<TARGET_OBJECTS:${objects}> PARENT_SCOPE)
  if(NOT DOTCLOCK_LTO OR NOT CMAKE_BUILD_TYPE STREQUAL "Release" OR DOTCLOCK_SANITIZE
     OR NOT CMAKE_C_COMPILER_ID STREQUAL "GNU" OR NOT CMAKE_EXECUTABLE_FORMAT STREQUAL "ELF")
    return()
  endif()
  include(CheckIPOSupported)
  check_ipo_supported(RESULT supported)
  if(NOT supported)
    return()
  endif()
  target_compile_options(${objects} PRIVATE -flto)
  set(whole ${CMAKE_CURRENT_BINARY_DIR}/${objects}.o)
  separate_arguments(flags NATIVE_COMMAND "${CMAKE_C_FLAGS} ${CMAKE_C_FLAGS_RELEASE}")
  add_custom_command(OUTPUT ${whole}
    COMMAND ${CMAKE_C_COMPILER} ${flags} -fPIC -r -nostdlib -flto -flto-partition=one
      -flinker-output=nolto-rel -o ${whole} $<TARGET_OBJECTS:${objects}>
    DEPENDS ${objects} $<TARGET_OBJECTS:${objects}>
    COMMENT "Optimising ${objects} as a whole" COMMAND_EXPAND_LISTS VERBATIM)
  # One target owns the command, so that a parallel make does not run it twice at once.
  add_custom_target(${objects}_whole DEPENDS ${whole})
  set(${result} ${whole} PARENT_SCOPE)
endfunction()
