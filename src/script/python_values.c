/* Values to and from Python. */
#include <math.h>

#include "script/python_library.h"

Reference python_keep(Script *script, PyObject *object) {
    PythonHost *host = script->host;
    map_put(&host->kept, (uint64_t)++host->last, object);
    return host->last;
}

PyObject *python_kept(const Script *script, Reference reference) {
    return map_get(&((const PythonHost *)script->host)->kept, (uint64_t)reference);
}

PyObject *python_call(PyObject *function, const Value *arguments, int count, Script *script) {
    PyObject *tuple = python.PyTuple_New(count);
    bool complete = tuple;
    for (int i = 0; i < count && complete; i++) {
        PyObject *item = python_make(&arguments[i], script);
        complete = item && python.PyTuple_SetItem(tuple, i, item) == 0;
    }
    PyObject *result = complete ? python.PyObject_CallObject(function, tuple) : NULL;
    python.Py_DecRef(tuple);
    return result;
}

PyObject *python_call_host(const char *name, const Value *arguments, int count, Script *script) {
    return python_call(python.PyDict_GetItemString(python.host, name), arguments, count, script);
}

/* To Python */

static PyObject *make_text(const char *text) {
    return python.PyUnicode_DecodeUTF8(text, (Py_ssize_t)strlen(text), "replace");
}

PyObject *python_raise(const char *exception, const char *message) {
    PyObject *text = make_text(message);
    if (text) python.PyErr_SetObject(python.PyDict_GetItemString(python.host, exception), text);
    python.Py_DecRef(text);
    return NULL;
}

static PyObject *share(PyObject *object) {
    python.Py_IncRef(object);
    return object;
}

static bool add_item(PyObject *container, int index, const Value *value, bool is_list,
                     Script *script) {
    PyObject *item = python_make(value, script);
    if (!item) return false;
    if (is_list) return python.PyList_SetItem(container, index, item) == 0;
    PyObject *key = make_text(value->key);
    bool added = key && python.PyDict_SetItem(container, key, item) == 0;
    python.Py_DecRef(key);
    python.Py_DecRef(item);
    return added;
}

static PyObject *make_items(const Value *value, Script *script) {
    bool is_list = value->type == ASH_SCRIPT_LIST;
    PyObject *container = is_list ? python.PyList_New(value->count) : python.PyDict_New();
    for (int i = 0; container && i < value->count; i++) {
        if (add_item(container, i, &value->items[i], is_list, script)) continue;
        python.Py_DecRef(container);
        container = NULL;
    }
    return container;
}

/* A handle goes as its two halves, since a double cannot hold the whole. */
static PyObject *make_owner(const Value *value) {
    AshComponent component = value->type == ASH_SCRIPT_COMPONENT ? value->component : 0;
    Value parts[] = {value_integer((int64_t)(value->entity >> 32)),
                     value_integer(ash_entity_index(value->entity)), value_integer(component)};
    return python_call(python.classes[value->type], parts, COUNT_OF(parts), NULL);
}

PyObject *python_make(const Value *value, Script *script) {
    switch (value->type) {
    case ASH_SCRIPT_BOOL:
        return share(value->flag ? python.yes : python.no);
    case ASH_SCRIPT_INTEGER:
        return python.PyLong_FromDouble(value->number);
    case ASH_SCRIPT_NUMBER:
        return python.PyFloat_FromDouble(value->number);
    case ASH_SCRIPT_TEXT:
        return value->text ? make_text(value->text) : share(python.none);
    case ASH_SCRIPT_VECTOR: {
        AshVec3 vector = value->vector;
        Value parts[] = {value_number(vector.x), value_number(vector.y), value_number(vector.z)};
        return python_call(python.classes[ASH_SCRIPT_VECTOR], parts, COUNT_OF(parts), NULL);
    }
    case ASH_SCRIPT_ENTITY:
        return value->entity ? make_owner(value) : share(python.none);
    case ASH_SCRIPT_COMPONENT:
        return make_owner(value);
    case ASH_SCRIPT_FUNCTION:
        return share(python_kept(script, value->function));
    case ASH_SCRIPT_LIST:
    case ASH_SCRIPT_TABLE:
        return make_items(value, script);
    default:
        return share(python.none);
    }
}

