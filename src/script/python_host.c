/* Python as a Language: a namespace for each script in the one interpreter. python_host.py holds
 * what is easier said in Python, and calls the native functions here. */
#include "script/python_library.h"

/* The script that this thread is running. A thread that a script starts has none. */
static _Thread_local Script *current;

/* Native functions. The arguments of each are a tuple. */

typedef bool Native(Script *script, Value *arguments, int count, Value *result, AshError *error);

static const AshScriptFunction *find_in(const AshScriptExtension *part, const char *name) {
    for (int i = 0; i < part->function_count; i++) {
        if (strcmp(part->functions[i].name, name) == 0) return &part->functions[i];
    }
    return NULL;
}

/* A later part's function hides an earlier one's, as in Lua. */
static const AshScriptFunction *find_function(const AshScripts *scripts, const char *name,
                                              void **context) {
    for (int i = scripts->parts.count - 1; i >= 0; i--) {
        const AshScriptFunction *function = find_in(&scripts->parts.items[i], name);
        *context = scripts->parts.items[i].context;
        if (function) return function;
    }
    return NULL;
}

static PyObject *run_native(Native *native, PyObject *tuple) {
    if (!current) return python_raise("Error", "ashlar works only on the game's own thread");
    Script *script = current;
    AshError error;
    Intake intake = {.scratch = &script->scripts->scratch, .error = &error};
    int mark = intake.scratch->blocks.count, count = (int)python.PySequence_Size(tuple);
    Value arguments[1 + ASH_MAX_PARAMETERS] = {0}, result = {0};
    bool done = true;
    for (int i = 0; i < count && i < COUNT_OF(arguments) && done; i++) {
        PyObject *item = python.PySequence_GetItem(tuple, i);
        done = python_read(item, script, &intake, &arguments[i]);
        python.Py_DecRef(item);
    }
    done = done && value_fit(&arguments[0], ASH_SCRIPT_TEXT, "name", &error) &&
           native(script, arguments, count, &result, &error);
    PyObject *made = done ? python_make(&result, script) : python_raise("Error", error.message);
    scratch_trim(intake.scratch, mark);
    return made;
}

static bool call_found(Script *script, const AshScriptFunction *function, void *context,
                       Value *arguments, int count, Value *result, AshError *error) {
    if (!function) return ash_fail(error, "this game has no \"%s\"", arguments[0].text);
    return api_call(script, function, context, arguments + 1, count - 1, result, error);
}

/* (name, arguments...) */
static bool call_function(Script *script, Value *arguments, int count, Value *result,
                          AshError *error) {
    void *context = NULL;
    const AshScriptFunction *function = find_function(script->scripts, arguments[0].text, &context);
    return call_found(script, function, context, arguments, count, result, error);
}

/* (name, entity, arguments...) */
static bool call_method(Script *script, Value *arguments, int count, Value *result,
                        AshError *error) {
    const AshScriptFunction *method = find_in(&api_entity_methods, arguments[0].text);
    return call_found(script, method, NULL, arguments, count, result, error);
}

/* (name, owner) reads, and (name, owner, value) writes. */
static bool use_member(Script *script, Value *arguments, int count, Value *result,
                       AshError *error) {
    const char *name = arguments[0].text;
    if (count == 2) return member_get(script->scripts, &arguments[1], name, result, error);
    return member_set(script->scripts, &arguments[1], name, arguments[2], error);
}

/* ("functions") or ("methods") */
static bool list_names(Script *script, Value *arguments, int count, Value *result,
                       AshError *error) {
    (void)count, (void)error;
    AshScripts *scripts = script->scripts;
    bool methods = strcmp(arguments[0].text, "methods") == 0;
    const AshScriptExtension *parts = methods ? &api_entity_methods : scripts->parts.items;
    ARRAY(Value) names = {0};
    for (int i = 0; i < (methods ? 1 : scripts->parts.count); i++) {
        for (int j = 0; j < parts[i].function_count; j++) {
            ARRAY_PUSH(names, value_text(parts[i].functions[j].name));
        }
    }
    *result = value_list(scratch_adopt(&scripts->scratch, names.items), names.count);
    return true;
}

/* (module) gives its path and its text, or None. */
static bool read_module(Script *script, Value *arguments, int count, Value *result,
                        AshError *error) {
    (void)count;
    Scratch *scratch = &script->scripts->scratch;
    const char *path = NULL;
    char *source = script_read_module(script, arguments[0].text, &path, error);
    if (!source) return !path;
    Value *pair = scratch_values(scratch, 2);
    pair[0] = value_text(path);
    pair[1] = value_text(scratch_adopt(scratch, source));
    *result = value_list(pair, 2);
    return true;
}

/* (line) */
static bool print_line(Script *script, Value *arguments, int count, Value *result,
                       AshError *error) {
    (void)count, (void)result, (void)error;
    scripts_print(script->scripts, arguments[0].text);
    return true;
}

#define NATIVES(X)                                                                                 \
    X(call_function) X(call_method) X(use_member) X(list_names) X(read_module) X(print_line)

#define ADAPTER(name)                                                                              \
    static PyObject *adapt_##name(PyObject *module, PyObject *arguments) {                         \
        (void)module;                                                                              \
        return run_native(name, arguments);                                                        \
    }
NATIVES(ADAPTER)

#define DEFINITION(name) {#name, adapt_##name, METH_VARARGS, NULL},
static PyMethodDef natives[] = {NATIVES(DEFINITION){0}};

