#include "render/scene/model_shapes.h"

#include "render/blocks/lone_block.h"

static const AshColor WHITE = {255, 255, 255, 255};

/* Primitives */

/* For each side, the right and the top of a texture that is seen from outside. */
static const vec3 SIDE_AXES[ASH_SIDE_COUNT][2] = {
    [ASH_EAST] = {{0, 0, -1}, {0, 1, 0}}, [ASH_WEST] = {{0, 0, 1}, {0, 1, 0}},
    [ASH_UP] = {{1, 0, 0}, {0, 0, -1}},   [ASH_DOWN] = {{1, 0, 0}, {0, 0, 1}},
    [ASH_SOUTH] = {{1, 0, 0}, {0, 1, 0}}, [ASH_NORTH] = {{-1, 0, 0}, {0, 1, 0}}};

/* A square that faces a side, `out` blocks from the centre. Its lower corners come first. */
static void square_corners(int side, float out, ModelVertex corners[4]) {
    for (int i = 0; i < 4; i++) {
        ModelVertex *corner = &corners[i];
        *corner = (ModelVertex){.uv = {i == 1 || i == 2 ? 1 : 0, i < 2 ? 1 : 0}, .color = WHITE};
        corner->position[side / 2] = side % 2 ? -out : out;
        glm_vec3_muladds((float *)SIDE_AXES[side][0], corner->uv[0] - 0.5F, corner->position);
        glm_vec3_muladds((float *)SIDE_AXES[side][1], 0.5F - corner->uv[1], corner->position);
    }
}

static void add_square(ModelMesh *mesh, int side, float out) {
    ModelVertex corners[4];
    square_corners(side, out, corners);
    model_add_polygon(mesh, corners, 4);
}

static void add_pyramid(ModelMesh *mesh) {
    add_square(mesh, ASH_DOWN, 0.5F);
    for (int side = 0; side < ASH_SIDE_COUNT; side++) {
        if (side == ASH_UP || side == ASH_DOWN) continue;
        ModelVertex corners[4];
        square_corners(side, 0.5F, corners);
        corners[2] = (ModelVertex){{0, 0.5F, 0}, .uv = {0.5F, 0}, .color = WHITE};
        model_add_polygon(mesh, corners, 3);
    }
}

/* The texture goes once round, with its middle to the south. */
static void add_sphere(ModelMesh *mesh, int rings) {
    int spokes = 2 * rings;
    for (int ring = 0; ring <= rings; ring++) {
        for (int spoke = 0; spoke <= spokes; spoke++) {
            float u = (float)spoke / (float)spokes, v = (float)ring / (float)rings;
            float round = 2 * GLM_PIf * u, width = sinf(GLM_PIf * v);
            ModelVertex vertex = {
                .normal = {-sinf(round) * width, cosf(GLM_PIf * v), -cosf(round) * width},
                .uv = {u, v},
                .color = WHITE};
            glm_vec3_scale(vertex.normal, 0.5F, vertex.position);
            ARRAY_PUSH(mesh->vertices, vertex);
            if (ring == rings || spoke == spokes) continue;
            int here = mesh->vertices.count - 1, below = here + spokes + 1;
            if (ring > 0) model_add_triangle(mesh, here, below, here + 1);
            if (ring < rings - 1) model_add_triangle(mesh, here + 1, below, below + 1);
        }
    }
}

void model_of_primitive(ModelData *model, Primitive primitive) {
    static const int RINGS[PRIMITIVE_COUNT] = {
        [PRIMITIVE_SPHERE] = 20, [PRIMITIVE_SMALL_SPHERE] = 8, [PRIMITIVE_TINY_SPHERE] = 3};
    ModelMesh mesh = {0};
    for (int side = 0; primitive == PRIMITIVE_CUBE && side < ASH_SIDE_COUNT; side++)
        add_square(&mesh, side, 0.5F);
    if (primitive == PRIMITIVE_PYRAMID) add_pyramid(&mesh);
    if (primitive == PRIMITIVE_PLANE) add_square(&mesh, ASH_UP, 0);
    if (primitive == PRIMITIVE_SPRITE) add_square(&mesh, ASH_SOUTH, 0);
    if (RINGS[primitive]) add_sphere(&mesh, RINGS[primitive]);
    bool is_flat = primitive == PRIMITIVE_PLANE || primitive == PRIMITIVE_SPRITE;
    model_of_mesh(model, mesh, (ModelMaterial){WHITE, .two_sided = is_flat});
}

