target_link_libraries(apu_sound_test PRIVATE sound_test_support)

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  target_link_options(heap_test PRIVATE
    LINKER:--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free)
endif()
