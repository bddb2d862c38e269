/* The part of Lua's libraries that a stranger's script may have.
 *
 * Files, processes, native modules, bytecode and the debugger are left out. The rest is wrapped so
 * that time can always run out. That is the work of a hook, and Lua runs no hook within a
 * finalizer, nor after a hook has raised an error until that error is caught. So there are no
 * finalizers, and once time is up no message handler runs and no coroutine is closed. */
#include <lualib.h>
#include <string.h>

#include "script/lua_host.h"

static int checked(lua_State *lua) {
    host_check_time(lua);
    return host_call_original(lua);
}

/* Base functions */

static int set_metatable(lua_State *lua) {
    if (lua_istable(lua, 2)) {
        lua_pushliteral(lua, "__gc");
        if (lua_rawget(lua, 2) != LUA_TNIL) return luaL_error(lua, "scripts cannot use __gc");
        lua_pop(lua, 1);
    }
    return host_call_original(lua);
}

static int handle_in_time(lua_State *lua) {
    lua_settop(lua, 1);
    if (script_is_overdue(host_script(lua))) return 1;
    lua_pushvalue(lua, lua_upvalueindex(1));
    lua_insert(lua, 1);
    lua_call(lua, 1, 1);
    return 1;
}

static int call_with_handler(lua_State *lua) {
    luaL_checktype(lua, 2, LUA_TFUNCTION);
    lua_pushvalue(lua, 2);
    lua_pushcclosure(lua, handle_in_time, 1);
    lua_replace(lua, 2);
    return checked(lua);
}

static int load_text(lua_State *lua) {
    enum { CHUNK = 1, NAME, MODE };
    luaL_checktype(lua, CHUNK, LUA_TSTRING);
    if (lua_gettop(lua) < MODE) lua_settop(lua, MODE);
    lua_pushliteral(lua, "=load");
    lua_replace(lua, NAME);
    lua_pushliteral(lua, "t");
    lua_replace(lua, MODE);
    return checked(lua);
}

static int print_message(lua_State *lua) {
    int count = lua_gettop(lua);
    luaL_Buffer line;
    luaL_buffinit(lua, &line);
    for (int i = 1; i <= count; i++) {
        if (i > 1) luaL_addchar(&line, ' ');
        luaL_tolstring(lua, i, NULL);
        luaL_addvalue(&line);
    }
    luaL_pushresult(&line);
    scripts_print(host_script(lua)->scripts, lua_tostring(lua, -1));
    return 0;
}

static int require_module(lua_State *lua) {
    enum { NAME = 1, LOADED };
    const char *name = luaL_checkstring(lua, NAME);
    host_check_time(lua);
    lua_settop(lua, NAME);
    lua_getfield(lua, LUA_REGISTRYINDEX, LUA_LOADED_TABLE);
    if (lua_getfield(lua, LOADED, name) != LUA_TNIL) return 1;

    LuaHost *host = host_of(lua);
    AshError error;
    const char *path = NULL;
    free(host->module_source);
    host->module_source = script_read_module(host_script(lua), name, &path, &error);
    if (!host->module_source) return luaL_error(lua, "require: %s", error.message);
    if (!host_compile(lua, path, host->module_source)) return lua_error(lua);
    lua_pushvalue(lua, NAME);
    lua_call(lua, 1, 1);
    if (lua_isnil(lua, -1)) lua_pushboolean(lua, true);
    lua_pushvalue(lua, -1);
    lua_setfield(lua, LOADED, name);
    return 1;
}

/* Coroutines */

/* Its upvalues are coroutine.resume and a coroutine. Lua's own version would close the coroutine
 * after any error. */
static int resume_wrapped(lua_State *lua) {
    lua_pushvalue(lua, lua_upvalueindex(2));
    lua_insert(lua, 1);
    int count = checked(lua);
    if (lua_toboolean(lua, -count)) return count - 1;
    host_check_time(lua);
    lua_State *coroutine = lua_tothread(lua, lua_upvalueindex(2));
    if (lua_status(coroutine) > LUA_YIELD) {
        lua_resetthread(coroutine);
        lua_settop(coroutine, 0);
    }
    return lua_error(lua);
}

