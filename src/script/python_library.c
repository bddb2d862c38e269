#include "script/python_library.h"

#include "base/library.h"
#include "base/lock.h"

/* The text of python_host.py, which the build turns into an array. */
extern const char python_host_source[];

Python python;

static bool load_functions(AshError *error) {
#define ENTRY(name) {#name, (void *)&python.name},
    const LibraryFunction functions[] = {PYTHON_FUNCTIONS(ENTRY)};
#undef ENTRY
    if (!library_load(PYTHON_LIBRARY, functions, COUNT_OF(functions), error)) return false;
    library_share(PYTHON_LIBRARY); /* with Python's own extension modules */
    return true;
}

/* Isolated: no environment variable, user folder or current folder affects it, and it leaves the
 * signals, the locale and the standard streams alone. */
static bool initialize(AshError *error) {
    PyPreConfig early;
    python.PyPreConfig_InitIsolatedConfig(&early);
    early.utf8_mode = 1;
    PyStatus status = python.Py_PreInitialize(&early);
    PyConfig config;
    python.PyConfig_InitIsolatedConfig(&config);
    config.write_bytecode = 0;
    /* Python finds its library from this, and would otherwise take the first python3 on PATH. */
    if (!python.PyStatus_Exception(status)) {
        status = python.PyConfig_SetBytesString(&config, &config.program_name, PYTHON_PROGRAM);
    }
    if (!python.PyStatus_Exception(status)) status = python.Py_InitializeFromConfig(&config);
    python.PyConfig_Clear(&config);
    if (python.PyStatus_Exception(status)) return ash_fail(error, "%s", status.err_msg);
    python.PyEval_SaveThread();
    return true;
}

static bool run_host(PyMethodDef *natives, AshError *error) {
    PyObject *native = python.PyImport_AddModule("_ashlar");
    PyObject *module = python.PyImport_AddModule("_ashlar_host");
    PyObject *code =
        python.Py_CompileStringExFlags(python_host_source, "<ashlar>", Py_file_input, NULL, -1);
    if (native && module && code && python.PyModule_AddFunctions(native, natives) == 0) {
        python.host = python.PyModule_GetDict(module);
        python.none = python.PyEval_EvalCode(code, python.host, python.host);
    }
    python.Py_DecRef(code);
    if (!python.none) {
        python.PyErr_Clear();
        return ash_fail(error, "its standard library is incomplete");
    }
    python.yes = python.PyBool_FromLong(true);
    python.no = python.PyBool_FromLong(false);
    python.classes[ASH_SCRIPT_VECTOR] = python.PyDict_GetItemString(python.host, "Vector");
    python.classes[ASH_SCRIPT_ENTITY] = python.PyDict_GetItemString(python.host, "Entity");
    python.classes[ASH_SCRIPT_COMPONENT] = python.PyDict_GetItemString(python.host, "Component");
    return true;
}

static bool start(PyMethodDef *natives, AshError *error) {
    if (!load_functions(error) || !(python.Py_IsInitialized() || initialize(error))) return false;
    PyGILState_STATE lock = python.PyGILState_Ensure();
    bool started = run_host(natives, error);
    python.PyGILState_Release(lock);
    return started;
}

bool python_start(PyMethodDef *natives, AshError *error) {
    static Lock starting = LOCK_OPEN;
    static bool tried, started;
    static AshError cause;
    lock_take(&starting);
    if (!tried) started = start(natives, &cause);
    tried = true;
    lock_release(&starting);
    return started || ash_fail(error, "Python cannot start: %s", cause.message);
}
