/* Writes indented JSON to standard output. */
#ifndef CLI_JSON_H
#define CLI_JSON_H

#include <stdbool.h>

/* Start from zero. */
typedef struct {
    int depth;
    bool after_value;
} json;

/* `key` is NULL in a list and at the top. `bracket` is '{' or '[', then '}' or ']'. */
void json_open(json *j, const char *key, char bracket);
void json_close(json *j, char bracket);

/* NULL is null. */
void json_string(json *j, const char *key, const char *text);
void json_number(json *j, const char *key, long long number);
void json_bool(json *j, const char *key, bool value);

#endif
