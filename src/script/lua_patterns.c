/* String functions that could otherwise stay in C without end.
 *
 * A pattern can backtrack for years, and Lua's matcher cannot be interrupted. So each search is
 * rehearsed here first, by the same steps but with an eye on the time; what the rehearsal gets
 * through, Lua does about as fast. At a malformed pattern it stops, and Lua reports that. */
#include <ctype.h>
#include <string.h>

#include "script/lua_host.h"

/* Lua's own limits are 32 and 200. */
enum { MAX_CAPTURES = 32, MAX_NESTING = 210, WORK_PER_CHECK = 1 << 14 };
enum { STILL_OPEN = -1, POSITION_ONLY = -2 };

typedef const unsigned char *Place;

typedef struct Capture {
    Place start;
    ptrdiff_t length;
} Capture;

/* Lua ends both strings with a zero byte, so one byte past either may be read. */
typedef struct Rehearsal {
    lua_State *lua;
    Place text, text_end, pattern_end;
    Capture captures[MAX_CAPTURES];
    int capture_count, nesting;
    ptrdiff_t work;
    bool malformed;
} Rehearsal;

static void spend(Rehearsal *run, ptrdiff_t work) {
    run->work += work;
    if (run->work < WORK_PER_CHECK) return;
    run->work = 0;
    host_check_time(run->lua);
}

static Place give_up(Rehearsal *run) {
    run->malformed = true;
    return NULL;
}

/* Single characters */

static bool class_has(int letter, int character) {
    bool has = false;
    switch (tolower(letter)) {
    case 'a':
        has = isalpha(character);
        break;
    case 'c':
        has = iscntrl(character);
        break;
    case 'd':
        has = isdigit(character);
        break;
    case 'g':
        has = isgraph(character);
        break;
    case 'l':
        has = islower(character);
        break;
    case 'p':
        has = ispunct(character);
        break;
    case 's':
        has = isspace(character);
        break;
    case 'u':
        has = isupper(character);
        break;
    case 'w':
        has = isalnum(character);
        break;
    case 'x':
        has = isxdigit(character);
        break;
    case 'z':
        has = character == 0;
        break;
    default:
        return letter == character;
    }
    return has != (isupper(letter) != 0);
}

/* `open` and `close` are the set's brackets. */
static bool set_has(Place open, Place close, int character) {
    bool negated = open[1] == '^';
    for (Place at = open + 1 + negated; at < close; at++) {
        bool has = *at == character;
        if (*at == '%') {
            has = class_has(*++at, character);
        } else if (at[1] == '-' && at + 2 < close) {
            has = at[0] <= character && character <= at[2];
            at += 2;
        }
        if (has) return !negated;
    }
    return negated;
}

/* The end of a character, a class or a set. */
static Place item_end(Rehearsal *run, Place item) {
    if (*item == '%') return item + 1 < run->pattern_end ? item + 2 : give_up(run);
    if (*item != '[') return item + 1;
    Place at = item + 1 + (item[1] == '^');
    do {
        if (at == run->pattern_end) return give_up(run);
        if (*at++ == '%' && at < run->pattern_end) at++;
    } while (*at != ']');
    spend(run, at - item);
    return at + 1;
}

static bool item_matches(Rehearsal *run, Place at, Place item, Place end) {
    spend(run, end - item);
    if (at >= run->text_end) return false;
    if (*item == '%') return class_has(item[1], *at);
    if (*item == '[') return set_has(item, end - 1, *at);
    return *item == '.' || *item == *at;
}

/* Sequences. Each returns the end of the text that matched, or NULL. */

static Place match(Rehearsal *run, Place at, Place pattern);

static Place match_longest(Rehearsal *run, Place at, Place item, Place end) {
    ptrdiff_t count = 0;
    while (item_matches(run, at + count, item, end)) count++;
    Place matched = NULL;
    for (; count >= 0 && !matched && !run->malformed; count--)
        matched = match(run, at + count, end + 1);
    return matched;
}

