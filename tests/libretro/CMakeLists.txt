if(TARGET libretro_core_test)
  target_link_libraries(libretro_core_test PRIVATE PkgConfig::libarchive)
endif()
