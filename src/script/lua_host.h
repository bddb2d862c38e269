/* The Lua side of a script, shared by the files of its host.
 *
 * Lua reports errors by longjmp, so nothing here holds memory of its own across a Lua call: what it
 * needs comes from the scratch memory of the call, or belongs to the host. */
#ifndef SCRIPT_LUA_HOST_H
#define SCRIPT_LUA_HOST_H

#include <lauxlib.h>
#include <lua.h>

#include "script/api.h"

typedef struct LuaHost {
    lua_State *main;
    /* A call runs on the thread of its depth. After any error, even a lack of memory, that thread
     * still has its stack, which tells the line. */
    lua_State *threads[MAX_CALL_DEPTH];
    size_t bytes, bytes_since_check;
    int metatables[ASH_SCRIPT_ANY]; /* in the registry, by the type of the Value in a userdata */
    int entities;        /* in the registry: one userdata for each, so they can be keys */
    char *module_source; /* while `require` compiles it */
    bool compiled;       /* its syntax is right */
    bool blamed;         /* the place where time ran out has been noted */
} LuaHost;

static inline Script *host_script(lua_State *lua) {
    return *(Script **)lua_getextraspace(lua);
}

static inline LuaHost *host_of(lua_State *lua) {
    return host_script(lua)->host;
}

/* lua_host.c */

/* Raises an error if the script's time has run out. */
void host_check_time(lua_State *lua);

/* Pushes the function of a file's text, or else a message. */
bool host_compile(lua_State *lua, const char *path, const char *source);

/* lua_values.c */

void host_push(lua_State *lua, const Value *value);

/* A function is given a reference only if `keeps_function`. */
bool host_read(lua_State *lua, int index, bool keeps_function, Intake *intake, Value *value);

/* lua_bindings.c: makes the `ashlar` module, and the metatables of entities and components. */
void host_open_api(lua_State *lua);

/* lua_vectors.c: pushes the metatable of vectors. */
void host_push_vector_metatable(lua_State *lua);

/* lua_sandbox.c: opens what is safe of Lua's libraries. */
void host_open_sandbox(lua_State *lua);

/* Runs the function that a wrapper replaced, which is its first upvalue. */
static inline int host_call_original(lua_State *lua) {
    return lua_tocfunction(lua, lua_upvalueindex(1))(lua);
}

/* lua_patterns.c and lua_tables.c: wrappers for what could otherwise stay in C without end. */
extern const luaL_Reg HOST_STRING_WRAPPERS[], HOST_TABLE_WRAPPERS[];

#endif