/* From Python */

static bool refuse(PyObject *object, Intake *intake) {
    python.PyErr_Clear();
    return ash_fail(intake->error, "this %s cannot be given here", Py_TYPE(object)->tp_name);
}

static bool read_text(PyObject *object, Intake *intake, const char **text) {
    Py_ssize_t length = 0;
    const char *chars = python.PyUnicode_AsUTF8AndSize(object, &length);
    if (!chars) return refuse(object, intake);
    *text = intake_text(intake, chars, (size_t)length);
    return *text;
}

static bool read_list(PyObject *object, Intake *intake, Value *value) {
    Py_ssize_t count = python.PySequence_Size(object);
    if (count < 0) return refuse(object, intake);
    Value *items = intake_open(intake, (size_t)count);
    bool read = items;
    for (Py_ssize_t i = 0; i < count && read; i++) {
        PyObject *item = python.PySequence_GetItem(object, i);
        read = item ? python_read(item, NULL, intake, &items[i]) : refuse(object, intake);
        python.Py_DecRef(item);
    }
    intake_close(intake);
    *value = value_list(items, (int)count);
    return read;
}

static bool read_table(PyObject *object, Intake *intake, Value *value) {
    Py_ssize_t size = python.PyDict_Size(object), cursor = 0;
    Value *items = intake_open(intake, (size_t)size);
    if (!items) return false;
    int count = 0;
    PyObject *key = NULL, *item = NULL;
    for (; count < size && python.PyDict_Next(object, &cursor, &key, &item); count++) {
        if (!PyUnicode_Check(key)) return ash_fail(intake->error, "a dict's keys must be text");
        const char *name = NULL;
        if (!read_text(key, intake, &name) || !python_read(item, NULL, intake, &items[count])) {
            return false;
        }
        items[count].key = name;
    }
    intake_close(intake);
    *value = (Value){.type = ASH_SCRIPT_TABLE, .items = items, .count = count};
    return true;
}

static uint64_t whole_attribute(PyObject *object, const char *name) {
    PyObject *attribute = python.PyObject_GetAttrString(object, name);
    uint64_t whole = attribute ? python.PyLong_AsUnsignedLongLong(attribute) : 0;
    python.Py_DecRef(attribute);
    return whole;
}

static bool is_a(PyObject *object, AshScriptType type) {
    return (PyObject *)Py_TYPE(object) == python.classes[type];
}

bool python_read(PyObject *object, Script *keeper, Intake *intake, Value *value) {
    *value = (Value){0};
    if (object == python.none) return true;
    if (PyDict_Check(object)) return read_table(object, intake, value);
    if (PyList_Check(object) || PyTuple_Check(object)) {
        return read_list(object, intake, value) &&
               (!is_a(object, ASH_SCRIPT_VECTOR) ||
                value_fit(value, ASH_SCRIPT_VECTOR, "the vector", intake->error));
    }
    if (PyUnicode_Check(object)) {
        value->type = ASH_SCRIPT_TEXT;
        return read_text(object, intake, &value->text);
    }
    if (object == python.yes || object == python.no) {
        *value = value_bool(object == python.yes);
    } else if (is_a(object, ASH_SCRIPT_ENTITY)) {
        *value = value_entity(whole_attribute(object, "_handle"));
    } else if (is_a(object, ASH_SCRIPT_COMPONENT)) {
        *value = (Value){.type = ASH_SCRIPT_COMPONENT,
                         .entity = whole_attribute(object, "_handle"),
                         .component = (AshComponent)whole_attribute(object, "_kind")};
    } else if (python.PyNumber_Check(object)) {
        *value = value_number(python.PyFloat_AsDouble(object));
        if (PyLong_Check(object)) value->type = ASH_SCRIPT_INTEGER;
    } else if (keeper && python.PyCallable_Check(object)) {
        *value =
            (Value){.type = ASH_SCRIPT_FUNCTION, .function = python_keep(keeper, share(object))};
    } else {
        return refuse(object, intake);
    }
    return !python.PyErr_Occurred() || refuse(object, intake);
}
