/* Makes the API table into Lua functions, and gives entities and components their members. */
#include "script/lua_host.h"

/* Ends a function that Lua called: frees its scratch memory, and pushes its result or raises. */
static int conclude(lua_State *lua, int scratch_mark, const Value *result, const AshError *error) {
    if (result) host_push(lua, result);
    scratch_trim(&host_script(lua)->scripts->scratch, scratch_mark);
    return result ? 1 : luaL_error(lua, "%s", error->message);
}

/* Its upvalues are an AshScriptFunction and its context. */
static int call_api(lua_State *lua) {
    const AshScriptFunction *function = lua_touserdata(lua, lua_upvalueindex(1));
    Script *script = host_script(lua);
    AshError error;
    Intake intake = {.scratch = &script->scripts->scratch, .error = &error};
    int mark = intake.scratch->blocks.count, count = lua_gettop(lua);
    Value arguments[ASH_MAX_PARAMETERS], result;
    bool done = true;
    for (int i = 0; i < count && i < ASH_MAX_PARAMETERS && done; i++) {
        bool wants_function = function->parameters[i].type == ASH_SCRIPT_FUNCTION;
        done = host_read(lua, i + 1, wants_function, &intake, &arguments[i]);
    }
    void *context = lua_touserdata(lua, lua_upvalueindex(2));
    done = done && api_call(script, function, context, arguments, count, &result, &error);
    return conclude(lua, mark, done ? &result : NULL, &error);
}

/* Unlike an entity's methods, the module's functions can take long: they may wait for terrain. */
static int call_api_in_time(lua_State *lua) {
    int count = call_api(lua);
    host_check_time(lua);
    return count;
}

static void add_functions(lua_State *lua, const AshScriptExtension *part, lua_CFunction call) {
    for (int i = 0; i < part->function_count; i++) {
        lua_pushlightuserdata(lua, (void *)&part->functions[i]);
        lua_pushlightuserdata(lua, part->context);
        lua_pushcclosure(lua, call, 2);
        lua_setfield(lua, -2, part->functions[i].name);
    }
}

/* Its upvalue is a table of methods. */
static int get_member(lua_State *lua) {
    lua_pushvalue(lua, 2);
    if (lua_rawget(lua, lua_upvalueindex(1)) != LUA_TNIL) return 1;
    const char *name = luaL_checkstring(lua, 2);
    AshScripts *scripts = host_script(lua)->scripts;
    int mark = scripts->scratch.blocks.count;
    AshError error;
    Value result;
    bool done = member_get(scripts, lua_touserdata(lua, 1), name, &result, &error);
    return conclude(lua, mark, done ? &result : NULL, &error);
}

static int set_member(lua_State *lua) {
    const char *name = luaL_checkstring(lua, 2);
    AshScripts *scripts = host_script(lua)->scripts;
    AshError error;
    Intake intake = {.scratch = &scripts->scratch, .error = &error};
    int mark = scripts->scratch.blocks.count;
    Value value;
    bool done = host_read(lua, 3, false, &intake, &value) &&
                member_set(scripts, lua_touserdata(lua, 1), name, value, &error);
    return conclude(lua, mark, done ? &(Value){0} : NULL, &error);
}

static int describe_entity(lua_State *lua) {
    const AshScene *scene = host_script(lua)->scripts->desc.scene;
    AshEntity entity = ((const Value *)lua_touserdata(lua, 1))->entity;
    bool exists = ash_entity_exists(scene, entity);
    lua_pushfstring(lua, "Entity(%s)", exists ? ash_entity_name(scene, entity) : "destroyed");
    return 1;
}

static void push_owner_metatable(lua_State *lua, const AshScriptExtension *methods) {
    lua_newtable(lua);
    lua_newtable(lua);
    if (methods) add_functions(lua, methods, call_api);
    lua_pushcclosure(lua, get_member, 1);
    lua_setfield(lua, -2, "__index");
    lua_pushcfunction(lua, set_member);
    lua_setfield(lua, -2, "__newindex");
}

/* Hidden from scripts, so its functions can rely on what they are given. */
static void keep_metatable(lua_State *lua, AshScriptType type, const char *name) {
    lua_pushstring(lua, name);
    lua_setfield(lua, -2, "__name");
    lua_pushstring(lua, name);
    lua_setfield(lua, -2, "__metatable");
    host_of(lua)->metatables[type] = luaL_ref(lua, LUA_REGISTRYINDEX);
}

static void push_weak_table(lua_State *lua) {
    lua_newtable(lua);
    lua_newtable(lua);
    lua_pushliteral(lua, "v");
    lua_setfield(lua, -2, "__mode");
    lua_setmetatable(lua, -2);
}

void host_open_api(lua_State *lua) {
    push_weak_table(lua);
    host_of(lua)->entities = luaL_ref(lua, LUA_REGISTRYINDEX);
    push_owner_metatable(lua, &api_entity_methods);
    lua_pushcfunction(lua, describe_entity);
    lua_setfield(lua, -2, "__tostring");
    keep_metatable(lua, ASH_SCRIPT_ENTITY, "Entity");
    push_owner_metatable(lua, NULL);
    keep_metatable(lua, ASH_SCRIPT_COMPONENT, "Component");
    host_push_vector_metatable(lua);
    keep_metatable(lua, ASH_SCRIPT_VECTOR, "Vector");

    const AshScripts *scripts = host_script(lua)->scripts;
    luaL_getsubtable(lua, LUA_REGISTRYINDEX, LUA_LOADED_TABLE);
    lua_newtable(lua);
    for (int i = 0; i < scripts->parts.count; i++) {
        add_functions(lua, &scripts->parts.items[i], call_api_in_time);
    }
    lua_pushvalue(lua, -1);
    lua_setglobal(lua, "ashlar");
    lua_setfield(lua, -2, "ashlar");
}
