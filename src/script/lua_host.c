/* Lua as a Language: a state for each script, with a limit on its memory and its time. */
#include "script/lua_host.h"

#include <ctype.h>
#include <string.h>

enum { INSTRUCTIONS_PER_CHECK = 256, BYTES_PER_CHECK = 1 << 16 };

/* Refusing memory is the only way to stop a script that spends its time collecting garbage. */
static void *allocate(void *context, void *block, size_t old_size, size_t size) {
    Script *script = context;
    LuaHost *host = script->host;
    if (!block) old_size = 0;
    if (size > old_size) {
        size_t growth = size - old_size;
        if (growth > script->scripts->desc.memory_limit - host->bytes) return NULL;
        host->bytes_since_check += growth;
        if (host->bytes_since_check > BYTES_PER_CHECK) {
            if (script_is_overdue(script)) return NULL;
            host->bytes_since_check = 0;
        }
    }
    void *resized = NULL;
    if (size == 0) {
        free(block);
    } else if (!(resized = realloc(block, size))) {
        return NULL;
    }
    host->bytes += size - old_size;
    return resized;
}

/* Blaming */

/* Blames the innermost line of one of the script's files. */
static bool blame_stack(lua_State *lua, const char *cause) {
    enum { LEVELS_SEARCHED = 256 };
    lua_Debug frame;
    for (int level = 0; level < LEVELS_SEARCHED && lua_getstack(lua, level, &frame); level++) {
        lua_getinfo(lua, "Sl", &frame);
        if (frame.source[0] == '@' && frame.currentline > 0) {
            return script_blame(host_script(lua), frame.source + 1, frame.currentline, cause);
        }
    }
    return script_blame(host_script(lua), NULL, 0, cause);
}

/* Lua starts most messages with "file:line: ", and cuts a long path down to "...its end". */
static bool blame_message(lua_State *lua, const char *message) {
    Script *script = host_script(lua);
    const char *name = message + (strncmp(message, "...", 3) == 0 ? 3 : 0);
    const char *colon = strchr(name, ':');
    while (colon && !isdigit((unsigned char)colon[1])) colon = strchr(colon + 1, ':');
    if (!colon || colon == name) return blame_stack(lua, message);
    char *rest = NULL;
    long line = strtol(colon + 1, &rest, 10);
    size_t length = (size_t)(colon - name);
    for (int i = 0; i < script->sources.count && line < INT_MAX && strncmp(rest, ": ", 2) == 0;
         i++) {
        const char *path = script->sources.items[i];
        if (strlen(path) >= length && strncmp(path + strlen(path) - length, name, length) == 0) {
            return script_blame(script, path, (int)line, rest + 2);
        }
    }
    return blame_stack(lua, message);
}

static void blame_error(lua_State *lua, int status) {
    AshError cause = {"an error that is not text was raised"};
    if (status == LUA_ERRMEM) {
        ash_fail(&cause, "out of memory; a script may use %zu MiB",
                 host_script(lua)->scripts->desc.memory_limit >> 20);
    } else if (lua_type(lua, -1) == LUA_TSTRING) {
        ash_fail(&cause, "%s", lua_tostring(lua, -1));
    }
    blame_message(lua, cause.message);
}

/* Time */

static void count_hook(lua_State *lua, lua_Debug *event) {
    (void)event;
    host_check_time(lua);
}

/* From now on every instruction fails, so a handler that catches the error gets nowhere. */
void host_check_time(lua_State *lua) {
    if (!script_is_overdue(host_script(lua))) return;
    if (!host_of(lua)->blamed) blame_stack(lua, "stopped");
    host_of(lua)->blamed = true;
    lua_sethook(lua, count_hook, LUA_MASKCOUNT, 1);
    lua_pushliteral(lua, "stopped");
    lua_error(lua);
}

/* Runs `task` with errors caught. It finds `context` at index 1. */
static bool run(Script *script, lua_CFunction task, void *context) {
    LuaHost *host = script->host;
    lua_State *lua = host->threads[script->scripts->call->depth];
    lua_pushcfunction(lua, task);
    lua_pushlightuserdata(lua, context);
    int results = 0;
    int status = lua_resume(lua, NULL, 1, &results);
    if (status == LUA_OK) return !host->blamed;
    if (!host->blamed) blame_error(lua, status);
    if (!script_is_overdue(script)) {
        lua_resetthread(lua);
        lua_settop(lua, 0);
    }
    return false;
}

/* Opening and closing */

