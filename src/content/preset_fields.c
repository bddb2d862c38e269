/* Turns a preset's fields into a list of nodes, each after the nodes that it reads. */
#include <string.h>

#include "base/suggest.h"
#include "base/text_hash.h"
#include "content/preset_reader.h"

enum { MAX_DEPTH = 64, MAX_OCTAVES = 12, MAX_CURVE_POINTS = 256 };

/* Both lists follow the order of NodeKind. */
enum { BUILT_IN_HEIGHT = FIRST_COMPUTED_NODE, BUILT_IN_ELEVATION };
static const char *const BUILT_IN_NAMES[] = {"x", "z", "slope", "height", "elevation"};
static const char *const TYPE_NAMES[] = {
    "perlin", "simplex", "cellular", "white",    "image",  "curve", "sine", "abs",
    "floor",  "add",     "subtract", "multiply", "divide", "min",   "max",  NULL,
};

uint32_t preset_salt(const char *name) {
    return (uint32_t)text_hash(name);
}

static Field field_of_node(int node) {
    return (Field){.node = node, .scale = 1};
}

static double read_number(AshJson *from, const char *key, double fallback) {
    return ash_json_number(from, key, fallback, -PRESET_MAX_NUMBER, PRESET_MAX_NUMBER);
}

static Field add_node(PresetReader *reader, const AshJson *place, Node node) {
    if (reader->preset->nodes.count == MAX_NODES) {
        ash_json_fail(place, "the fields are too large: a preset may take %d steps", MAX_NODES);
    }
    ARRAY_PUSH(reader->preset->nodes, node);
    return field_of_node(reader->preset->nodes.count - 1);
}

static Field combine(PresetReader *reader, const AshJson *place, NodeKind kind, Field a, Field b) {
    return add_node(reader, place, (Node){.kind = kind, .inputs = {a, b}});
}

/* Noise and images are read at (x, z), moved by the warp. */
static void read_position(PresetReader *reader, AshJson *json, Node *node) {
    AshJson *warp = ash_json_array(json, "warp");
    if (warp && ash_json_count(warp) != 2) {
        ash_json_fail(warp, "\"warp\" must be two fields: the shift along x and along z");
    }
    for (int axis = 0; axis < 2; axis++) {
        node->inputs[axis] = field_of_node(axis == 0 ? NODE_X : NODE_Z);
        if (axis >= ash_json_count(warp)) continue;
        Field shift = preset_read_field(reader, ash_json_at(warp, axis), 0);
        node->inputs[axis] = combine(reader, warp, NODE_ADD, node->inputs[axis], shift);
    }
}

static void read_noise(PresetReader *reader, AshJson *json, Node *node) {
    static const char *const OUTPUTS[] = {"distance", "edge", "value", NULL};
    Noise *noise = &node->noise;
    noise->salt = reader->salt++;
    if (ash_json_get(json, "seed")) {
        noise->salt = (uint32_t)ash_json_int(json, "seed", 0, 0, INT32_MAX);
    }
    bool white = node->kind == NODE_WHITE;
    AshJson *size = white ? ash_json_get(json, "size") : ash_json_require(json, "size");
    node->size = ash_json_number(size, NULL, 1, 1, 1e6);
    noise->octaves = ash_json_int(json, "octaves", 1, 1, MAX_OCTAVES);
    noise->roughness = (float)ash_json_number(json, "roughness", 0.5, 0, 1);
    noise->ridged = ash_json_bool(json, "ridged", false);
    if (node->kind == NODE_CELLULAR) {
        noise->output = (CellOutput)ash_json_choice(json, "output", CELL_DISTANCE, OUTPUTS);
    }
    read_position(reader, json, node);
}

