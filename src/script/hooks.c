#include "script/hooks.h"

#include <limits.h>
#include <math.h>
#include <string.h>

#include "base/suggest.h"

enum { MAX_HOOKS = 100000 };
static const double LONGEST_DELAY = 1e9;

Hook *hook_add(AshScriptCall *call, Reference function, AshError *error) {
    AshScripts *scripts = call->scripts;
    if (scripts->hooks.count == MAX_HOOKS || scripts->last_hook_id == INT_MAX) {
        ash_fail(error, "there are already %d handlers and timers", MAX_HOOKS);
        return NULL;
    }
    Hook *hook = NEW(Hook);
    *hook = (Hook){.id = ++scripts->last_hook_id,
                   .script = api_caller(call),
                   .function = function,
                   .entity = scripts->call->entity};
    ARRAY_PUSH(scripts->hooks, hook);
    call->result = value_integer(hook->id);
    return hook;
}

static void hook_cancel(Hook *hook) {
    if (hook->cancelled) return;
    hook->cancelled = true;
    hook->script->scripts->needs_sweep = true;
    if (hook->command) command_hook_withdraw(hook);
}

void hooks_cancel(Script *script, int after_id) {
    for (int i = 0; i < script->scripts->hooks.count; i++) {
        Hook *hook = script->scripts->hooks.items[i];
        if (hook->script == script && hook->id > after_id) hook_cancel(hook);
    }
}

bool hooks_exist(const Script *script) {
    for (int i = 0; i < script->scripts->hooks.count; i++) {
        const Hook *hook = script->scripts->hooks.items[i];
        if (hook->script == script && !hook->cancelled) return true;
    }
    return false;
}

void hooks_sweep(AshScripts *scripts) {
    ARRAY(Hook *) ended = {0};
    int kept = 0;
    for (int i = 0; i < scripts->hooks.count; i++) {
        Hook *hook = scripts->hooks.items[i];
        if (hook->cancelled) {
            ARRAY_PUSH(ended, hook);
        } else {
            scripts->hooks.items[kept++] = hook;
        }
    }
    scripts->hooks.count = kept;
    /* Releasing can run a Python finalizer, so the list is whole again first. */
    for (int i = 0; i < ended.count; i++) {
        script_release(ended.items[i]->script, ended.items[i]->function);
        free(ended.items[i]->command);
        free(ended.items[i]);
    }
    free((void *)ended.items);
}

static bool is_live(Hook *hook) {
    const AshScene *scene = hook->script->scripts->desc.scene;
    if (hook->entity && !ash_entity_exists(scene, hook->entity)) hook_cancel(hook);
    return !hook->cancelled;
}

/* Events */

static const AshScriptEvent *find_event(const AshScripts *scripts, const char *name,
                                        Suggestion *suggestion) {
    for (int i = 0; i < scripts->parts.count; i++) {
        const AshScriptExtension *part = &scripts->parts.items[i];
        for (int j = 0; j < part->event_count; j++) {
            if (strcmp(part->events[j].name, name) == 0) return &part->events[j];
            if (suggestion) suggestion_consider(suggestion, part->events[j].name);
        }
    }
    return NULL;
}

bool ash_scripts_emit(AshScripts *scripts, const char *event, const AshScriptValue *arguments,
                      int count) {
    int hook_count = scripts->hooks.count; /* those added meanwhile wait for the next time */
    const AshScriptEvent *wanted = hook_count ? find_event(scripts, event, NULL) : NULL;
    for (int i = 0; wanted && i < hook_count; i++) {
        Hook *hook = scripts->hooks.items[i];
        if (hook->event != wanted || !is_live(hook)) continue;
        if (script_call(hook->script, hook->entity, hook->function, arguments, count)) return true;
        if (scripts->call && script_is_overdue(scripts->call->script)) break;
    }
    return false;
}

static bool on(AshScriptCall *call, AshError *error) {
    const char *name = call->arguments[0].text;
    Suggestion suggestion = {.word = name};
    const AshScriptEvent *event = find_event(call->scripts, name, &suggestion);
    if (!event)
        return ash_fail(error, "unknown event \"%.60s\"%s", name, suggestion_hint(&suggestion));
    Hook *hook = hook_add(call, call->arguments[1].function, error);
    if (hook) hook->event = event;
    return hook;
}

