# The dotclock program.

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.c)
add_executable(dotclock ${sources})
target_link_libraries(dotclock PRIVATE dotclock_common $<TARGET_NAME_IF_EXISTS:dotclock_player>)