static Place match_shortest(Rehearsal *run, Place at, Place item, Place end) {
    Place matched = match(run, at, end + 1);
    while (!matched && !run->malformed && item_matches(run, at, item, end)) {
        matched = match(run, ++at, end + 1);
    }
    return matched;
}

static Place open_capture(Rehearsal *run, Place at, Place pattern) {
    if (run->capture_count == MAX_CAPTURES) return give_up(run);
    bool is_position = *pattern == ')';
    run->captures[run->capture_count++] = (Capture){at, is_position ? POSITION_ONLY : STILL_OPEN};
    Place matched = match(run, at, pattern + is_position);
    if (!matched) run->capture_count--;
    return matched;
}

static Place close_capture(Rehearsal *run, Place at, Place pattern) {
    int index = run->capture_count - 1;
    while (index >= 0 && run->captures[index].length != STILL_OPEN) index--;
    if (index < 0) return give_up(run);
    run->captures[index].length = at - run->captures[index].start;
    Place matched = match(run, at, pattern);
    if (!matched) run->captures[index].length = STILL_OPEN;
    return matched;
}

static Place match_balanced(Rehearsal *run, Place at, Place pair) {
    if (pair + 1 >= run->pattern_end) return give_up(run);
    if (at >= run->text_end || *at != pair[0]) return NULL;
    for (ptrdiff_t open = 1; ++at < run->text_end; spend(run, 1)) {
        open += *at == pair[1] ? -1 : *at == pair[0];
        if (open == 0) return at + 1;
    }
    return NULL;
}

static Place match_again(Rehearsal *run, Place at, int index) {
    if (index < 0 || index >= run->capture_count) return give_up(run);
    Capture capture = run->captures[index];
    if (capture.length == STILL_OPEN) return give_up(run);
    if (capture.length < 0 || capture.length > run->text_end - at) return NULL;
    spend(run, capture.length);
    return memcmp(capture.start, at, (size_t)capture.length) == 0 ? at + capture.length : NULL;
}

/* %b, %f or a back-reference, which it moves `*pattern` past. */
static Place match_special(Rehearsal *run, Place at, Place *pattern) {
    int letter = (*pattern)[1];
    Place rest = *pattern += 2;
    if (isdigit(letter)) return match_again(run, at, letter - '1');
    if (letter == 'b') {
        at = match_balanced(run, at, rest);
        if (at) *pattern += 2;
        return at;
    }
    if (*rest != '[' || !(*pattern = item_end(run, rest))) return give_up(run);
    int before = at == run->text ? 0 : at[-1];
    return !set_has(rest, *pattern - 1, before) && set_has(rest, *pattern - 1, *at) ? at : NULL;
}

static Place match_items(Rehearsal *run, Place at, Place item) {
    while (at && item < run->pattern_end && !run->malformed) {
        spend(run, 1);
        if (*item == '(') return open_capture(run, at, item + 1);
        if (*item == ')') return close_capture(run, at, item + 1);
        if (*item == '$' && item + 1 == run->pattern_end) return at == run->text_end ? at : NULL;
        if (*item == '%' && (item[1] == 'b' || item[1] == 'f' || isdigit(item[1]))) {
            at = match_special(run, at, &item);
            continue;
        }
        Place end = item_end(run, item);
        if (!end) return NULL;
        bool is_optional = *end == '*' || *end == '-' || *end == '?';
        if (item_matches(run, at, item, end)) {
            if (*end == '*' || *end == '+')
                return match_longest(run, at + (*end == '+'), item, end);
            if (*end == '-') return match_shortest(run, at, item, end);
            Place with_it = is_optional ? match(run, at + 1, end + 1) : NULL;
            if (with_it) return with_it;
            at += !is_optional;
        } else if (!is_optional) {
            return NULL;
        }
        item = end + is_optional;
    }
    return run->malformed ? NULL : at;
}

static Place match(Rehearsal *run, Place at, Place pattern) {
    spend(run, 1);
    if (run->nesting == MAX_NESTING) return give_up(run);
    run->nesting++;
    Place matched = match_items(run, at, pattern);
    run->nesting--;
    return matched;
}