void model_of_placeholder(ModelData *model) {
    model_of_primitive(model, PRIMITIVE_CUBE);
    ARRAY_PUSH(model->textures, model_placeholder_texture());
    model->materials.items[0].texture = 0;
    model->materials.items[0].crisp = true;
}

ModelMesh mesh_of_grid(int cells) {
    ModelMesh mesh = {0};
    for (int z = 0; z <= cells; z++) {
        for (int x = 0; x <= cells; x++) {
            int here = mesh.vertices.count, south = here + cells + 1;
            ARRAY_PUSH(mesh.vertices, (ModelVertex){.position = {(float)x, 0, (float)z}});
            if (x == cells || z == cells) continue;
            model_add_triangle(&mesh, here, south, here + 1);
            model_add_triangle(&mesh, here + 1, south, south + 1);
        }
    }
    return mesh;
}

/* Blocks */

static AshImage tinted_texture(const TextureSet *set, const Face *face) {
    const Texture *texture = &set->textures[face->texture];
    int size = texture->own_size;
    size_t count = (size_t)size * (size_t)size;
    AshImage image = {size, size, memory_copy(texture->texels, count * sizeof(AshColor))};
    vec3 tint;
    lone_face_tint(face, tint);
    for (AshColor *texel = image.pixels; texel < image.pixels + count; texel++) {
        float share = face->pass == PASS_OPAQUE ? (float)texel->a / 255 : 1;
        texel->r = (uint8_t)((float)texel->r * glm_lerp(1, tint[0], share));
        texel->g = (uint8_t)((float)texel->g * glm_lerp(1, tint[1], share));
        texel->b = (uint8_t)((float)texel->b * glm_lerp(1, tint[2], share));
    }
    return image;
}

static bool look_alike(const Face *a, const Face *b) {
    return a->texture == b->texture && a->pass == b->pass && a->tint == b->tint &&
           a->flags == b->flags;
}

/* Adds a mesh with its own material, texture and part. */
static void add_look(ModelData *model, const AshContent *content, const Face *face) {
    static const ModelAlpha ALPHAS[PASS_COUNT] = {ALPHA_IGNORED, ALPHA_CUTOUT, ALPHA_BLENDED};
    int index = model->meshes.count;
    ARRAY_PUSH(model->textures, tinted_texture(&content->textures, face));
    ARRAY_PUSH(model->materials, (ModelMaterial){WHITE, index, .alpha = ALPHAS[face->pass],
                                                 .two_sided = face->flags & FACE_TWO_SIDED,
                                                 .crisp = true, .unlit = face->flags & FACE_GLOWS});
    ARRAY_PUSH(model->meshes, (ModelMesh){.material = index});
    ARRAY_PUSH(model->parts, (ModelPart){0, index});
}

void model_of_block(ModelData *model, const AshContent *content, AshBlock block) {
    *model = (ModelData){0};
    ARRAY_PUSH(model->nodes, (ModelNode){GLM_MAT4_IDENTITY_INIT, NO_PARENT});
    LoneBlock lone = lone_block(&content->blocks, block);
    const Face *looks[MAX_LONE_FACES]; /* in step with the meshes */
    int look_count = 0;
    for (int i = 0; i < lone.count; i++) {
        const Face *face = lone.faces[i];
        int look = 0;
        while (look < look_count && !look_alike(looks[look], face)) look++;
        if (look == look_count) add_look(model, content, looks[look_count++] = face);
        ModelVertex corners[4];
        for (int n = 0; n < 4; n++) {
            face_point(face, n == 1 || n == 2 ? 1 : 0, n >= 2 ? 1 : 0, corners[n].position,
                       corners[n].uv);
            corners[n].color = WHITE;
            glm_vec3_subs(corners[n].position, 0.5F, corners[n].position);
        }
        model_add_polygon(&model->meshes.items[look], corners, 4);
    }
}
