/* CPython, loaded when the first Python script needs it, so that nothing else pays for it.
 *
 * A process can hold only one interpreter and cannot reliably end it. This is therefore the one
 * piece of the engine that is global, and it lasts until the process ends. */
#ifndef SCRIPT_PYTHON_LIBRARY_H
#define SCRIPT_PYTHON_LIBRARY_H

#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include "script/api.h"

/* clang-format off */
#define PYTHON_FUNCTIONS(X)                                                                        \
    X(PyBool_FromLong) X(PyCallable_Check) X(PyConfig_Clear) X(PyConfig_InitIsolatedConfig)        \
    X(PyConfig_SetBytesString) X(PyDict_GetItemString) X(PyDict_New) X(PyDict_Next)                \
    X(PyDict_SetItem) X(PyDict_Size) X(PyErr_Clear) X(PyErr_Fetch) X(PyErr_NormalizeException)     \
    X(PyErr_Occurred) X(PyErr_SetObject) X(PyEval_EvalCode) X(PyEval_SaveThread)                   \
    X(PyEval_SetTrace) X(PyFloat_AsDouble) X(PyFloat_FromDouble) X(PyGILState_Ensure)              \
    X(PyGILState_Release) X(PyImport_AddModule) X(PyList_New) X(PyList_SetItem)                    \
    X(PyLong_AsUnsignedLongLong) X(PyLong_FromDouble) X(PyModule_AddFunctions)                     \
    X(PyModule_GetDict) X(PyNumber_Check) X(PyObject_CallObject) X(PyObject_GetAttrString)         \
    X(PyPreConfig_InitIsolatedConfig) X(PySequence_GetItem) X(PySequence_Size)                     \
    X(PyStatus_Exception) X(PyTuple_New) X(PyTuple_SetItem) X(PyUnicode_AsUTF8AndSize)             \
    X(PyUnicode_DecodeUTF8) X(Py_CompileStringExFlags) X(Py_DecRef) X(Py_IncRef)                   \
    X(Py_InitializeFromConfig) X(Py_IsInitialized) X(Py_PreInitialize)
/* clang-format on */

typedef struct Python {
#define POINTER(name) __typeof__(name) *(name);
    PYTHON_FUNCTIONS(POINTER)
#undef POINTER
    PyObject *host; /* the globals of python_host.py */
    PyObject *none, *yes, *no;
    PyObject *classes[ASH_SCRIPT_ANY]; /* of vectors, entities and components */
} Python;

extern Python python;

/* The first call starts the interpreter, and gives python_host.py these functions. */
bool python_start(PyMethodDef *natives, AshError *error);

/* The rest need the interpreter's lock. NULL or false comes with a Python exception, unless the
 * function has an error of its own. */

/* Calls a function of python_host.py. */
PyObject *python_call_host(const char *name, const Value *arguments, int count, Script *script);
PyObject *python_call(PyObject *function, const Value *arguments, int count, Script *script);

/* Raises an exception class of python_host.py. */
PyObject *python_raise(const char *exception, const char *message);

PyObject *python_make(const Value *value, Script *script);

/* A function is accepted only if there is a `keeper` to hold a reference to it. */
bool python_read(PyObject *object, Script *keeper, Intake *intake, Value *value);

/* What a script holds in Python. */
typedef struct PythonHost {
    Map kept; /* by Reference */
    Reference last, globals;
} PythonHost;

/* Takes over the caller's reference. */
Reference python_keep(Script *script, PyObject *object);
PyObject *python_kept(const Script *script, Reference reference);

#endif
