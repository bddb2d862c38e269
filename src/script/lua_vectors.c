/* Vectors in Lua. They never change, so `entity.position.x = 1` is an error and not a silent loss.
 */
#include <math.h>
#include <string.h>

#include "script/lua_host.h"

static AshVec3 check_vector(lua_State *lua, int index) {
    const Value *value = lua_touserdata(lua, index);
    if (value && value->type == ASH_SCRIPT_VECTOR) return value->vector;
    luaL_typeerror(lua, index, "Vector");
    return (AshVec3){0};
}

static int give(lua_State *lua, double x, double y, double z) {
    Value value = value_vector((AshVec3){x, y, z});
    host_push(lua, &value);
    return 1;
}

static int give_scaled(lua_State *lua, AshVec3 a, double factor) {
    return give(lua, a.x * factor, a.y * factor, a.z * factor);
}

static double length_of(AshVec3 a) {
    return sqrt(a.x * a.x + a.y * a.y + a.z * a.z);
}

static int add(lua_State *lua) {
    AshVec3 a = check_vector(lua, 1), b = check_vector(lua, 2);
    return give(lua, a.x + b.x, a.y + b.y, a.z + b.z);
}

static int subtract(lua_State *lua) {
    AshVec3 a = check_vector(lua, 1), b = check_vector(lua, 2);
    return give(lua, a.x - b.x, a.y - b.y, a.z - b.z);
}

static int multiply(lua_State *lua) {
    int vector = lua_isuserdata(lua, 1) ? 1 : 2;
    return give_scaled(lua, check_vector(lua, vector), luaL_checknumber(lua, 3 - vector));
}

static int divide(lua_State *lua) {
    AshVec3 a = check_vector(lua, 1);
    double divisor = luaL_checknumber(lua, 2);
    return give(lua, a.x / divisor, a.y / divisor, a.z / divisor);
}

static int negate(lua_State *lua) {
    return give_scaled(lua, check_vector(lua, 1), -1);
}

static int equal(lua_State *lua) {
    const Value *a = lua_touserdata(lua, 1), *b = lua_touserdata(lua, 2);
    lua_pushboolean(lua, a->type == b->type && a->vector.x == b->vector.x &&
                             a->vector.y == b->vector.y && a->vector.z == b->vector.z);
    return 1;
}

static int length(lua_State *lua) {
    lua_pushnumber(lua, length_of(check_vector(lua, 1)));
    return 1;
}

static int unit(lua_State *lua) {
    AshVec3 a = check_vector(lua, 1);
    return give_scaled(lua, a, length_of(a) > 0 ? 1 / length_of(a) : 0);
}

static int dot(lua_State *lua) {
    AshVec3 a = check_vector(lua, 1), b = check_vector(lua, 2);
    lua_pushnumber(lua, a.x * b.x + a.y * b.y + a.z * b.z);
    return 1;
}

static int cross(lua_State *lua) {
    AshVec3 a = check_vector(lua, 1), b = check_vector(lua, 2);
    return give(lua, a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
}

static int get_part(lua_State *lua) {
    static const luaL_Reg METHODS[] = {
        {"length", length}, {"unit", unit}, {"dot", dot}, {"cross", cross}};
    AshVec3 a = check_vector(lua, 1);
    const char *name = luaL_checkstring(lua, 2);
    if (name[0] >= 'x' && name[0] <= 'z' && !name[1]) {
        lua_pushnumber(lua, (double[]){a.x, a.y, a.z}[name[0] - 'x']);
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