static int set_up(lua_State *lua) {
    LuaHost *host = host_of(lua);
    host_open_sandbox(lua);
    host_open_api(lua);
    lua_sethook(lua, count_hook, LUA_MASKCOUNT, INSTRUCTIONS_PER_CHECK); /* threads inherit it */
    for (int i = 0; i < MAX_CALL_DEPTH; i++) {
        host->threads[i] = lua_newthread(lua);
        luaL_ref(lua, LUA_REGISTRYINDEX);
    }
    return 0;
}

bool host_compile(lua_State *lua, const char *path, const char *source) {
    if (source[0] == '#') source += strcspn(source, "\n"); /* a "#!" line */
    const char *name = lua_pushfstring(lua, "@%s", path);
    int status = luaL_loadbufferx(lua, source, strlen(source), name, "t");
    lua_remove(lua, -2);
    return status == LUA_OK;
}

static int run_top(lua_State *lua) {
    if (!host_compile(lua, host_script(lua)->path, lua_touserdata(lua, 1))) return lua_error(lua);
    host_of(lua)->compiled = true;
    lua_call(lua, 0, 0);
    return 0;
}

static int look_for_fields(lua_State *lua) {
    lua_pushglobaltable(lua);
    lua_pushliteral(lua, "fields");
    *(bool *)lua_touserdata(lua, 1) = lua_rawget(lua, -2) == LUA_TTABLE;
    return 0;
}

static bool open_script(Script *script, const char *source, bool only_fields) {
    LuaHost *host = script->host = NEW(LuaHost);
    host->main = lua_newstate(allocate, script);
    if (host->main) {
        *(Script **)lua_getextraspace(host->main) = script;
        lua_pushcfunction(host->main, set_up);
    }
    if (!host->main || lua_pcall(host->main, 0, 0, 0) != LUA_OK) {
        return script_blame(script, NULL, 0, "there is not enough memory to start it");
    }
    if (run(script, run_top, (void *)source)) return true;
    /* A listing has no game round it, so errors are expected. Only one that hid fields matters. */
    if (!only_fields || !host->compiled || script_is_overdue(script)) return false;
    bool has_fields = false;
    return !strstr(source, "fields") || (run(script, look_for_fields, &has_fields) && has_fields);
}

static void close_script(Script *script) {
    LuaHost *host = script->host;
    if (host->main) lua_close(host->main);
    free(host->module_source);
    free(host);
}

/* Calls */

typedef struct Task {
    const char *name;
    Reference function;
    const Value *arguments;
    int count;
    Value *result;
} Task;

/* It outlasts the Lua stack, so its text is copied as if it lay within a table. */
static int take_result(lua_State *lua, bool keeps_function, Value *result) {
    AshError error;
    Intake intake = {.scratch = &host_script(lua)->scripts->scratch, .error = &error, .depth = 1};
    return host_read(lua, -1, keeps_function, &intake, result)
               ? 0
               : luaL_error(lua, "%s", error.message);
}

static int global_task(lua_State *lua) {
    const Task *task = lua_touserdata(lua, 1);
    lua_pushglobaltable(lua);
    lua_pushstring(lua, task->name);
    lua_rawget(lua, -2);
    return take_result(lua, true, task->result);
}

static bool read_global(Script *script, const char *name, Value *value) {
    return run(script, global_task, &(Task){.name = name, .result = value});
}

static int object_task(lua_State *lua) {
    Task *task = lua_touserdata(lua, 1);
    host_push(lua, task->arguments);
    task->function = luaL_ref(lua, LUA_REGISTRYINDEX);
    return 0;
}

static bool make_object(Script *script, const Value *table, Reference *object) {
    Task task = {.arguments = table};
    bool made = run(script, object_task, &task);
    *object = task.function;
    return made;
}

static int call_task(lua_State *lua) {
    const Task *task = lua_touserdata(lua, 1);
    luaL_checkstack(lua, task->count + 1, NULL);
    lua_rawgeti(lua, LUA_REGISTRYINDEX, task->function);
    for (int i = 0; i < task->count; i++) host_push(lua, &task->arguments[i]);
    lua_call(lua, task->count, 1);
    if (task->result->type == ASH_SCRIPT_ANY) return take_result(lua, false, task->result);
    task->result->flag = lua_isboolean(lua, -1) && lua_toboolean(lua, -1);
    return 0;
}

static bool call(Script *script, Reference function, const Value *arguments, int count,
                 Value *result) {
    return run(script, call_task, &(Task){NULL, function, arguments, count, result});
}

static void release(Script *script, Reference reference) {
    luaL_unref(((LuaHost *)script->host)->main, LUA_REGISTRYINDEX, reference);
}

const Language lua_language = {
    .extension = ".lua",
    .open = open_script,
    .close = close_script,
    .read_global = read_global,
    .make_object = make_object,
    .call = call,
    .release = release,
};
