/* Vectors in Lua. They never change, so `entity.position.x = 1` is an error, not a silent loss. */
#include <string.h>

#include "ashlar/vector.h"
#include "script/lua_host.h"

/* A table of three numbers will do too. */
static AshVec3 check_vector(lua_State *lua, int index) {
    const Value *held = lua_touserdata(lua, index);
    if (held && held->type == ASH_SCRIPT_VECTOR) return held->vector;
    Intake intake = {.scratch = &host_script(lua)->scripts->scratch};
    int mark = intake.scratch->blocks.count;
    Value value = {0};
    bool fits = host_read(lua, index, false, &intake, &value) &&
                value_fit(&value, ASH_SCRIPT_VECTOR, "", NULL);
    scratch_trim(intake.scratch, mark);
    if (!fits) luaL_typeerror(lua, index, "Vector");
    return value.vector;
}

static int give(lua_State *lua, AshVec3 vector) {
    Value value = value_vector(vector);
    host_push(lua, &value);
    return 1;
}

static int add(lua_State *lua) {
    return give(lua, ash_vec3_add(check_vector(lua, 1), check_vector(lua, 2)));
}

static int subtract(lua_State *lua) {
    return give(lua, ash_vec3_sub(check_vector(lua, 1), check_vector(lua, 2)));
}

static int multiply(lua_State *lua) {
    int vector = lua_isuserdata(lua, 1) ? 1 : 2;
    return give(lua, ash_vec3_scale(check_vector(lua, vector), luaL_checknumber(lua, 3 - vector)));
}

static int divide(lua_State *lua) {
    AshVec3 a = check_vector(lua, 1);
    double divisor = luaL_checknumber(lua, 2);
    return give(lua, (AshVec3){a.x / divisor, a.y / divisor, a.z / divisor});
}

static int negate(lua_State *lua) {
    return give(lua, ash_vec3_scale(check_vector(lua, 1), -1));
}

static int equal(lua_State *lua) {
    const Value *a = lua_touserdata(lua, 1), *b = lua_touserdata(lua, 2);
    lua_pushboolean(lua, a->type == b->type && ash_vec3_equal(a->vector, b->vector));
    return 1;
}

static int length(lua_State *lua) {
    lua_pushnumber(lua, ash_vec3_length(check_vector(lua, 1)));
    return 1;
}

static int unit(lua_State *lua) {
    return give(lua, ash_vec3_unit(check_vector(lua, 1)));
}

static int dot(lua_State *lua) {
    lua_pushnumber(lua, ash_vec3_dot(check_vector(lua, 1), check_vector(lua, 2)));
    return 1;
}

static int cross(lua_State *lua) {
    return give(lua, ash_vec3_cross(check_vector(lua, 1), check_vector(lua, 2)));
}

static int get_part(lua_State *lua) {
    static const luaL_Reg METHODS[] = {
        {"length", length}, {"unit", unit}, {"dot", dot}, {"cross", cross}};
    AshVec3 a = check_vector(lua, 1);
    const char *name = luaL_checkstring(lua, 2);
    if (name[0] >= 'x' && name[0] <= 'z' && !name[1]) {
        lua_pushnumber(lua, ash_vec3_get(a, name[0] - 'x'));
        return 1;
    }
    for (int i = 0; i < COUNT_OF(METHODS); i++) {
        if (strcmp(METHODS[i].name, name) != 0) continue;
        lua_pushcfunction(lua, METHODS[i].func);
        return 1;
    }
    return luaL_error(lua, "a vector has no \"%s\"", name);
}

static int refuse_change(lua_State *lua) {
    return luaL_error(lua, "a vector cannot be changed; make a new one with ashlar.vec");
}

static int describe(lua_State *lua) {
    AshVec3 a = check_vector(lua, 1);
    lua_pushfstring(lua, "(%f, %f, %f)", a.x, a.y, a.z);
    return 1;
}

void host_push_vector_metatable(lua_State *lua) {
    static const luaL_Reg OPERATORS[] = {
        {"__add", add},           {"__sub", subtract},
        {"__mul", multiply},      {"__div", divide},
        {"__unm", negate},        {"__eq", equal},
        {"__index", get_part},    {"__newindex", refuse_change},
        {"__tostring", describe}, {NULL, NULL},
    };
    lua_newtable(lua);
    luaL_setfuncs(lua, OPERATORS, 0);
}
