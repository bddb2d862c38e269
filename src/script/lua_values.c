/* Values to and from Lua. A vector, an entity or a component is a userdata that holds its Value,
 * and the sandbox has no userdata of any other kind. Reading runs no Lua code. */
#include <string.h>

#include "script/lua_host.h"

enum { WORKING_SLOTS = 4 };

static void push_userdata(lua_State *lua, const Value *value) {
    *(Value *)lua_newuserdatauv(lua, sizeof *value, 0) = value_keyed(NULL, *value);
    lua_rawgeti(lua, LUA_REGISTRYINDEX, host_of(lua)->metatables[value->type]);
    lua_setmetatable(lua, -2);
}

static void push_entity(lua_State *lua, const Value *value) {
    lua_rawgeti(lua, LUA_REGISTRYINDEX, host_of(lua)->entities);
    if (lua_rawgeti(lua, -1, (lua_Integer)value->entity) == LUA_TNIL && value->entity) {
        lua_pop(lua, 1);
        push_userdata(lua, value);
        lua_pushvalue(lua, -1);
        lua_rawseti(lua, -3, (lua_Integer)value->entity);
    }
    lua_remove(lua, -2);
}

static void push_items(lua_State *lua, const Value *value) {
    bool is_list = value->type == ASH_SCRIPT_LIST;
    luaL_checkstack(lua, WORKING_SLOTS, NULL);
    lua_createtable(lua, is_list ? value->count : 0, is_list ? 0 : value->count);
    for (int i = 0; i < value->count; i++) {
        host_push(lua, &value->items[i]);
        if (is_list) {
            lua_rawseti(lua, -2, i + 1);
        } else {
            lua_setfield(lua, -2, value->items[i].key);
        }
    }
}

void host_push(lua_State *lua, const Value *value) {
    lua_Integer whole = 0;
    switch (value->type) {
    case ASH_SCRIPT_BOOL:
        lua_pushboolean(lua, value->flag);
        break;
    case ASH_SCRIPT_INTEGER:
        if (lua_numbertointeger(value->number, &whole)) {
            lua_pushinteger(lua, whole);
            break;
        }
        /* fall through */
    case ASH_SCRIPT_NUMBER:
        lua_pushnumber(lua, value->number);
        break;
    case ASH_SCRIPT_TEXT:
        lua_pushstring(lua, value->text);
        break;
    case ASH_SCRIPT_VECTOR:
    case ASH_SCRIPT_COMPONENT:
        push_userdata(lua, value);
        break;
    case ASH_SCRIPT_ENTITY:
        push_entity(lua, value);
        break;
    case ASH_SCRIPT_FUNCTION:
        lua_rawgeti(lua, LUA_REGISTRYINDEX, value->function);
        break;
    case ASH_SCRIPT_LIST:
    case ASH_SCRIPT_TABLE:
        push_items(lua, value);
        break;
    default:
        lua_pushnil(lua);
    }
}

static bool read_text(lua_State *lua, int index, Intake *intake, const char **text) {
    size_t length = 0;
    const char *chars = lua_tolstring(lua, index, &length);
    *text = intake_text(intake, chars, length);
    return *text;
}

static int by_key(const void *a, const void *b) {
    return strcmp(((const Value *)a)->key, ((const Value *)b)->key);
}

/* Reads the pair on top of the stack into its place. */
static bool read_pair(lua_State *lua, Intake *intake, Value *items, int *named, size_t count) {
    bool is_named = lua_type(lua, -2) == LUA_TSTRING;
    lua_Integer place = lua_isinteger(lua, -2) ? lua_tointeger(lua, -2) : 0;
    if (*named >= 0 ? !is_named : place < 1 || place > (lua_Integer)count) {
        return ash_fail(intake->error, "a table must be a list, or have only text for keys");
    }
    Value *item = is_named ? &items[(*named)++] : &items[place - 1];
    return host_read(lua, -1, false, intake, item) &&
           (!is_named || read_text(lua, -2, intake, &item->key));
}

/* Keys are sorted, since Lua's own order differs from run to run. */
static bool read_table(lua_State *lua, int index, Intake *intake, Value *value) {
    luaL_checkstack(lua, WORKING_SLOTS, NULL);
    size_t count = 0;
    for (lua_pushnil(lua); lua_next(lua, index); lua_pop(lua, 1)) count++;
    Value *items = intake_open(intake, count);
    if (!items) return false;
    bool is_list = count == 0 || lua_rawlen(lua, index) > 0;
    int named = is_list ? -1 : 0;
    for (lua_pushnil(lua); lua_next(lua, index); lua_pop(lua, 1)) {
        if (!read_pair(lua, intake, items, &named, count)) return false;
    }
    intake_close(intake);
    if (!is_list) qsort(items, count, sizeof *items, by_key);
    *value = value_list(items, (int)count);
    if (!is_list) value->type = ASH_SCRIPT_TABLE;
    return true;
}

bool host_read(lua_State *lua, int index, bool keeps_function, Intake *intake, Value *value) {
    switch (lua_type(lua, index)) {
    case LUA_TNONE:
    case LUA_TNIL:
        *value = (Value){0};
        return true;
    case LUA_TBOOLEAN:
        *value = value_bool(lua_toboolean(lua, index));
        return true;
    case LUA_TNUMBER:
        value->type = lua_isinteger(lua, index) ? ASH_SCRIPT_INTEGER : ASH_SCRIPT_NUMBER;
        value->number = lua_tonumber(lua, index);
        return true;
    case LUA_TSTRING:
        *value = value_text(NULL);
        return read_text(lua, index, intake, &value->text);
    case LUA_TUSERDATA:
        *value = *(const Value *)lua_touserdata(lua, index);
        return true;
    case LUA_TTABLE:
        return read_table(lua, lua_absindex(lua, index), intake, value);
    case LUA_TFUNCTION:
        if (!keeps_function) break;
        lua_pushvalue(lua, index);
        *value = (Value){.type = ASH_SCRIPT_FUNCTION, .function = luaL_ref(lua, LUA_REGISTRYINDEX)};
        return true;
    default:
        break;
    }
    return ash_fail(intake->error, "a %s cannot be given here", luaL_typename(lua, index));
}
