/* Lua's limits, and that the wrapped library functions still do what Lua's own do. */
#include <lauxlib.h>
#include <lualib.h>
#include <stdio.h>
#include <unistd.h>

#include "script/playground.h"

#define assert_runs(text) assert_string_equal(playground_run(ground, "test.lua", text), "")
#define assert_fails(text, part) assert_contains(playground_run(ground, "test.lua", text), part)

#define SPIN "local function spin() while true do end end "
#define CLOSER "local c <close> = setmetatable({}, {__close = spin}) "

static void endless_work_is_stopped(void **state) {
    static const char *const LOOPS[] = {
        "while true do end",
        "::again:: goto again",
        "local function f() return f() end f()",
        SPIN "while true do pcall(spin) end",
        SPIN "while true do xpcall(spin, spin) end",
        SPIN "while true do xpcall(error, spin) end",
        SPIN "pcall(spin)",
        SPIN "while true do coroutine.resume(coroutine.create(spin)) end",
        SPIN CLOSER "spin()",
        SPIN CLOSER "error('x')",
        SPIN "pcall(function() " CLOSER "spin() end)",
        SPIN "pcall(coroutine.wrap(function() " CLOSER "spin() end))",
        SPIN "local co = coroutine.create(function() " CLOSER "spin() end) "
             "coroutine.resume(co) coroutine.close(co)",
        "local function f(n) for _ = 1, 9 do if n > 0 then coroutine.wrap(f)(n - 1) end end end "
        "f(30)",
        SPIN "print(setmetatable({}, {__tostring = spin}))",
        SPIN "table.sort({1, 2, 3}, spin)",
        "load('while true do end')()",
        "string.find(('a'):rep(60), ('a*'):rep(30) .. 'b')",
        "string.match(('a'):rep(60), ('a?'):rep(60) .. ('a'):rep(60))",
        "for _ in ('a'):rep(1e4):gmatch('.-.-.-.-b') do end",
        "('('):rep(1e6):gsub('%b()', '')",
        "table.move({}, 1, 1e18, 2)",
        "table.insert(setmetatable({}, {__len = function() return 1e18 end}), 1, 0)",
        "table.remove(setmetatable({}, {__len = function() return 1e18 end}), 1)",
        "table.sort(setmetatable({}, {__len = function() return 2e9 end, __index = rawlen, "
        "__newindex = rawequal}))",
        "local s = ('x'):rep(1e6) while true do utf8.len(s) end",
        "local x = 0 while true do x = x + 1 ashlar.set_block(x % 9, 70, 0, 'stone') end",
    };
    Playground *ground = *state;
    playground_restart(ground, (AshScriptsDesc){.time_limit = 0.002});
    for (size_t i = 0; i < sizeof LOOPS / sizeof *LOOPS; i++) {
        assert_fails(LOOPS[i], "test.lua:1: still running after");
    }
    assert_string_equal(playground_block(ground, 1, 70, 0), "air");
}

static void a_looping_handler_spares_its_sender(void **state) {
    Playground *ground = *state;
    playground_restart(ground, (AshScriptsDesc){.time_limit = 0.2});
    assert_runs("ashlar.on('message', function()\nwhile true do end end)");
    playground_write(ground, "sender.lua", "function update() ashlar.send('x') print('sent') end");
    playground_entity(ground, "Sender", "sender.lua");
    playground_step(ground, 2);
    assert_contains(playground_log(ground), "endless loop?|sent|sent");
    assert_int_equal(ground->fault.line, 2);
}

static void memory_is_limited(void **state) {
    Playground *ground = *state;
    playground_restart(ground, (AshScriptsDesc){.memory_limit = 4 << 20, .time_limit = 30});
    assert_fails("\nlocal s = ('x'):rep(1e9)", "test.lua:2: out of memory; a script may use 4 MiB");
    assert_fails("local t = {}\n\nwhile true do t = {t} end", "test.lua:3: out of memory");
    assert_fails("local function f() return 1 + f() end f()", "test.lua:1: ");
    assert_fails("('x'):rep(1e5):gsub('', ('%0'):rep(1e5))", "too long");
    assert_runs("assert((''):rep(1e18) == '')\n"
                "assert(not ('a'):rep(1e6):find(('a'):rep(5e5) .. 'b', 1, true))\n"
                "for _ = 1, 100 do local garbage = ('x'):rep(2e5) end");
}