/* The wrappers. The text and the pattern are their first two arguments. */

/* From 0, and past the end if the argument is. */
static size_t start_offset(lua_State *lua, int argument, size_t length) {
    lua_Integer start = argument ? luaL_optinteger(lua, argument, 1) : 1;
    if (start > 0) return (size_t)start - 1;
    return start == 0 || start < -(lua_Integer)length ? 0 : length - (size_t)-start;
}

/* Returns the number of matches, up to `wanted`. */
static lua_Integer rehearse(lua_State *lua, int start_argument, bool may_anchor,
                            lua_Integer wanted) {
    size_t length = 0, pattern_length = 0;
    Place text = (Place)luaL_checklstring(lua, 1, &length);
    Place pattern = (Place)luaL_checklstring(lua, 2, &pattern_length);
    Rehearsal run = {.lua = lua,
                     .text = text,
                     .text_end = text + length,
                     .pattern_end = pattern + pattern_length};
    bool anchored = may_anchor && *pattern == '^';
    lua_Integer found = 0;
    Place last_end = NULL;
    host_check_time(lua);
    for (size_t at = start_offset(lua, start_argument, length); at <= length && found < wanted;) {
        run.capture_count = 0;
        Place end = match(&run, text + at, pattern + anchored);
        bool is_new = end && end != last_end;
        found += is_new;
        at = is_new ? (size_t)(end - text) : at + 1;
        if (is_new) last_end = end;
        if (anchored || run.malformed) break;
    }
    return found;
}

static int match_first(lua_State *lua) {
    rehearse(lua, 3, true, 1);
    return host_call_original(lua);
}

static int match_each(lua_State *lua) {
    rehearse(lua, 3, false, LUA_MAXINTEGER);
    return host_call_original(lua);
}

static int substitute(lua_State *lua) {
    static const double MAX_EXPANSION = 1e9;
    lua_Integer found = rehearse(lua, 0, true, luaL_optinteger(lua, 4, LUA_MAXINTEGER));
    if (lua_type(lua, 3) == LUA_TSTRING &&
        (double)found * (double)lua_rawlen(lua, 3) > MAX_EXPANSION) {
        return luaL_error(lua, "the replacements are too long");
    }
    return host_call_original(lua);
}

/* Lua's search for plain text can take the product of the two lengths; memmem takes their sum. */
static int find_first(lua_State *lua) {
    static const char SPECIALS[] = "^$*+?.([%-";
    size_t length = 0, wanted_length = 0;
    const char *text = luaL_checklstring(lua, 1, &length);
    const char *wanted = luaL_checklstring(lua, 2, &wanted_length);
    for (size_t i = 0; i < sizeof SPECIALS - 1 && !lua_toboolean(lua, 4); i++) {
        if (memchr(wanted, SPECIALS[i], wanted_length)) return match_first(lua);
    }
    host_check_time(lua);
    size_t start = start_offset(lua, 3, length);
    const char *found =
        start > length ? NULL : memmem(text + start, length - start, wanted, wanted_length);
    if (!found) {
        lua_pushnil(lua);
        return 1;
    }
    lua_pushinteger(lua, found - text + 1);
    lua_pushinteger(lua, found - text + (lua_Integer)wanted_length);
    return 2;
}

/* Any other long repetition meets the limit on memory before it starts. */
static int repeat_text(lua_State *lua) {
    size_t length = 0, separator_length = 0;
    luaL_checklstring(lua, 1, &length);
    luaL_checkinteger(lua, 2);
    luaL_optlstring(lua, 3, "", &separator_length);
    if (length + separator_length > 0) return host_call_original(lua);
    lua_pushliteral(lua, "");
    return 1;
}

const luaL_Reg HOST_STRING_WRAPPERS[] = {
    {"find", find_first}, {"match", match_first}, {"gmatch", match_each},
    {"gsub", substitute}, {"rep", repeat_text},   {NULL, NULL},
};
