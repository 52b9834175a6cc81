# Builds the C examples against an installed Dotclock.
cmake_minimum_required(VERSION 3.21)
project(dotclock_examples C)

find_package(dotclock 1.0 REQUIRED)
find_package(Threads REQUIRED)

add_executable(screenshot screenshot.c)
target_link_libraries(screenshot dotclock::shared)

add_executable(search search.c)
target_link_libraries(search dotclock::static Threads::Threads)
