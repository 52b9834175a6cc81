# What `make install` and `make package` deliver.

include(CMakePackageConfigHelpers)

set(data ${CMAKE_INSTALL_DATADIR})
set(cmake_folder ${CMAKE_INSTALL_LIBDIR}/cmake/dotclock)

install(TARGETS dotclock_static EXPORT dotclock)
if(TARGET dotclock_shared)
  install(TARGETS dotclock_shared EXPORT dotclock)
endif()
install(FILES ../include/dotclock.h TYPE INCLUDE)
install(EXPORT dotclock NAMESPACE dotclock:: FILE dotclock-config.cmake DESTINATION ${cmake_folder})
write_basic_package_version_file(dotclock-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/dotclock-config-version.cmake DESTINATION ${cmake_folder})

# The paths are relative to the file, so that an installation can be moved.
file(RELATIVE_PATH pc_to_include
  ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(dotclock.pc.in dotclock.pc @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/dotclock.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

install(FILES ../LICENSE TYPE DOC RENAME copyright)
install(FILES ../README.md ../CONTRIBUTING.md TYPE DOC)
install(DIRECTORY ../docs TYPE DOC)

if(TARGET dotclock_libretro)
  set(cores ${CMAKE_INSTALL_LIBDIR}/libretro)
  install(TARGETS dotclock_libretro LIBRARY DESTINATION ${cores} RUNTIME DESTINATION ${cores})
  install(FILES ${PROJECT_BINARY_DIR}/dotclock_libretro.info DESTINATION ${data}/libretro/info)
endif()

if(TARGET dotclock)
  install(TARGETS dotclock)
  install(FILES dotclock.bash DESTINATION ${data}/bash-completion/completions RENAME dotclock)
endif()

if(TARGET dotclock AND NOT CMAKE_CROSSCOMPILING)
  set(page ${CMAKE_CURRENT_BINARY_DIR}/dotclock.1)
  add_custom_command(OUTPUT ${page}
    COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:dotclock> -DVERSION=${PROJECT_VERSION}
      -DDOCS=${CMAKE_INSTALL_FULL_DOCDIR}/docs -DTO=${page}
      -P ${CMAKE_CURRENT_SOURCE_DIR}/ManPage.cmake
    DEPENDS dotclock dotclock.1.in ManPage.cmake COMMENT "Writing the man page" VERBATIM)
  add_custom_target(man_page ALL DEPENDS ${page})
  add_dependencies(programs man_page)
  install(FILES ${page} DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endif()

if(TARGET dotclock_player)
  install(FILES dotclock.desktop DESTINATION ${data}/applications)
  install(FILES dotclock.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
  install(FILES dotclock.xml DESTINATION ${data}/mime/packages)
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_SOURCE_GENERATOR TGZ)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The Dotclock authors")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
  "Plays cartridges, Disk System images, Vs. System games and NSF music. Has a
player, a command line for tests, a libretro core and a C library.")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION games)
set(CPACK_DEBIAN_PACKAGE_DEPENDS fonts-roboto-unhinted)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS retroarch)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${CMAKE_CURRENT_SOURCE_DIR}/triggers)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE
  GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
include(CPack)
