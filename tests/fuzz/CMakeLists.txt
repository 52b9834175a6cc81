# The fuzzer is built only by fuzz.py, which configures a build of its own with DOTCLOCK_FUZZ.

if(TARGET fuzz_test_support)
  target_link_libraries(fuzz_test_support PUBLIC dotclock_common)
endif()
if(DOTCLOCK_FUZZ)
  add_executable(fuzzer fuzzer.c)
  target_link_libraries(fuzzer PRIVATE fuzz_test_support -fsanitize=fuzzer)
endif()
