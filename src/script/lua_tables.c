/* The table functions whose own loops are as long as a script says, made to watch the time. */
#include "script/lua_host.h"

enum { ITEMS_PER_CHECK = 1024 };

/* Copies `count` items of the table at index 1 into the one at `target`. The ranges may overlap. */
static void copy_items(lua_State *lua, lua_Integer from, lua_Integer count, int target,
                       lua_Integer to) {
    bool backwards = to > from && lua_rawequal(lua, 1, target);
    for (lua_Integer done = 0; done < count; done++) {
        if (done % ITEMS_PER_CHECK == ITEMS_PER_CHECK - 1) host_check_time(lua);
        lua_Integer offset = backwards ? count - 1 - done : done;
        lua_geti(lua, 1, from + offset);
        lua_seti(lua, target, to + offset);
    }
}

static lua_Integer length_of_list(lua_State *lua) {
    luaL_checktype(lua, 1, LUA_TTABLE);
    lua_Integer length = luaL_len(lua, 1);
    luaL_argcheck(lua, length >= 0 && length < LUA_MAXINTEGER, 1, "its length is out of range");
    return length;
}

static int insert_item(lua_State *lua) {
    lua_Integer length = length_of_list(lua);
    int count = lua_gettop(lua);
    if (count != 2 && count != 3) return luaL_error(lua, "wrong number of arguments to 'insert'");
    lua_Integer place = count == 3 ? luaL_checkinteger(lua, 2) : length + 1;
    luaL_argcheck(lua, place >= 1 && place <= length + 1, 2, "position out of bounds");
    if (place <= length) copy_items(lua, place, length - place + 1, 1, place + 1);
    lua_seti(lua, 1, place);
    return 0;
}

static int remove_item(lua_State *lua) {
    lua_Integer length = length_of_list(lua);
    lua_Integer place = luaL_optinteger(lua, 2, length);
    luaL_argcheck(lua, place == length || (place >= 1 && place <= length + 1), 2,
                  "position out of bounds");
    lua_geti(lua, 1, place);
    if (place < length) copy_items(lua, place + 1, length - place, 1, place);
    lua_pushnil(lua);
    lua_seti(lua, 1, place < length ? length : place);
    return 1;
}

static int move_items(lua_State *lua) {
    enum { SOURCE = 1, FIRST, LAST, TO, TARGET };
    lua_Integer first = luaL_checkinteger(lua, FIRST), last = luaL_checkinteger(lua, LAST);
    lua_Integer to = luaL_checkinteger(lua, TO), span = 0, end = 0;
    int target = lua_isnoneornil(lua, TARGET) ? SOURCE : TARGET;
    luaL_checktype(lua, SOURCE, LUA_TTABLE);
    luaL_checktype(lua, target, LUA_TTABLE);
    if (last >= first) {
        bool overflows = __builtin_sub_overflow(last, first, &span) || span == LUA_MAXINTEGER ||
                         __builtin_add_overflow(to, span, &end);
        if (overflows) return luaL_argerror(lua, LAST, "too many elements to move");
        copy_items(lua, first, span + 1, target, to);
    }
    lua_pushvalue(lua, target);
    return 1;
}

/* Its upvalue is the script's own comparison, or nil. */
static int compare_in_time(lua_State *lua) {
    host_check_time(lua);
    if (lua_isnil(lua, lua_upvalueindex(1))) {
        lua_pushboolean(lua, lua_compare(lua, 1, 2, LUA_OPLT));
    } else {
        lua_pushvalue(lua, lua_upvalueindex(1));
        lua_insert(lua, 1);
        lua_call(lua, 2, 1);
    }
    return 1;
}

static int sort_items(lua_State *lua) {
    lua_settop(lua, 2);
    if (!lua_isnil(lua, 2)) luaL_checktype(lua, 2, LUA_TFUNCTION);
    lua_pushcclosure(lua, compare_in_time, 1);
    return host_call_original(lua);
}

const luaL_Reg HOST_TABLE_WRAPPERS[] = {
    {"insert", insert_item},
    {"remove", remove_item},
    {"move", move_items},
    {"sort", sort_items},
    {NULL, NULL},
};
