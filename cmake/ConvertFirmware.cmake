# cmake -DFROM=program.bin|.hex -DTO=program.hex|.h -P ConvertFirmware.cmake

if(FROM MATCHES "\\.hex$")
  file(STRINGS ${FROM} lines REGEX "^[0-9a-f]+$")
  list(JOIN lines "" digits)
else()
  file(READ ${FROM} digits HEX)
endif()

string(REPEAT "." 64 one_line)
string(REGEX REPLACE "(${one_line})" "\\1\n" digits "${digits}")
string(STRIP "${digits}" digits)

if(TO MATCHES "\\.hex$")
  file(WRITE ${TO} "# Assembled from this folder by `make firmware`, for builds without cc65.\n"
    "${digits}\n")
else()
  get_filename_component(name ${TO} NAME_WE)
  string(REGEX REPLACE "([0-9a-f][0-9a-f])" "0x\\1," bytes "${digits}")
  file(WRITE ${TO} "/* Generated from firmware/${name}. */\n#include <stdint.h>\n\n"
    "static const uint8_t ${name}_firmware[] = {\n${bytes}\n};\n")
endif()
