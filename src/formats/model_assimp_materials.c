/* Assimp's materials, and the textures that they name or hold. */
#include "formats/model_assimp.h"

#include <assimp/GltfMaterial.h>
#include <string.h>

#include "formats/image.h"

enum { GLTF_NEAREST = 9728 }; /* a sampler's filter */

#define MAX_SHININESS 256.0F
#define MATT_ROUGHNESS 0.85F
#define FAINT_SPECULAR 0.05F

typedef struct MaterialReader {
    const AssimpImport *import;
    const struct aiMaterial *material;
    AshNames texture_names; /* in step with the model's textures */
    int64_t texels;
} MaterialReader;

/* Properties. Each of Assimp's key macros stands for three arguments. */

static bool read_floats(const MaterialReader *reader, const char *key, unsigned type,
                        unsigned index, float *values, unsigned count) {
    return reader->import->library.material_floats(reader->material, key, type, index, values,
                                                   &count) == aiReturn_SUCCESS;
}

static int read_integer(const MaterialReader *reader, const char *key, unsigned type,
                        unsigned index) {
    int value = 0;
    reader->import->library.material_integers(reader->material, key, type, index, &value, NULL);
    return value;
}

static bool read_string(const MaterialReader *reader, const char *key, unsigned type,
                        unsigned index, struct aiString *string) {
    string->data[0] = '\0';
    reader->import->library.material_string(reader->material, key, type, index, string);
    return string->data[0] != '\0';
}

static uint8_t channel(float value, bool is_linear) {
    value = value > 0 ? fminf(value, 1) : 0;
    if (is_linear)
        value = value < 0.0031308F ? 12.92F * value : 1.055F * powf(value, 1 / 2.4F) - 0.055F;
    return (uint8_t)lroundf(value * 255);
}

AshColor assimp_color(const AssimpImport *import, struct aiColor4D color) {
    bool linear = import->is_gltf;
    return (AshColor){channel(color.r, linear), channel(color.g, linear), channel(color.b, linear),
                      channel(color.a, false)};
}

/* Textures */

/* glTF names one by its number, as "*2", and FBX by the file that it came from. */
static const struct aiTexture *find_embedded(const struct aiScene *scene, const char *name) {
    if (name[0] == '*') {
        unsigned long index = strtoul(name + 1, NULL, 10);
        return index < scene->mNumTextures ? scene->mTextures[index] : NULL;
    }
    for (unsigned i = 0; i < scene->mNumTextures; i++) {
        const char *own = model_last_name(scene->mTextures[i]->mFilename.data);
        if (strcmp(own, model_last_name(name)) == 0) return scene->mTextures[i];
    }
    return NULL;
}

/* glTF writes a space in a file's name as "%20". */
static void undo_percent_escapes(char *name) {
    char *end = name;
    for (const char *at = name; *at; at++) {
        bool escaped = *at == '%' && strspn(at + 1, "0123456789ABCDEFabcdef") >= 2;
        *end++ = (char)(escaped ? strtol((char[]){at[1], at[2], '\0'}, NULL, 16) : *at);
        if (escaped) at += 2;
    }
    *end = '\0';
}

/* A path is often one on the artist's machine, so the usual places are tried too. */
static bool read_texture_file(const ModelSource *source, const char *name, Bytes *bytes,
                              AshError *error) {
    char *in_folder = path_join("textures", model_last_name(name));
    bool is_read = model_source_read(source, name, bytes, error) ||
                   model_source_read(source, model_last_name(name), bytes, NULL) ||
                   model_source_read(source, in_folder, bytes, NULL);
    free(in_folder);
    return is_read;
}

static bool load_texture(const MaterialReader *reader, const char *name, AshImage *image,
                         AshError *error) {
    if (reader->texels > MAX_MODEL_TEXELS)
        return ash_fail(error, "the model's textures are too large in all");
    const struct aiTexture *embedded = find_embedded(reader->import->scene, name);
    if (embedded && embedded->mHeight == 0) /* then its width is the size of a file */
        return image_decode(name, embedded->pcData, embedded->mWidth, image, error);
    Bytes bytes;
    if (!read_texture_file(reader->import->source, name, &bytes, error)) return false;
    bool decoded = image_decode(name, bytes.data, bytes.size, image, error);
    free(bytes.data);
    return decoded;
}

