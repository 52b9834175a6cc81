# Programs for `make bench` and tools/compare-paths. They are built only when asked for by name.

add_executable(digests EXCLUDE_FROM_ALL digests.c game_file.c)
target_include_directories(digests PRIVATE ../src)
target_link_libraries(digests PRIVATE dotclock::static)

if(Threads_FOUND)
  add_executable(costs EXCLUDE_FROM_ALL costs.c game_file.c)
  target_link_libraries(costs PRIVATE dotclock::static Threads::Threads)
endif()
