# Tests are found by name:
#
#   FOLDER/NAME_test.c    a cmocka program, linked with support/ and FOLDER/support/; and with
#                         the library of apps/FOLDER, if there is one
#   FOLDER/test_NAME.py   a unittest module; support/paths.py says where things are
#   roms/**/NAME.s        assembled to build/roms/**/NAME.nes (NAME.EXT.s to NAME.EXT), with
#                         NAME.cfg, the folder's link.cfg or else roms/shell/shell.cfg
#   roms/**/NAME_test.s   the same, and run with `dotclock test`, with shortcuts and without
#   FOLDER/CMakeLists.txt anything else

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
set(tests ${CMAKE_CURRENT_SOURCE_DIR})
set(roms ${PROJECT_BINARY_DIR}/roms)

function(add_roms)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${tests}/roms roms/*.s)
  set(images)
  foreach(source IN LISTS sources)
    get_filename_component(folder ${tests}/roms/${source} DIRECTORY)
    get_filename_component(name ${source} NAME_WE)
    string(REGEX REPLACE "\\.s$" "" image ${source})
    if(NOT image MATCHES "\\.")
      string(APPEND image .nes)
    endif()
    foreach(candidate ${tests}/roms/shell/shell.cfg ${folder}/link.cfg ${folder}/${name}.cfg)
      if(EXISTS ${candidate})
        set(config ${candidate})
      endif()
    endforeach()
    dotclock_assemble(${roms}/${image} CONFIG ${config} SOURCES ${tests}/roms/${source}
      INCLUDES ${tests}/roms/shell ${PROJECT_SOURCE_DIR}/firmware)
    list(APPEND images ${roms}/${image})
  endforeach()
  add_custom_target(test_roms ALL DEPENDS ${images})

  list(FILTER images INCLUDE REGEX "_test\\.[a-z]+$")
  add_test(NAME reporting_roms COMMAND dotclock test ${images})
  add_test(NAME reporting_roms_reference COMMAND dotclock test --reference ${images})
endfunction()

# A front end that is not built has no tests.
function(is_built source result)
  set(${result} ON PARENT_SCOPE)
  if((source MATCHES "^player/" AND NOT TARGET dotclock_player)
     OR (source MATCHES "^libretro/" AND NOT TARGET dotclock_libretro))
    set(${result} OFF PARENT_SCOPE)
  endif()
endfunction()

function(add_c_test source)
  get_filename_component(name ${source} NAME_WE)
  string(REGEX MATCH "^[^/]+" folder ${source})
  add_executable(${name} ${source})
  file(GLOB support CONFIGURE_DEPENDS ${folder}/support/*.c)
  if(support)
    if(NOT TARGET ${folder}_test_support)
      add_library(${folder}_test_support STATIC ${support})
      target_link_libraries(${folder}_test_support PUBLIC test_support
        $<TARGET_NAME_IF_EXISTS:dotclock_${folder}>)
    endif()
    target_link_libraries(${name} PRIVATE ${folder}_test_support)
  else()
    target_link_libraries(${name} PRIVATE $<TARGET_NAME_IF_EXISTS:dotclock_${folder}> test_support)
  endif()
  add_test(NAME ${name} COMMAND ${name})
endfunction()

function(add_python_test source)
  get_filename_component(name ${source} NAME_WE)
  add_test(NAME ${name} COMMAND Python3::Interpreter -B -m unittest ${source}
    WORKING_DIRECTORY ${tests})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT DOTCLOCK_BUILD=${PROJECT_BINARY_DIR})
endfunction()

add_roms()

file(GLOB support CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support})
target_include_directories(test_support PUBLIC . ../src ../apps)
target_compile_definitions(test_support PUBLIC TEST_ROMS="${roms}" TEST_SOURCES="${tests}")
target_link_libraries(test_support PUBLIC dotclock::static PkgConfig::cmocka Threads::Threads m)
add_dependencies(test_support test_roms)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${tests} *_test.c test_*.py)
foreach(source IN LISTS sources)
  is_built(${source} built)
  if(built AND source MATCHES "\\.c$")
    add_c_test(${source})
  elseif(built)
    add_python_test(${source})
  endif()
endforeach()

# The longest start first, so that the other cores have work until the end.
set_tests_properties(differential_test registry_test test_file_forms PROPERTIES COST 1000)

file(GLOB lists CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(list IN LISTS lists)
  get_filename_component(folder ${list} DIRECTORY)
  add_subdirectory(${folder})
endforeach()