/* Its upvalue is coroutine.resume. */
static int wrap_coroutine(lua_State *lua) {
    luaL_checktype(lua, 1, LUA_TFUNCTION);
    lua_pushvalue(lua, lua_upvalueindex(1));
    lua_State *coroutine = lua_newthread(lua);
    lua_pushvalue(lua, 1);
    lua_xmove(lua, coroutine, 1);
    lua_pushcclosure(lua, resume_wrapped, 2);
    return 1;
}

/* The thread that a callback runs on is the host's, and is never handed out. */
static int running_coroutine(lua_State *lua) {
    for (int i = 0; i < MAX_CALL_DEPTH; i++) {
        if (lua != host_of(lua)->threads[i]) continue;
        lua_pushnil(lua);
        lua_pushboolean(lua, true);
        return 2;
    }
    return host_call_original(lua);
}

/* Opening */

static const luaL_Reg BASE_WRAPPERS[] = {
    {"setmetatable", set_metatable},
    {"xpcall", call_with_handler},
    {"load", load_text},
    {"print", print_message},
    {"warn", print_message},
    {"require", require_module},
    {"collectgarbage", checked},
    {"tonumber", checked},
    {"pcall", checked},
    {NULL, NULL},
};

static const luaL_Reg COROUTINE_WRAPPERS[] = {{"running", running_coroutine}, {NULL, NULL}};
static const luaL_Reg NO_WRAPPERS[] = {{NULL, NULL}};

/* These work on the library at the top of the stack. */

static void wrap(lua_State *lua, const char *name, lua_CFunction wrapper) {
    lua_getfield(lua, -1, name);
    lua_pushcclosure(lua, wrapper, 1);
    lua_setfield(lua, -2, name);
}

static void wrap_listed(lua_State *lua, const luaL_Reg *wrappers) {
    for (; wrappers->name; wrappers++) wrap(lua, wrappers->name, wrappers->func);
}

/* One call to any of them can take long, though it counts as one instruction. */
static void wrap_all(lua_State *lua, const luaL_Reg *wrappers) {
    wrap_listed(lua, wrappers);
    for (lua_pushnil(lua); lua_next(lua, -2); lua_pop(lua, 1)) {
        if (!lua_iscfunction(lua, -1)) continue;
        if (lua_getupvalue(lua, -1, 1)) { /* it is a wrapper already */
            lua_pop(lua, 1);
            continue;
        }
        lua_pushvalue(lua, -2);
        lua_pushvalue(lua, -2);
        lua_pushcclosure(lua, checked, 1);
        lua_rawset(lua, -5);
    }
}

static void withhold(lua_State *lua, const char *name) {
    lua_pushnil(lua);
    lua_setfield(lua, -2, name);
}

void host_open_sandbox(lua_State *lua) {
    luaL_requiref(lua, LUA_GNAME, luaopen_base, true);
    withhold(lua, "dofile");
    withhold(lua, "loadfile");
    wrap_listed(lua, BASE_WRAPPERS);

    luaL_requiref(lua, LUA_STRLIBNAME, luaopen_string, true);
    withhold(lua, "dump");
    wrap_all(lua, HOST_STRING_WRAPPERS);

    luaL_requiref(lua, LUA_TABLIBNAME, luaopen_table, true);
    wrap_all(lua, HOST_TABLE_WRAPPERS);

    luaL_requiref(lua, LUA_UTF8LIBNAME, luaopen_utf8, true);
    wrap_all(lua, NO_WRAPPERS);

    luaL_requiref(lua, LUA_COLIBNAME, luaopen_coroutine, true);
    lua_getfield(lua, -1, "resume");
    lua_pushcclosure(lua, wrap_coroutine, 1);
    lua_setfield(lua, -2, "wrap");
    wrap_all(lua, COROUTINE_WRAPPERS);

    /* The same inputs give the same game. */
    const AshWorld *world = ash_scene_world(host_script(lua)->scripts->desc.scene);
    luaL_requiref(lua, LUA_MATHLIBNAME, luaopen_math, true);
    lua_getfield(lua, -1, "randomseed");
    lua_pushinteger(lua, world ? ash_world_seed(world) : 0);
    lua_pushinteger(lua, host_script(lua)->scripts->steps);
    lua_call(lua, 2, 0);
    lua_settop(lua, 0);
}
