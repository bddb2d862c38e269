#include "formats/vox_chunks.h"

#include "base/numbers.h"

enum { OLDEST_VERSION = 150, NEWEST_VERSION = 200, MAX_MODEL_SIDE = 2048, MAX_NODES = 1 << 20 };
enum { TEXT_SIZE = 256 };

typedef struct Chunk {
    char id[5];
    ByteReader content;
    uint32_t children_size;
} Chunk;

typedef struct Reading {
    VoxFile *vox;
    Swatches *swatches;
    int size[3]; /* from the last SIZE chunk */
} Reading;

/* Dictionaries */

/* Steps over a dictionary, and returns a reader of it. */
static ByteReader read_dictionary(ByteReader *reader) {
    ByteReader dictionary = *reader;
    for (uint64_t strings = 2 * (uint64_t)read_little_endian32(reader); strings && !reader->overrun;
         strings--) {
        read_bytes(reader, read_little_endian32(reader));
    }
    return reader->overrun ? *reader : dictionary;
}

static void read_string(ByteReader *reader, char text[TEXT_SIZE]) {
    uint32_t length = read_little_endian32(reader);
    const uint8_t *bytes = read_bytes(reader, length);
    size_t kept = bytes && length < TEXT_SIZE ? length : 0;
    if (kept) memcpy(text, bytes, kept);
    text[kept] = '\0';
}

/* `value` is empty if the key is not there. */
static void look_up(ByteReader dictionary, const char *key, char value[TEXT_SIZE]) {
    for (uint32_t count = read_little_endian32(&dictionary); count > 0; count--) {
        char name[TEXT_SIZE];
        read_string(&dictionary, name);
        read_string(&dictionary, value);
        if (!strcmp(name, key)) return;
    }
    value[0] = '\0';
}

/* Numbers that are left out keep their values. False if one is not a 32-bit number. */
static bool look_up_numbers(ByteReader dictionary, const char *key, int64_t *numbers, int count) {
    char text[TEXT_SIZE], *next = text;
    look_up(dictionary, key, text);
    for (int i = 0; i < count && *next; i++) {
        char *start = next;
        numbers[i] = strtoll(start, &next, 10);
        if (next == start || numbers[i] < INT32_MIN || numbers[i] > INT32_MAX) return false;
    }
    return true;
}

static int64_t look_up_number(ByteReader dictionary, const char *key) {
    int64_t number = 0;
    return look_up_numbers(dictionary, key, &number, 1) ? number : 0;
}

/* Chunks. Each reader returns false if its chunk makes no sense. */

static bool read_size(Reading *reading, ByteReader *content) {
    for (int axis = 0; axis < 3; axis++) {
        uint32_t size = read_little_endian32(content);
        if (size > MAX_MODEL_SIDE) return false;
        reading->size[axis] = (int)size;
    }
    return true;
}

static bool read_voxels(Reading *reading, ByteReader *content) {
    VoxModel model = {.low = {UINT8_MAX, UINT8_MAX, UINT8_MAX},
                      .count = read_little_endian32(content)};
    memcpy(model.size, reading->size, sizeof model.size);
    model.voxels = read_bytes(content, 4 * (uint64_t)model.count);
    bool shows = false;
    for (size_t i = 0; model.voxels && i < model.count; i++) {
        const uint8_t *voxel = &model.voxels[4 * i];
        for (int axis = 0; axis < 3 && voxel[3]; axis++) {
            if (voxel[axis] >= model.size[axis]) return false;
            model.low[axis] = min_int(model.low[axis], voxel[axis]);
            model.high[axis] = max_int(model.high[axis], voxel[axis]);
            shows = true;
        }
    }
    if (!shows) model.count = 0;
    ARRAY_PUSH(reading->vox->models, model);
    return reading->vox->models.count <= MAX_NODES;
}

static bool read_colors(Reading *reading, ByteReader *content) {
    for (int number = 1; number <= VOX_COLORS; number++) {
        const uint8_t *rgba = read_bytes(content, 4);
        if (rgba)
            reading->swatches->items[number].color =
                (AshColor){rgba[0], rgba[1], rgba[2], UINT8_MAX};
    }
    return true;
}

