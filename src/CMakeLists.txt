# libdotclock, static and shared.

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
add_library(dotclock_core OBJECT ${sources})
target_include_directories(dotclock_core PRIVATE . ${PROJECT_SOURCE_DIR}/include)
dotclock_embed_firmware(dotclock_core)
dotclock_optimise_whole(dotclock_core core)

function(dotclock_library kind)
  string(TOLOWER ${kind} name)
  set(target dotclock_${name})
  add_library(${target} ${kind} ${core})
  add_library(dotclock::${name} ALIAS ${target})
  if(TARGET dotclock_core_whole)
    add_dependencies(${target} dotclock_core_whole)
  endif()
  target_include_directories(${target} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  set_target_properties(${target} PROPERTIES
    OUTPUT_NAME dotclock EXPORT_NAME ${name} LINKER_LANGUAGE C)
endfunction()

dotclock_library(STATIC)

get_property(has_shared_libraries GLOBAL PROPERTY TARGET_SUPPORTS_SHARED_LIBS)
if(has_shared_libraries)
  dotclock_library(SHARED)
  set_target_properties(dotclock_shared PROPERTIES
    VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
  if(WIN32)
    # A DLL's exports are marked when it is compiled, so it cannot share the static library's
    # objects.
    set_property(TARGET dotclock_shared PROPERTY SOURCES ${sources})
    target_compile_definitions(dotclock_shared PRIVATE DC_BUILDING_DLL)
    target_include_directories(dotclock_shared PRIVATE
      $<TARGET_PROPERTY:dotclock_core,INCLUDE_DIRECTORIES>)
    add_dependencies(dotclock_shared firmware_headers)
  endif()
endif()
