#include "formats/model_files.h"

#include <stdio.h>

#include "ashlar/files.h"
#include "ashlar/image.h"

const char SQUARE_OBJ[] = "mtllib square.mtl\nusemtl skin\n"
                          "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\n"
                          "f 1/1 2/2 3/3 4/4\n";

const char *scratch_picture(const char *name, AshColor left, AshColor right) {
    enum { SIZE = 8 };
    AshColor pixels[SIZE * SIZE];
    for (int i = 0; i < SIZE * SIZE; i++) pixels[i] = i % SIZE < SIZE / 2 ? left : right;
    const char *path = scratch_file(name, "");
    AshError error;
    assert_ok(ash_image_save_png(path, &(AshImage){SIZE, SIZE, pixels}, &error), error);
    return path;
}

/* With ' in place of ". */
static const char ARM[] =
    "{'asset': {'version': '2.0'}, 'scene': 0, 'scenes': [{'nodes': [0]}],"
    "'nodes': [{'name': 'shoulder', 'translation': [2, 0, 0], 'children': [1]},"
    "          {'name': 'hand', 'translation': [0, 1, 0], 'mesh': 0}],"
    "'meshes': [{'primitives': [{'attributes': {'POSITION': 0}, 'material': 0}]}],"
    "'materials': [{'pbrMetallicRoughness': {'baseColorFactor': [1, 0.214, 0, 1]}}],"
    "'buffers': [{'uri': 'arm.bin', 'byteLength': 144}],"
    "'bufferViews': [{'buffer': 0, 'byteLength': 144}],"
    "'accessors': ["
    " {'bufferView': 0, 'componentType': 5126, 'byteOffset': 0, 'count': 6, 'type': 'VEC3'},"
    " {'bufferView': 0, 'componentType': 5126, 'byteOffset': 72, 'count': 2, 'type': 'SCALAR'},"
    " {'bufferView': 0, 'componentType': 5126, 'byteOffset': 80, 'count': 2, 'type': 'VEC3'},"
    " {'bufferView': 0, 'componentType': 5126, 'byteOffset': 104, 'count': 2, 'type': 'SCALAR'},"
    " {'bufferView': 0, 'componentType': 5126, 'byteOffset': 112, 'count': 2, 'type': 'VEC4'}],"
    "'animations': ["
    " {'name': 'slide', 'samplers': [{'input': 1, 'output': 2}],"
    "  'channels': [{'sampler': 0, 'target': {'node': 0, 'path': 'translation'}}]},"
    " {'name': 'turn', 'samplers': [{'input': 3, 'output': 4}],"
    "  'channels': [{'sampler': 0, 'target': {'node': 0, 'path': 'rotation'}}]}]}";

static const struct {
    float corners[6][3];
    float slide_times[2], positions[2][3];
    float turn_times[2], rotations[2][4];
} ARM_NUMBERS = {{{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 0, 0}, {1, 1, 0}, {0, 1, 0}},
                 {0, 2},
                 {{2, 0, 0}, {6, 0, 0}},
                 {0, 1},
                 {{0, 0, 0, -1}, {0, 0, 0.70710678F, 0.70710678F}}};

const char *scratch_arm(const char *folder) {
    char name[256], text[sizeof ARM];
    AshError error;
    snprintf(name, sizeof name, "%s/arm.bin", folder);
    assert_ok(ash_file_write(scratch_file(name, ""), &ARM_NUMBERS, sizeof ARM_NUMBERS, &error),
              error);
    for (size_t i = 0; i < sizeof ARM; i++) text[i] = (char)(ARM[i] == '\'' ? '"' : ARM[i]);
    snprintf(name, sizeof name, "%s/arm.gltf", folder);
    return scratch_file(name, text);
}
