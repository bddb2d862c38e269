/* Binary glTF 2.0: a JSON chunk that describes one buffer of vertices, indices and pictures. */
#include "ashlar/json.h"
#include "formats/binary.h"
#include "formats/image.h"
#include "formats/model_write.h"

/* The format's numbers, which are OpenGL's. */
enum { UNSIGNED_INT = 5125, FLOAT = 5126, NEAREST = 9728, NEAREST_MIPMAP_LINEAR = 9986 };
enum { VERTEX_BUFFER = 34962, INDEX_BUFFER = 34963 };
enum { VERSION = 2, HEADER_BYTES = 12, CHUNK_HEADER_BYTES = 8 };

/* Mesh m has buffer views 2m and 2m + 1, and these accessors from 4m. The pictures' views follow.
 */
enum { POSITIONS, NORMALS, UVS, INDICES, ACCESSORS_PER_MESH };

static void pad(ByteWriter *writer, char filler) {
    while (writer->bytes.size % 4) write_bytes(writer, &filler, 1);
}

static void add_view(AshJsonWriter *json, ByteWriter *buffer, const void *bytes, size_t size,
                     int target) {
    ash_json_begin_object(json, NULL);
    ash_json_put_int(json, "buffer", 0);
    ash_json_put_int(json, "byteOffset", (int64_t)buffer->bytes.size);
    ash_json_put_int(json, "byteLength", (int64_t)size);
    if (target == VERTEX_BUFFER) ash_json_put_int(json, "byteStride", sizeof(ModelVertex));
    if (target) ash_json_put_int(json, "target", target);
    ash_json_end(json);
    write_bytes(buffer, bytes, size);
    pad(buffer, 0);
}

static void write_buffer(AshJsonWriter *json, ByteWriter *buffer, const ModelData *model) {
    ash_json_begin_array(json, "bufferViews");
    for (int i = 0; i < model->meshes.count; i++) {
        const ModelMesh *mesh = &model->meshes.items[i];
        add_view(json, buffer, mesh->vertices.items,
                 (size_t)mesh->vertices.count * sizeof(ModelVertex), VERTEX_BUFFER);
        add_view(json, buffer, mesh->indices.items, (size_t)mesh->indices.count * sizeof(uint32_t),
                 INDEX_BUFFER);
    }
    for (int i = 0; i < model->textures.count; i++) {
        Bytes png = image_encode_png(&model->textures.items[i]);
        add_view(json, buffer, png.data, png.size, 0);
        free(png.data);
    }
    ash_json_end(json);
    ash_json_begin_array(json, "buffers");
    ash_json_begin_object(json, NULL);
    ash_json_put_int(json, "byteLength", (int64_t)buffer->bytes.size);
    ash_json_end(json);
    ash_json_end(json);
}

static void write_bounds(AshJsonWriter *json, const ModelMesh *mesh) {
    double min[3] = {INFINITY, INFINITY, INFINITY}, max[3] = {-INFINITY, -INFINITY, -INFINITY};
    for (int i = 0; i < 3 * mesh->vertices.count; i++) {
        min[i % 3] = fmin(min[i % 3], mesh->vertices.items[i / 3].position[i % 3]);
        max[i % 3] = fmax(max[i % 3], mesh->vertices.items[i / 3].position[i % 3]);
    }
    ash_json_put_numbers(json, "min", min, 3);
    ash_json_put_numbers(json, "max", max, 3);
}

static void write_accessors(AshJsonWriter *json, const ModelData *model) {
    static const char *const TYPES[] = {"VEC3", "VEC3", "VEC2", "SCALAR"};
    static const int64_t OFFSETS[] = {offsetof(ModelVertex, position),
                                      offsetof(ModelVertex, normal), offsetof(ModelVertex, uv), 0};
    ash_json_begin_array(json, "accessors");
    for (int i = 0; i < model->meshes.count * ACCESSORS_PER_MESH; i++) {
        int index = i / ACCESSORS_PER_MESH, kind = i % ACCESSORS_PER_MESH;
        const ModelMesh *mesh = &model->meshes.items[index];
        ash_json_begin_object(json, NULL);
        ash_json_put_int(json, "bufferView", 2 * index + (kind == INDICES));
        ash_json_put_int(json, "byteOffset", OFFSETS[kind]);
        ash_json_put_int(json, "componentType", kind == INDICES ? UNSIGNED_INT : FLOAT);
        ash_json_put_int(json, "count",
                         kind == INDICES ? mesh->indices.count : mesh->vertices.count);
        ash_json_put_string(json, "type", TYPES[kind]);
        if (kind == POSITIONS) write_bounds(json, mesh);
        ash_json_end(json);
    }
    ash_json_end(json);
}