static bool read_material(Reading *reading, ByteReader *content) {
    uint32_t number = read_little_endian32(content);
    char name[TEXT_SIZE];
    look_up(read_dictionary(content), VOX_NAME_KEY, name);
    if (name[0] && number >= 1 && number <= VOX_COLORS && !reading->swatches->items[number].name) {
        reading->swatches->items[number].name = string_copy(name);
    }
    return true;
}

static bool read_layer(Reading *reading, ByteReader *content) {
    uint32_t id = read_little_endian32(content);
    if (look_up_number(read_dictionary(content), "_hidden"))
        map_put(&reading->vox->hidden_layers, id, reading->vox);
    return reading->vox->hidden_layers.count <= MAX_NODES;
}

static bool read_pack(Reading *reading, ByteReader *content) {
    (void)content;
    reading->vox->is_animation = true;
    return true;
}

/* Reads what all nodes start with. NULL for a second node of one id. */
static VoxNode *add_node(Reading *reading, ByteReader *content) {
    Map *nodes = &reading->vox->nodes;
    uint32_t id = read_little_endian32(content);
    if (map_get(nodes, id) || nodes->count >= MAX_NODES) return NULL;
    VoxNode *node = NEW(VoxNode);
    map_put(nodes, id, node);
    node->transform = VOX_IDENTITY;
    node->is_hidden = look_up_number(read_dictionary(content), "_hidden") != 0;
    return node;
}

static ByteReader read_ids(ByteReader *content, uint64_t count) {
    const uint8_t *ids = read_bytes(content, 4 * count);
    return (ByteReader){ids, .left = ids ? 4 * count : 0};
}

/* Two bits each give the column of the first two rows' entry, and three bits the rows' signs. */
static bool unpack_rotation(int64_t packed, int rotation[3][3]) {
    int columns[3] = {(int)(packed & 3), (int)(packed >> 2 & 3)};
    if (columns[0] == 3 || columns[1] == 3 || columns[0] == columns[1]) return false;
    columns[2] = 3 - columns[0] - columns[1];
    memset(rotation, 0, sizeof(int[3][3]));
    for (int row = 0; row < 3; row++)
        rotation[row][columns[row]] = packed >> (4 + row) & 1 ? -1 : 1;
    return true;
}

/* Of a list of keyframes, each with `id_count` ids and then a dictionary: the earliest. */
static ByteReader read_first_frame(ByteReader *content, int id_count, ByteReader *ids) {
    ByteReader first = {0};
    int64_t earliest = INT64_MAX;
    for (uint32_t count = read_little_endian32(content); count > 0 && !content->overrun; count--) {
        ByteReader frame_ids = read_ids(content, (uint64_t)id_count),
                   frame = read_dictionary(content);
        if (look_up_number(frame, "_f") >= earliest) continue;
        earliest = look_up_number(frame, "_f");
        first = frame;
        *ids = frame_ids;
    }
    return first;
}

static bool read_transform(Reading *reading, ByteReader *content) {
    enum { NO_ROTATION = 4 };
    VoxNode *node = add_node(reading, content);
    if (!node) return false;
    node->children = read_ids(content, 1);
    read_little_endian32(content); /* reserved */
    node->has_layer = true;
    node->layer = read_little_endian32(content);
    ByteReader frame = read_first_frame(content, 0, &(ByteReader){0});
    int64_t packed = NO_ROTATION;
    return look_up_numbers(frame, "_r", &packed, 1) &&
           unpack_rotation(packed, node->transform.rotation) &&
           look_up_numbers(frame, "_t", node->transform.translation, 3);
}

static bool read_group(Reading *reading, ByteReader *content) {
    VoxNode *node = add_node(reading, content);
    if (node) node->children = read_ids(content, read_little_endian32(content));
    return node != NULL;
}

static bool read_shape(Reading *reading, ByteReader *content) {
    VoxNode *node = add_node(reading, content);
    if (!node) return false;
    node->is_shape = true;
    read_first_frame(content, 1, &node->children);
    return true;
}

