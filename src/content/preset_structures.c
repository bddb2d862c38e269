/* Reads a preset's structures and their templates: layers of rows of characters. */
#include <string.h>

#include "base/numbers.h"
#include "base/suggest.h"
#include "base/text.h"
#include "content/preset_reader.h"

typedef struct Symbol {
    uint32_t character;
    Material material;
} Symbol;
typedef ARRAY(Symbol) Legend;

static Legend read_legend(PresetReader *reader, AshJson *json) {
    Legend legend = {0};
    for (int i = 0; i < ash_json_count(json); i++) {
        AshJson *member = ash_json_at(json, i);
        const char *key = ash_json_key(member), *rest = key;
        Symbol symbol = {*rest ? utf8_next(&rest) : ' ',
                         preset_read_material(reader, json, key, NULL)};
        if (*rest || symbol.character == ' ') {
            json_fail_at_key(member, "a key of the legend must be one character, and not a space");
        }
        ARRAY_PUSH(legend, symbol);
    }
    return legend;
}

/* Returns the row's length. `cells` has room for MAX_TEMPLATE_SIDE. */
static int read_row(AshJson *json, const Legend *legend, int16_t *cells) {
    const char *cursor = ash_json_string(json, NULL, "");
    int length = 0;
    for (; *cursor && length < MAX_TEMPLATE_SIDE; length++) {
        const char *start = cursor;
        uint32_t character = utf8_next(&cursor);
        cells[length] = TEMPLATE_KEEP;
        for (int i = 0; i < legend->count; i++) {
            if (legend->items[i].character == character) cells[length] = legend->items[i].material;
        }
        if (cells[length] == TEMPLATE_KEEP && character != ' ') {
            ash_json_fail(json, "\"%.*s\" is not in the legend", (int)(cursor - start), start);
        }
    }
    if (*cursor) ash_json_fail(json, "a row may be %d characters long", MAX_TEMPLATE_SIDE);
    return length;
}

static int count_within_limit(AshJson *list, const char *noun) {
    int count = ash_json_count(list);
    if (list && (count < 1 || count > MAX_TEMPLATE_SIDE)) {
        ash_json_fail(list, "a template needs 1 to %d %s", MAX_TEMPLATE_SIDE, noun);
    }
    return min_int(count, MAX_TEMPLATE_SIDE);
}

static void read_layer(AshJson *rows, const Legend *legend, Template *template, int y) {
    AshCell size = template->size;
    if (rows && ash_json_count(rows) != size.z) {
        ash_json_fail(rows, "this layer has %d rows, but the first has %d", ash_json_count(rows),
                      size.z);
    }
    for (int z = 0; z < min_int(size.z, ash_json_count(rows)); z++) {
        int16_t cells[MAX_TEMPLATE_SIDE];
        int length = read_row(ash_json_at(rows, z), legend, cells);
        if (length == size.x) {
            memcpy(&template->cells[(y * size.z + z) * size.x], cells,
                   (size_t)length * sizeof *cells);
        } else {
            ash_json_fail(ash_json_at(rows, z), "this row has %d characters, but the first has %d",
                          length, size.x);
        }
    }
}

static Template read_template(PresetReader *reader, AshJson *name) {
    AshJson *document, *json = preset_load_json(reader->files, name, &document);
    json = ash_json_object(json, NULL);
    ash_json_string(json, "description", NULL);
    Legend legend = read_legend(reader, ash_json_object(ash_json_require(json, "legend"), NULL));
    AshJson *layers = ash_json_array(ash_json_require(json, "layers"), NULL);
    AshJson *first = ash_json_array(ash_json_at(layers, 0), NULL);

    int16_t cells[MAX_TEMPLATE_SIDE];
    Template template = {.size = {read_row(ash_json_at(first, 0), &legend, cells),
                                  count_within_limit(layers, "layers"),
                                  count_within_limit(first, "rows")}};
    template.cells = NEW_ARRAY(int16_t, template.size.x * template.size.y * template.size.z + 1);
    for (int y = 0; y < template.size.y; y++) {
        read_layer(ash_json_array(ash_json_at(layers, y), NULL), &legend, &template, y);
    }
    ash_json_report_unknown(json);
    ash_json_free(document);
    free(legend.items);
    return template;
}

static uint64_t biome_bit(const Preset *preset, AshJson *name) {
    Suggestion suggestion = {.word = ash_json_string(name, NULL, NULL)};
    if (!suggestion.word) return 0;
    for (int i = 0; i < min_int(preset->biomes.count, MAX_BIOMES); i++) {
        if (strcmp(preset->biomes.items[i].name, suggestion.word) == 0) return UINT64_C(1) << i;
        suggestion_consider(&suggestion, preset->biomes.items[i].name);
    }
    ash_json_fail(name, "unknown biome \"%s\"%s", suggestion.word, suggestion_hint(&suggestion));
    return 0;
}

static void turn_materials(PresetReader *reader, const AshJson *place, Structure *structure) {
    const Template *template = &structure->template;
    bool used[MAX_MATERIALS] = {0};
    for (int i = 0; i < template->size.x * template->size.y * template->size.z; i++) {
        if (template->cells[i] != TEMPLATE_KEEP) used[template->cells[i]] = true;
    }
    for (int material = 0, count = reader->preset->blocks.count; material < count; material++) {
        for (int turns = 0; used[material] && turns < (structure->turns ? 4 : 1); turns++) {
            AshBlock block = reader->preset->blocks.items[material];
            const char *name = preset_turned_name(reader->files, reader->blocks, block, turns);
            structure->turned[turns][material] = preset_material(reader, place, name);
        }
    }
}

static Structure read_structure(PresetReader *reader, AshJson *member) {
    AshJson *json = ash_json_object(member, NULL), *biomes = ash_json_array(json, "biomes");
    Structure structure = {
        .template = read_template(reader, ash_json_require(json, "file")),
        .salt = preset_salt(ash_json_key(member)),
        .spacing = ash_json_int(json, "spacing", 256, 8, 100000),
        .sink = ash_json_int(json, "sink", 1, 0, MAX_TEMPLATE_SIDE),
        .chance = ash_json_number(json, "chance", 1, 0, 1),
        .max_slope = ash_json_number(json, "max_slope", 0.25, 0, 100),
        .biomes = biomes ? 0 : ~UINT64_C(0),
        .turns = ash_json_bool(json, "turn", true),
        .foundation = preset_read_material(reader, json, "foundation", "air"),
    };
    for (int i = 0; i < ash_json_count(biomes); i++) {
        structure.biomes |= biome_bit(reader->preset, ash_json_at(biomes, i));
    }
    turn_materials(reader, json, &structure);
    int side = max_int(structure.template.size.x, structure.template.size.z);
    if (structure.spacing < side) {
        ash_json_fail(json, "\"spacing\" must be at least %d, the width of the template", side);
    }
    return structure;
}

void preset_read_structures(PresetReader *reader, AshJson *root) {
    AshJson *structures = ash_json_object(root, "structures");
    for (int i = 0; i < ash_json_count(structures); i++) {
        ARRAY_PUSH(reader->preset->structures, read_structure(reader, ash_json_at(structures, i)));
    }
}