/* Entering and leaving the interpreter */

/* Once time is up this raises on every line, those of exception handlers too. */
static int watch_time(PyObject *unused, PyFrameObject *frame, int event, PyObject *detail) {
    (void)unused, (void)frame, (void)detail;
    if (event != PyTrace_LINE || !current || !script_is_overdue(current)) return 0;
    python_raise("Stopped", "stopped");
    return -1;
}

typedef struct Visit {
    PyGILState_STATE lock;
    Script *outer;
} Visit;

static Visit enter(Script *script) {
    Visit visit = {python.PyGILState_Ensure(), current};
    current = script;
    python.PyEval_SetTrace(watch_time, NULL);
    return visit;
}

static bool take_value(Script *script, PyObject *object, Script *keeper, Value *value) {
    AshError error;
    /* It outlasts the object, so its text is copied as if it lay within a table. */
    Intake intake = {.scratch = &script->scripts->scratch, .error = &error, .depth = 1};
    if (python_read(object, keeper, &intake, value)) return true;
    python_raise("Error", error.message);
    return false;
}

static void release_reference(Script *script, Reference reference) {
    PyObject *object = python_kept(script, reference);
    map_remove(&((PythonHost *)script->host)->kept, (uint64_t)reference);
    python.Py_DecRef(object);
}

static Value referring_to(Reference reference) {
    return (Value){.type = ASH_SCRIPT_FUNCTION, .function = reference};
}

/* An exception's own text is a script's code too, so describing it gets a budget of its own. */
static void blame_exception(Script *script) {
    PyObject *type = NULL, *exception = NULL, *trace = NULL;
    python.PyErr_Fetch(&type, &exception, &trace);
    python.PyErr_NormalizeException(&type, &exception, &trace);
    python.Py_DecRef(type);
    Value *sources = scratch_values(&script->scripts->scratch, script->sources.count);
    for (int i = 0; i < script->sources.count; i++)
        sources[i] = value_text(script->sources.items[i]);
    Value arguments[] = {value_list(sources, script->sources.count),
                         referring_to(python_keep(script, exception)),
                         trace ? referring_to(python_keep(script, trace)) : (Value){0}};

    Budget *budget = &script->scripts->call->budget, before = *budget;
    *budget = (Budget){.seconds = before.seconds};
    PyObject *described = python_call_host("describe", arguments, COUNT_OF(arguments), script);
    *budget = before;
    Value place;
    if (described && take_value(script, described, NULL, &place)) {
        const Value *file = &place.items[0];
        script_blame(script, file->type ? file->text : NULL, (int)place.items[1].number,
                     place.items[2].text);
    } else {
        python.PyErr_Clear();
        script_blame(script, NULL, 0, "an exception could not be described");
    }
    python.Py_DecRef(described);
    release_reference(script, arguments[1].function);
    if (trace) release_reference(script, arguments[2].function);
}

static bool leave(Visit visit, bool succeeded) {
    if (!succeeded) blame_exception(current);
    current = visit.outer;
    if (!current) python.PyEval_SetTrace(NULL, NULL);
    python.PyGILState_Release(visit.lock);
    return succeeded;
}

/* The Language */

static bool keep_result(Script *script, const char *function, const Value *arguments, int count,
                        Reference *kept) {
    Visit visit = enter(script);
    PyObject *result = python_call_host(function, arguments, count, script);
    if (result) *kept = python_keep(script, result);
    return leave(visit, result);
}

static bool open_script(Script *script, const char *source, bool only_fields) {
    AshError error;
    if (!python_start(natives, &error)) return script_blame(script, NULL, 0, error.message);
    PythonHost *host = script->host = NEW(PythonHost);
    Value arguments[] = {value_text(script->path), value_text(source)};
    return keep_result(script, only_fields ? "read_fields" : "run", arguments, 2, &host->globals);
}

static void close_script(Script *script) {
    PythonHost *host = script->host;
    Visit visit = enter(script);
    Map kept = host->kept;
    host->kept = (Map){0};
    int cursor = 0;
    for (PyObject *object; (object = map_next(&kept, &cursor));) python.Py_DecRef(object);
    leave(visit, true);
    map_free(&kept);
    map_free(&host->kept);
    free(host);
}

static bool read_global(Script *script, const char *name, Value *value) {
    Visit visit = enter(script);
    PyObject *globals = python_kept(script, ((const PythonHost *)script->host)->globals);
    PyObject *object = python.PyDict_GetItemString(globals, name);
    return leave(visit, take_value(script, object ? object : python.none, script, value));
}

static bool make_object(Script *script, const Value *table, Reference *object) {
    return keep_result(script, "Self", table, 1, object);
}

static bool call(Script *script, Reference function, const Value *arguments, int count,
                 Value *result) {
    Visit visit = enter(script);
    PyObject *returned = python_call(python_kept(script, function), arguments, count, script);
    bool succeeded = returned;
    if (result->type != ASH_SCRIPT_ANY) {
        result->flag = returned == python.yes;
    } else if (returned) {
        succeeded = take_value(script, returned, NULL, result);
    }
    python.Py_DecRef(returned);
    return leave(visit, succeeded);
}

static void release(Script *script, Reference reference) {
    Visit visit = enter(script);
    release_reference(script, reference);
    leave(visit, true);
}

const Language python_language = {
    .extension = ".py",
    .needs_trust = true,
    .open = open_script,
    .close = close_script,
    .read_global = read_global,
    .make_object = make_object,
    .call = call,
    .release = release,
};