static const struct {
    const char *id;
    bool (*read)(Reading *reading, ByteReader *content);
} READERS[] = {{"SIZE", read_size},      {"XYZI", read_voxels}, {"RGBA", read_colors},
               {"MATL", read_material},  {"LAYR", read_layer},  {"PACK", read_pack},
               {"nTRN", read_transform}, {"nGRP", read_group},  {"nSHP", read_shape}};

static Chunk read_chunk(ByteReader *reader) {
    Chunk chunk = {0};
    const uint8_t *id = read_bytes(reader, 4);
    if (id) memcpy(chunk.id, id, 4);
    chunk.content.left = read_little_endian32(reader);
    chunk.children_size = read_little_endian32(reader);
    chunk.content.next = read_bytes(reader, chunk.content.left);
    return chunk;
}

/* The palette of a file that has none: a cube of 6 x 6 x 6 colours without black, then ramps of
 * red, green, blue and grey in the ten levels that the cube lacks. */
static AshColor default_color(int index) {
    enum { CUBE = 215, RAMP = 10, STEP = 0x33 };
    static const uint8_t LEVELS[RAMP] = {0xEE, 0xDD, 0xBB, 0xAA, 0x88,
                                         0x77, 0x55, 0x44, 0x22, 0x11};
    if (index < CUBE) {
        return (AshColor){(uint8_t)(0xFF - index / 36 * STEP),
                          (uint8_t)(0xFF - index / 6 % 6 * STEP),
                          (uint8_t)(0xFF - index % 6 * STEP), UINT8_MAX};
    }
    uint8_t channels[3] = {0};
    for (int ramp = (index - CUBE) / RAMP, c = 0; c < 3; c++) {
        if (ramp == c || ramp == 3) channels[c] = LEVELS[(index - CUBE) % RAMP];
    }
    return (AshColor){channels[0], channels[1], channels[2], UINT8_MAX};
}

bool vox_read_chunks(Bytes file, VoxFile *vox, Swatches *swatches, const VolumeTask *task) {
    ByteReader reader = {file.data, .left = file.size};
    read_bytes(&reader, strlen("VOX "));
    uint32_t version = read_little_endian32(&reader);
    if (!reader.overrun && (version < OLDEST_VERSION || version > NEWEST_VERSION)) {
        return volume_task_fail(task, "it is a .vox of version %u; versions %d to %d are supported",
                                version, OLDEST_VERSION, NEWEST_VERSION);
    }
    Chunk main_chunk = read_chunk(&reader);
    if (reader.overrun || main_chunk.children_size > reader.left)
        return volume_task_fail(task, "it is cut off");
    if (strcmp(main_chunk.id, "MAIN") != 0)
        return volume_task_fail(task, "it is corrupt: it has no MAIN chunk");
    if (main_chunk.children_size)
        reader.left = main_chunk.children_size; /* some writers leave it 0 */

    for (int i = 0; i < VOX_COLORS; i++) ARRAY_PUSH(*swatches, (Swatch){.color = default_color(i)});
    Reading reading = {vox, .swatches = swatches};
    while (reader.left > 0) {
        Chunk chunk = read_chunk(&reader);
        read_bytes(&reader, chunk.children_size);
        if (reader.overrun)
            return volume_task_fail(task, "it is cut off or corrupt: a chunk runs past the end");
        for (int i = 0; i < COUNT_OF(READERS); i++) {
            if (strcmp(chunk.id, READERS[i].id) != 0) continue;
            if (READERS[i].read(&reading, &chunk.content) && !chunk.content.overrun) continue;
            return volume_task_fail(task, "it is corrupt: one of its %s chunks is not valid",
                                    chunk.id);
        }
    }
    return true;
}

void vox_file_free(VoxFile *vox) {
    int cursor = 0;
    for (VoxNode *node; (node = map_next(&vox->nodes, &cursor));) free(node);
    map_free(&vox->nodes);
    map_free(&vox->hidden_layers);
    free(vox->models.items);
}