/* Writes a member whose value is given as JSON text, and frees that. */
static void put_text(AshJsonWriter *json, const char *key, char *text) {
    AshProblems problems = {0};
    AshJson *value = ash_json_parse("glTF", text, &problems);
    ash_json_put_value(json, key, value);
    ash_json_free(value);
    ash_problems_finish(&problems, NULL);
    free(text);
}

static void write_looks(AshJsonWriter *json, const ModelData *model) {
    static const char *const MODES[] = {
        [ALPHA_IGNORED] = "OPAQUE", [ALPHA_CUTOUT] = "MASK", [ALPHA_BLENDED] = "BLEND"};
    put_text(
        json, "samplers",
        string_format("[{\"magFilter\": %d, \"minFilter\": %d}]", NEAREST, NEAREST_MIPMAP_LINEAR));
    ash_json_begin_array(json, "images");
    for (int i = 0; i < model->textures.count; i++) {
        put_text(json, NULL,
                 string_format("{\"mimeType\": \"image/png\", \"bufferView\": %d}",
                               2 * model->meshes.count + i));
    }
    ash_json_end(json);
    ash_json_begin_array(json, "textures");
    for (int i = 0; i < model->textures.count; i++)
        put_text(json, NULL, string_format("{\"sampler\": 0, \"source\": %d}", i));
    ash_json_end(json);
    ash_json_begin_array(json, "materials");
    for (int i = 0; i < model->materials.count; i++) {
        const ModelMaterial *material = &model->materials.items[i];
        put_text(
            json, NULL,
            string_format("{\"name\": \"material_%d\", \"alphaMode\": \"%s\", \"doubleSided\": %s, "
                          "\"pbrMetallicRoughness\": {\"metallicFactor\": 0, \"baseColorTexture\": "
                          "{\"index\": %d}}}",
                          i, MODES[material->alpha], material->two_sided ? "true" : "false",
                          material->texture));
    }
    ash_json_end(json);
}

static void write_scene(AshJsonWriter *json, const ModelData *model) {
    put_text(json, "asset", string_copy("{\"version\": \"2.0\", \"generator\": \"Ashlar\"}"));
    ash_json_put_int(json, "scene", 0);
    put_text(json, "scenes", string_copy("[{\"nodes\": [0]}]"));
    put_text(json, "nodes", string_copy("[{\"name\": \"Build\", \"mesh\": 0}]"));
    ash_json_begin_array(json, "meshes");
    ash_json_begin_object(json, NULL);
    ash_json_begin_array(json, "primitives");
    for (int i = 0; i < model->meshes.count; i++) {
        int first = i * ACCESSORS_PER_MESH;
        put_text(json, NULL,
                 string_format(
                     "{\"attributes\": {\"POSITION\": %d, \"NORMAL\": %d, \"TEXCOORD_0\": %d}, "
                     "\"indices\": %d, \"material\": %d}",
                     first + POSITIONS, first + NORMALS, first + UVS, first + INDICES,
                     model->meshes.items[i].material));
    }
    for (int open = 0; open < 3; open++) ash_json_end(json);
}

static void write_chunk(ByteWriter *file, const char type[4], Bytes content) {
    write_little_endian32(file, (uint32_t)content.size);
    write_bytes(file, type, 4);
    write_bytes(file, content.data, content.size);
    free(content.data);
}

bool model_write_glb(const ModelData *model, const char *path, AshError *error) {
    ByteWriter buffer = {0}, description = {0}, file = {0};
    AshJsonWriter *json = ash_json_start(ASH_JSON_ONE_LINE);
    ash_json_begin_object(json, NULL);
    write_scene(json, model);
    write_looks(json, model);
    write_accessors(json, model);
    write_buffer(json, &buffer, model);
    char *text = ash_json_finish(json);
    write_text(&description, text);
    pad(&description, ' ');
    free(text);

    write_text(&file, "glTF");
    write_little_endian32(&file, VERSION);
    write_little_endian32(&file, (uint32_t)(HEADER_BYTES + 2 * CHUNK_HEADER_BYTES +
                                            description.bytes.size + buffer.bytes.size));
    write_chunk(&file, "JSON", description.bytes);
    write_chunk(&file, "BIN", buffer.bytes);
    bool written = ash_file_write(path, file.bytes.data, file.bytes.size, error);
    free(file.bytes.data);
    return written;
}