static bool send(AshScriptCall *call, AshError *error) {
    if (call->scripts->call->depth + 1 == MAX_CALL_DEPTH) {
        return ash_fail(error, "messages set each other off without end");
    }
    call->result = value_bool(ash_scripts_emit(call->scripts, "message", call->arguments, 2));
    return true;
}

/* Timers */

void hooks_run_timers(AshScripts *scripts) {
    for (int i = 0; i < scripts->hooks.count; i++) {
        Hook *hook = scripts->hooks.items[i];
        if (!is_live(hook) || hook->due != scripts->steps) continue;
        hook->due += hook->period;
        if (!hook->period) hook_cancel(hook);
        script_call(hook->script, hook->entity, hook->function, NULL, 0);
    }
}

static bool add_timer(AshScriptCall *call, bool repeats, AshError *error) {
    double seconds = call->arguments[0].number;
    if (seconds < 0 || seconds > LONGEST_DELAY) {
        return ash_fail(error, "\"seconds\" must be from 0 to %.0f", LONGEST_DELAY);
    }
    Hook *hook = hook_add(call, call->arguments[1].function, error);
    if (!hook) return false;
    int64_t steps = (int64_t)fmax(round(seconds * ASH_STEPS_PER_SECOND), 1);
    hook->due = call->scripts->steps + steps;
    hook->period = repeats ? steps : 0;
    return true;
}

static bool after(AshScriptCall *call, AshError *error) {
    return add_timer(call, false, error);
}

static bool every(AshScriptCall *call, AshError *error) {
    return add_timer(call, true, error);
}

static bool cancel(AshScriptCall *call, AshError *error) {
    (void)error;
    for (int i = 0; i < call->scripts->hooks.count; i++) {
        Hook *hook = call->scripts->hooks.items[i];
        if (hook->id == (int)call->arguments[0].number && hook->script == api_caller(call)) {
            hook_cancel(hook);
        }
    }
    return true;
}

static bool game_time(AshScriptCall *call, AshError *error) {
    (void)error;
    call->result = value_number((double)call->scripts->steps / ASH_STEPS_PER_SECOND);
    return true;
}

#define HANDLER ASH_NEEDS("handler", FUNCTION)

static const AshScriptFunction HOOK_FUNCTIONS[] = {
    {"on",
     "Calls `handler` on each event of that name, and returns an id for `cancel`.",
     on,
     {ASH_NEEDS("event", TEXT), HANDLER},
     ASH_GIVES(INTEGER)},
    {"send",
     "Sets off the `message` event in every script, and says whether a handler returned true.",
     send,
     {ASH_NEEDS("name", TEXT), ASH_MAY_TAKE("value", ANY)},
     ASH_GIVES(BOOL)},
    {"after",
     "Calls `handler` once, after some game time.",
     after,
     {ASH_NEEDS("seconds", NUMBER), HANDLER},
     ASH_GIVES(INTEGER)},
    {"every",
     "Calls `handler` again and again.",
     every,
     {ASH_NEEDS("seconds", NUMBER), HANDLER},
     ASH_GIVES(INTEGER)},
    {"add_command",
     "Adds a console command, such as \"tower X Z [HEIGHT]\". The handler gets its words, those "
     "that are numbers as numbers, and may return a table to reply with.",
     command_hook_add,
     {ASH_NEEDS("usage", TEXT), ASH_NEEDS("help", TEXT), HANDLER},
     ASH_GIVES(INTEGER)},
    {"cancel", "Ends one of this script's handlers, timers or commands.", cancel,
     .parameters = {ASH_NEEDS("id", INTEGER)}},
    {"time", "Seconds of game time since the scripts started.", game_time, ASH_GIVES(NUMBER)},
};

static const AshScriptEvent HOOK_EVENTS[] = {
    {"step", "Each step, before the entities' updates.", .parameters = {ASH_NEEDS("dt", NUMBER)}},
    {"message", "A script has called `send`.",
     .parameters = {ASH_NEEDS("name", TEXT), ASH_MAY_TAKE("value", ANY)}},
};

const AshScriptExtension api_hooks = {"Events, timers and commands", FUNCTIONS(HOOK_FUNCTIONS),
                                      EVENTS(HOOK_EVENTS)};