static int texture_named(MaterialReader *reader, const char *name) {
    int index = names_find(&reader->texture_names, name);
    if (index >= 0) return index;
    ModelData *model = reader->import->model;
    AshImage image = {0};
    AshError fault;
    if (!load_texture(reader, name, &image, &fault)) {
        char *warning = string_format("%s: a texture is missing, and a placeholder stands in: %s",
                                      reader->import->source->path, fault.message);
        names_add_once(&model->warnings, warning);
        free(warning);
        image = model_placeholder_texture();
    }
    reader->texels += (int64_t)image.width * image.height;
    names_add(&reader->texture_names, name);
    ARRAY_PUSH(model->textures, image);
    return model->textures.count - 1;
}

static int read_texture(MaterialReader *reader) {
    struct aiString name;
    if (!read_string(reader, AI_MATKEY_TEXTURE_DIFFUSE(0), &name) &&
        !read_string(reader, AI_MATKEY_TEXTURE(aiTextureType_BASE_COLOR, 0), &name))
        return NO_TEXTURE;
    if (reader->import->is_gltf) undo_percent_escapes(name.data);
    return texture_named(reader, name.data);
}

/* Materials */

static void read_gltf_surface(const MaterialReader *reader, ModelMaterial *material) {
    struct aiString mode;
    read_string(reader, AI_MATKEY_GLTF_ALPHAMODE, &mode);
    if (strcmp(mode.data, "MASK") == 0) material->alpha = ALPHA_CUTOUT;
    if (strcmp(mode.data, "BLEND") == 0) material->alpha = ALPHA_BLENDED;
    if (material->alpha != ALPHA_BLENDED) material->color.a = 255;
    material->two_sided = read_integer(reader, AI_MATKEY_TWOSIDED) != 0;
    material->unlit = read_integer(reader, AI_MATKEY_SHADING_MODEL) == aiShadingMode_Unlit;
    material->crisp = read_integer(reader, AI_MATKEY_GLTF_MAPPINGFILTER_MAG(aiTextureType_DIFFUSE,
                                                                            0)) == GLTF_NEAREST;

    float roughness = 1;
    read_floats(reader, AI_MATKEY_ROUGHNESS_FACTOR, &roughness, 1);
    if (roughness >= 0 && roughness < MATT_ROUGHNESS)
        material->shininess = fminf(2 / glm_pow2(roughness * roughness) - 2, MAX_SHININESS);
}

/* Older formats do not say which side is seen, or what a texture's alpha means; and a texture
 * takes the place of the colour. */
static void read_classic_surface(const MaterialReader *reader, ModelMaterial *material) {
    float opacity = 1, exponent = 0, specular[4] = {0};
    read_floats(reader, AI_MATKEY_OPACITY, &opacity, 1);
    read_floats(reader, AI_MATKEY_SHININESS, &exponent, 1);
    read_floats(reader, AI_MATKEY_COLOR_SPECULAR, specular, 4);
    if (exponent > 1 && glm_vec3_max(specular) > FAINT_SPECULAR)
        material->shininess = fminf(exponent, MAX_SHININESS);
    material->two_sided = true;
    if (material->texture != NO_TEXTURE) {
        material->color = (AshColor){255, 255, 255, 255};
        material->alpha =
            model_texture_alpha(&reader->import->model->textures.items[material->texture]);
    }
    /* Some exporters write 0 for opaque, and nobody wants a wholly invisible part. */
    material->color.a = opacity > 0 ? channel(opacity, false) : 255;
    if (material->color.a < 255) material->alpha = ALPHA_BLENDED;
}

/* Assimp makes up a grey material for meshes without one, which would dull their own colours. */
static ModelMaterial read_material(MaterialReader *reader) {
    struct aiString name;
    read_string(reader, AI_MATKEY_NAME, &name);
    float color[4] = {1, 1, 1, 1};
    if (strcmp(name.data, AI_DEFAULT_MATERIAL_NAME) != 0 &&
        !read_floats(reader, AI_MATKEY_COLOR_DIFFUSE, color, 4))
        read_floats(reader, AI_MATKEY_BASE_COLOR, color, 4);
    ModelMaterial material = {
        assimp_color(reader->import, (struct aiColor4D){color[0], color[1], color[2], color[3]}),
        .texture = read_texture(reader)};
    (reader->import->is_gltf ? read_gltf_surface : read_classic_surface)(reader, &material);
    return material;
}

void assimp_convert_materials(const AssimpImport *import) {
    MaterialReader reader = {.import = import};
    for (unsigned i = 0; i < import->scene->mNumMaterials; i++) {
        reader.material = import->scene->mMaterials[i];
        ModelMaterial material = read_material(&reader);
        ARRAY_PUSH(import->model->materials, material);
    }
    ash_names_free(&reader.texture_names);
}