static void read_image(PresetReader *reader, AshJson *json, Node *node) {
    ImageSource *picture = &node->picture;
    *picture = (ImageSource){.weights = {1, 0, 0}};
    ash_json_numbers(json, "weights", picture->weights, 3, -PRESET_MAX_NUMBER, PRESET_MAX_NUMBER);
    picture->strongest = ash_json_bool(json, "strongest", false);
    picture->smooth = ash_json_bool(json, "smooth", true);
    node->size = ash_json_number(json, "size", 1, 1, 1e6);
    preset_load_image(reader->files, ash_json_require(json, "file"), &picture->image);
    read_position(reader, json, node);
}

static void read_curve_points(AshJson *json, Node *node) {
    AshJson *points = ash_json_array(ash_json_require(json, "points"), NULL);
    int count = ash_json_count(points);
    if (points && (count < 2 || count > MAX_CURVE_POINTS)) {
        ash_json_fail(points, "a curve needs 2 to %d points", MAX_CURVE_POINTS);
    }
    node->points = NEW_ARRAY(CurvePoint, count + 1);
    for (int i = 0; i < count; i++) {
        AshJson *point = ash_json_at(points, i);
        double pair[2];
        if (!ash_json_numbers(point, NULL, pair, 2, -PRESET_MAX_NUMBER, PRESET_MAX_NUMBER))
            continue;
        CurvePoint *next = &node->points[node->point_count++];
        *next = (CurvePoint){pair[0], pair[1]};
        if (node->point_count > 1 && next->input < next[-1].input) {
            ash_json_fail(point, "the curve is not sorted: %g comes after %g", next->input,
                          next[-1].input);
        } else if (node->point_count > 2 && next->input == next[-2].input) {
            ash_json_fail(point, "the curve has three points at %g; a step takes two", next->input);
        }
    }
}

/* A node takes two inputs, so a longer list becomes a chain. */
static Field read_arithmetic(PresetReader *reader, AshJson *json, NodeKind kind) {
    AshJson *terms = ash_json_array(ash_json_require(json, "of"), NULL);
    if (terms && ash_json_count(terms) < 2) ash_json_fail(terms, "\"of\" needs two or more fields");
    Field result = preset_read_field(reader, ash_json_at(terms, 0), 0);
    for (int i = 1; i < ash_json_count(terms); i++) {
        Field term = preset_read_field(reader, ash_json_at(terms, i), 0);
        result = combine(reader, json, kind, result, term);
    }
    return result;
}

static Field read_node(PresetReader *reader, AshJson *json, NodeKind kind) {
    if (kind >= NODE_ADD) return read_arithmetic(reader, json, kind);
    Node node = {.kind = kind};
    if (kind < NODE_IMAGE) {
        read_noise(reader, json, &node);
    } else if (kind == NODE_IMAGE) {
        read_image(reader, json, &node);
    } else {
        node.inputs[0] = preset_read_field(reader, ash_json_require(json, "of"), 0);
    }
    if (kind == NODE_CURVE) read_curve_points(json, &node);
    if (kind == NODE_SINE) {
        node.size = ash_json_number(ash_json_require(json, "period"), NULL, 1, 1e-6, 1e9);
    }
    return add_node(reader, json, node);
}

/* With no type, an object only scales and shifts another field. */
static Field read_object(PresetReader *reader, AshJson *json) {
    Field field = {0};
    if (!ash_json_get(json, "type") && ash_json_kind(ash_json_get(json, "of")) == ASH_JSON_STRING) {
        field = preset_read_field(reader, ash_json_get(json, "of"), 0);
    } else {
        int type = ash_json_choice(ash_json_require(json, "type"), NULL, -1, TYPE_NAMES);
        if (type < 0) {
            json_skip(json);
            return field;
        }
        field = read_node(reader, json, (NodeKind)(FIRST_COMPUTED_NODE + type));
    }
    double scale = read_number(json, "scale", 1), offset = read_number(json, "offset", 0);
    return (Field){field.node, field.scale * scale, field.offset * scale + offset};
}

