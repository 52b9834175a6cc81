# WebAssembly, with clang and wasi-libc. WASI_SYSROOT in the environment names another wasi-libc
# than Debian's.
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_SYSTEM_PROCESSOR wasm32)
set(CMAKE_C_COMPILER clang)
set(CMAKE_C_COMPILER_TARGET wasm32-wasi)
if(DEFINED ENV{WASI_SYSROOT})
  set(CMAKE_SYSROOT $ENV{WASI_SYSROOT})
else()
  set(CMAKE_SYSROOT /usr)
endif()
set(CMAKE_C_FLAGS_INIT -mbulk-memory)