static void nothing_outside_is_in_reach(void **state) {
    Playground *ground = *state;
    assert_runs(
        "assert(not (io or os or package or debug or dofile or loadfile or string.dump))\n"
        "assert(select(2, load('\\27Lua', 'x', 'b')):find('binary chunk'))\n"
        "assert(load('return x', nil, nil, {x = 4})() == 4 and load('return math')())\n"
        "assert(getmetatable(ashlar.vec(0, 0, 0)) == 'Vector' and not coroutine.running())\n"
        "assert(require('ashlar') == ashlar)");
    /* So that nothing new in a later Lua slips in. */
    assert_runs("local names = {}\n"
                "for name in pairs(_G) do names[#names + 1] = name end\n"
                "table.sort(names)\n"
                "names = table.concat(names, ' ')\n"
                "assert(names == '_G _VERSION ashlar assert collectgarbage coroutine error '\n"
                "    .. 'getmetatable ipairs load math next pairs pcall print rawequal rawget '\n"
                "    .. 'rawlen rawset require select setmetatable string table tonumber '\n"
                "    .. 'tostring type utf8 warn xpcall', names)");
    assert_fails("setmetatable({}, {__gc = print})", "cannot use __gc");
    assert_fails("coroutine.yield()", "yield");

    const char *outside = scratch_file("outside.lua", "return 1");
    char link[64], text[1024];
    snprintf(link, sizeof link, "%s/link.lua", ground->folder);
    assert_int_equal(symlink(outside, scratch_path(link)), 0);
    snprintf(text, sizeof text, "require '%soutside'", scratch_path(""));
    assert_fails(text, "require: there is no");
    assert_fails("require '../outside'", "require: there is no");
    assert_fails("require 'link'", "require: there is no");
    assert_fails("require 'io'", "require: there is no");
    playground_write(ground, "lib/compiled.lua", "\033Lua");
    assert_fails("require 'lib.compiled'", "binary chunk");
    playground_write(ground, "lib/own.lua", "return {}");
    assert_runs("assert(require 'lib.own' == require 'lib.own')");
}

/* Sets `digest` from what many seeded calls give. */
static const char EXERCISE[] =
    "math.randomseed(7)\n"
    "local hash, pick = 0, function(list) return list[math.random(#list)] end\n"
    "local function note(ok, ...)\n"
    "    local text = ok and table.concat({select('#', ...)}) or 'error'\n"
    "    for i = 1, ok and select('#', ...) or 0 do text = text .. tostring((select(i, ...))) end\n"
    "    for i = 1, #text do hash = hash * 31 + text:byte(i) end\n"
    "end\n"
    "local function made(parts, most)\n"
    "    local text = ''\n"
    "    for _ = 1, math.random(0, most) do text = text .. pick(parts) end\n"
    "    return text\n"
    "end\n"
    "local PARTS = {'a', 'b', '.', '%a', '%D', '[ab]', '[^a-c]', '[', ']', '*', '+', '-', '?', "
    "'(',\n"
    "               ')', '%1', '%b()', '%b', '%f[a]', '%f', '^', '$', '%', '\\0'}\n"
    "for _ = 1, 4000 do\n"
    "    local text, pattern = made({'a', 'b', '1', '(', ')', '\\0'}, 9), made(PARTS, 5)\n"
    "    local from, to, at = math.random(-3, 6), math.random(-3, 6), math.random(-3, 6)\n"
    "    note(pcall(string.find, text, pattern, from, math.random(4) == 1))\n"
    "    note(pcall(string.match, text, pattern, from))\n"
    "    note(pcall(string.gsub, text, pattern, '<%0>', to))\n"
    "    note(pcall(string.gmatch(text, pattern, from)))\n"
    "    local list = {text:byte(1, 5)}\n"
    "    note(pcall(table.sort, list))\n"
    "    note(pcall(table.insert, list, from, 7))\n"
    "    note(pcall(table.remove, list, to))\n"
    "    note(pcall(table.remove, list))\n"
    "    note(true, table.unpack(table.move(list, from, to, at), -3, 15))\n"
    "end\n"
    "local step = coroutine.wrap(function(a) note(true, coroutine.yield(a, 2)) error('x') end)\n"
    "note(pcall(step, 1)); note(pcall(step, 3, 4)); note(pcall(step))\n"
    "note(true, xpcall(error, function(e) return e .. '!' end, 'e', 0))\n"
    "digest = tostring(hash); if ashlar then print(digest) end";

static void wrappers_agree_with_plain_lua(void **state) {
    Playground *ground = *state;
    lua_State *plain = luaL_newstate();
    luaL_openlibs(plain);
    if (luaL_dostring(plain, EXERCISE)) fail_msg("%s", lua_tostring(plain, -1));
    lua_getglobal(plain, "digest");
    assert_runs(EXERCISE);
    assert_string_equal(playground_log(ground), lua_tostring(plain, -1));
    lua_close(plain);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        PLAYGROUND_TEST(endless_work_is_stopped),
        PLAYGROUND_TEST(a_looping_handler_spares_its_sender),
        PLAYGROUND_TEST(memory_is_limited),
        PLAYGROUND_TEST(nothing_outside_is_in_reach),
        PLAYGROUND_TEST(wrappers_agree_with_plain_lua),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
