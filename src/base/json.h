/* What the engine's own readers need beyond ashlar/json.h. */
#ifndef BASE_JSON_H
#define BASE_JSON_H

#include "ashlar/json.h"

/* The name of the file that a value was written in, also after an overlay. */
const char *json_file_of(const AshJson *value);

/* The list that a value's document reports to. */
AshProblems *json_problems_of(const AshJson *value);

/* Like ash_json_fail, but placed at a member's key. */
bool json_fail_at_key(const AshJson *member, const char *format, ...) ASH_PRINTF(2, 3);

/* Lays one document over another, before either is read, and returns the one document that takes
 * the place of both. Objects merge key by key, null removes a key, and any other value replaces the
 * old one, as does an object that names another "type". Every value keeps its own file and line.
 * Either document may be NULL. */
AshJson *json_overlay(AshJson *base, AshJson *over);

/* Keeps ash_json_report_unknown out of a value, say because an earlier fault left it half read. */
void json_skip(AshJson *value);

/* Adds the message of a failed call, which names its own file. */
void problems_add_error(AshProblems *problems, const AshError *error);

void problems_add_all(AshProblems *problems, const AshProblems *others);

#endif