Field preset_read_field(PresetReader *reader, AshJson *value, double fallback) {
    Field field = {.offset = fallback};
    AshJsonKind kind = ash_json_kind(value);
    if (kind == ASH_JSON_MISSING) return field;
    if (++reader->depth > MAX_DEPTH) {
        ash_json_fail(value, "fields are nested more than %d deep", MAX_DEPTH);
        json_skip(value);
    } else if (kind == ASH_JSON_NUMBER) {
        field.offset = read_number(value, NULL, fallback);
    } else if (kind == ASH_JSON_STRING) {
        field = preset_named_field(reader, value, ash_json_string(value, NULL, ""));
    } else if (kind == ASH_JSON_OBJECT) {
        field = read_object(reader, value);
    } else {
        ash_json_fail(value,
                      "expected a number, the name of a field, or an object with a \"type\"");
    }
    reader->depth--;
    return field;
}

static Field read_member(PresetReader *reader, const AshJson *place, int index) {
    NamedField *named = &reader->named[index];
    AshJson *member = ash_json_at(reader->fields, index);
    const char *name = ash_json_key(member);
    if (named->progress == FIELD_BEING_READ) {
        ash_json_fail(place, "a cycle: the field \"%s\" depends on itself", name);
    } else if (named->progress == FIELD_UNREAD) {
        uint32_t outer_salt = reader->salt;
        reader->salt = preset_salt(name);
        named->progress = FIELD_BEING_READ;
        named->field = preset_read_field(reader, ash_json_get(reader->fields, name), 0);
        named->progress = FIELD_READ;
        reader->salt = outer_salt;
    }
    return named->field;
}

static int find_built_in(const char *name) {
    for (int i = 0; i < COUNT_OF(BUILT_IN_NAMES); i++) {
        if (strcmp(name, BUILT_IN_NAMES[i]) == 0) return i;
    }
    return -1;
}

static Field read_built_in(const Preset *preset, const AshJson *place, int index) {
    if (index >= NODE_SLOPE && preset->height_node_count == 0) {
        ash_json_fail(place, "a cycle: the height cannot depend on \"%s\"", BUILT_IN_NAMES[index]);
    }
    Field field = index < BUILT_IN_HEIGHT ? field_of_node(index) : preset->height;
    if (index == BUILT_IN_ELEVATION && preset->sea_level != NO_LEVEL)
        field.offset -= preset->sea_level;
    return field;
}

Field preset_named_field(PresetReader *reader, const AshJson *place, const char *name) {
    int built_in = find_built_in(name);
    if (built_in >= 0) return read_built_in(reader->preset, place, built_in);
    Suggestion suggestion = {.word = name};
    for (int i = 0; i < COUNT_OF(BUILT_IN_NAMES); i++)
        suggestion_consider(&suggestion, BUILT_IN_NAMES[i]);
    for (int i = 0; i < ash_json_count(reader->fields); i++) {
        const char *key = ash_json_key(ash_json_at(reader->fields, i));
        if (strcmp(name, key) == 0) return read_member(reader, place, i);
        suggestion_consider(&suggestion, key);
    }
    ash_json_fail(place, "unknown field \"%s\"%s", name, suggestion_hint(&suggestion));
    return (Field){0};
}

void preset_read_fields(PresetReader *reader, AshJson *root) {
    Preset *preset = reader->preset;
    for (int i = 0; i < FIRST_COMPUTED_NODE; i++) {
        add_node(reader, root, (Node){.kind = (NodeKind)i});
    }
    reader->fields = ash_json_object(root, "fields");
    reader->named = NEW_ARRAY(NamedField, ash_json_count(reader->fields) + 1);
    reader->salt = preset_salt("height");
    preset->height = preset_read_field(reader, ash_json_require(root, "height"), 0);
    preset->height_node_count = preset->nodes.count;

    for (int i = 0; i < ash_json_count(reader->fields); i++) {
        AshJson *member = ash_json_at(reader->fields, i);
        if (find_built_in(ash_json_key(member)) >= 0) {
            json_fail_at_key(member, "\"%s\" is built in; give this field another name",
                             ash_json_key(member));
        }
        read_member(reader, member, i);
    }
}
