# 6502 programs, assembled with cc65.
#
# Each folder firmware/NAME/ that has a link.cfg is one program, made of all its *.s files. C code
# in src/ gets its bytes, as `static const uint8_t NAME_firmware[]`, from
#
#     #include "firmware/NAME.h"
#
# firmware/NAME/assembled.hex is a copy of those bytes, which builds without cc65 use. The target
# `firmware` refreshes the copies, and a test checks them against their sources.

set(DOTCLOCK_CONVERT ${CMAKE_CURRENT_LIST_DIR}/ConvertFirmware.cmake)

# dotclock_assemble(OUTPUT CONFIG link.cfg SOURCES a.s... [INCLUDES folder...])
#
# Also writes OUTPUT.labels, for debugging. Any *.inc beside a source or in INCLUDES counts as a
# dependency.
function(dotclock_assemble output)
  cmake_parse_arguments(PARSE_ARGV 1 program "" CONFIG "SOURCES;INCLUDES")
  get_filename_component(output_folder ${output} DIRECTORY)
  file(MAKE_DIRECTORY ${output_folder})
  list(TRANSFORM program_INCLUDES PREPEND -I OUTPUT_VARIABLE include_flags)
  set(folders ${program_INCLUDES})
  set(commands)
  set(objects)
  foreach(source IN LISTS program_SOURCES)
    get_filename_component(name ${source} NAME_WLE)
    get_filename_component(folder ${source} DIRECTORY)
    list(APPEND folders ${folder})
    list(APPEND objects ${output}.${name}.o)
    list(APPEND commands COMMAND ${CA65} -g ${include_flags} -o ${output}.${name}.o ${source})
  endforeach()
  list(REMOVE_DUPLICATES folders)
  list(TRANSFORM folders APPEND /*.inc)
  file(GLOB includes CONFIGURE_DEPENDS ${folders})
  file(RELATIVE_PATH shown ${PROJECT_BINARY_DIR} ${output})
  add_custom_command(OUTPUT ${output} ${commands}
    COMMAND ${LD65} -C ${program_CONFIG} -Ln ${output}.labels -o ${output} ${objects}
    DEPENDS ${program_SOURCES} ${program_CONFIG} ${includes}
    BYPRODUCTS ${objects} ${output}.labels
    COMMENT "Assembling ${shown}" VERBATIM)
endfunction()

# Makes every firmware header before `target` is compiled, and puts them on its include path.
function(dotclock_embed_firmware target)
  set(generated ${PROJECT_BINARY_DIR}/generated)
  file(GLOB configs CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/firmware/*/link.cfg)
  set(headers)
  set(refresh)
  foreach(config IN LISTS configs)
    get_filename_component(folder ${config} DIRECTORY)
    get_filename_component(name ${folder} NAME)
    set(bytes ${folder}/assembled.hex)
    if(CA65 AND LD65)
      set(bytes ${PROJECT_BINARY_DIR}/firmware/${name}.bin)
      file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.s)
      dotclock_assemble(${bytes} CONFIG ${config} SOURCES ${sources}
        INCLUDES ${PROJECT_SOURCE_DIR}/firmware)
      list(APPEND refresh COMMAND ${CMAKE_COMMAND} -DFROM=${bytes} -DTO=${folder}/assembled.hex
        -P ${DOTCLOCK_CONVERT})
    endif()
    set(header ${generated}/firmware/${name}.h)
    add_custom_command(OUTPUT ${header}
      COMMAND ${CMAKE_COMMAND} -DFROM=${bytes} -DTO=${header} -P ${DOTCLOCK_CONVERT}
      DEPENDS ${bytes} ${DOTCLOCK_CONVERT} COMMENT "Embedding firmware/${name}" VERBATIM)
    list(APPEND headers ${header})
  endforeach()
  add_custom_target(firmware_headers DEPENDS ${headers})
  add_dependencies(${target} firmware_headers)
  target_include_directories(${target} PRIVATE ${generated})
  if(refresh)
    add_custom_target(firmware ${refresh} COMMENT "Refreshing firmware/*/assembled.hex" VERBATIM)
    add_dependencies(firmware firmware_headers)
  endif()
endfunction()
