/* The layout of nestest.log. */
#ifndef CLI_TRACE_H
#define CLI_TRACE_H

#include "dotclock.h"

/* Writes one line to the FILE in `user`. */
dc_trace_function trace_instruction;

#endif
