# The window. The program calls it when DOTCLOCK_PLAYER is defined.

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
add_library(dotclock_player STATIC ${sources})
target_link_libraries(dotclock_player PUBLIC dotclock_common PkgConfig::sdl2 PkgConfig::SDL2_ttf
  PkgConfig::fontconfig PkgConfig::inih m)
target_compile_definitions(dotclock_player INTERFACE DOTCLOCK_PLAYER)
