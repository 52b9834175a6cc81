# Makes the man page from the program's own help, so that the two cannot disagree.
#
# cmake -DPROGRAM=dotclock -DVERSION=1.0.0 -DDOCS=folder -DTO=dotclock.1 -P ManPage.cmake

function(append_help)
  execute_process(COMMAND ${PROGRAM} ${ARGN} --help OUTPUT_VARIABLE text COMMAND_ERROR_IS_FATAL ANY)
  string(REPLACE "\\" "\\e" text "${text}")
  string(REGEX REPLACE "\n([.'])" "\n\\\\&\\1" text "${text}")
  string(REPEAT " " 24 continuation)
  string(REPLACE "\n${continuation}" " " text "${text}")
  string(REGEX REPLACE "\n  (--[a-z-]+) ([^ ]*) +" "\n.TP\n\\\\fB\\1\\\\fR \\\\fI\\2\\\\fR\n"
    text "${text}")
  string(REGEX REPLACE "\n\n([A-Z][a-z ]+):\n" "\n.SS \\1\n" text "${text}")
  string(REPLACE "\n\n" "\n.PP\n" text "${text}")
  string(REPLACE "-" "\\-" text "${text}")
  set(HELP "${HELP}${text}" PARENT_SCOPE)
endfunction()

append_help()
string(REGEX MATCHALL "\n  dotclock [a-z]+" commands "${HELP}")
foreach(command IN LISTS commands)
  string(REGEX MATCH "[a-z]+$" command "${command}")
  string(TOUPPER ${command} heading)
  string(APPEND HELP ".SH DOTCLOCK ${heading}\n")
  append_help(${command})
endforeach()
string(STRIP "${HELP}" HELP)
configure_file(${CMAKE_CURRENT_LIST_DIR}/dotclock.1.in ${TO} @ONLY)
file(TOUCH ${TO})
