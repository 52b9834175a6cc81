# The browser version: dotclock.wasm and the page, installed side by side. See build.sh.

# The module exports what dotclock.h and bridge.c make visible.
add_executable(dotclock_web bridge.c ../common/names.c ../common/memory.c
  $<TARGET_OBJECTS:dotclock_core>)
target_include_directories(dotclock_web PRIVATE .. ${PROJECT_SOURCE_DIR}/include)
target_link_options(dotclock_web PRIVATE -mexec-model=reactor
  LINKER:--export-dynamic,--strip-all,--stack-first,-z,stack-size=1048576)
set_target_properties(dotclock_web PROPERTIES OUTPUT_NAME dotclock SUFFIX .wasm)

install(TARGETS dotclock_web DESTINATION . COMPONENT web)
install(DIRECTORY page/ DESTINATION . COMPONENT web)
install(FILES ${PROJECT_SOURCE_DIR}/packaging/dotclock.svg DESTINATION . COMPONENT web)
