/* Making and destroying scenes, and what a scene holds besides its entities. */
#include "scene/scene.h"

#include "ashlar/vector.h"
#include "ashlar/walker.h"
#include "content/content.h"
#include "scene/bodies.h"
#include "scene/fields.h"

/* Takes over the packs. */
static AshScene *create_bare(PackStack *packs) {
    AshScene *scene = NEW(AshScene);
    scene->packs = packs;
    ARRAY_PUSH(scene->nodes, (Node){0});
    for (AshComponent kind = ASH_NAME; builtin_component(kind); kind++) {
        pool_init(&scene->pools[kind], builtin_component(kind));
    }
    scene->pool_count = ASH_FIRST_USER_COMPONENT;
    fields_reset(ash_environment_desc(), &scene->environment);
    return scene;
}

static void add_camera_and_light(AshScene *scene) {
    AshEntity camera = ash_entity_create(scene, "Camera", 0);
    ash_entity_add(scene, camera, ASH_CAMERA);
    ash_entity_transform(scene, camera)->position = (AshVec3){0, 2, 6};
    ash_entity_transform(scene, camera)->rotation = (AshVec3){-15, 0, 0};

    AshEntity light = ash_entity_create(scene, "Light", 0);
    ash_entity_add(scene, light, ASH_DIRECTIONAL_LIGHT);
    ash_entity_transform(scene, light)->position = (AshVec3){-3, 5, 3};
    ash_entity_transform(scene, light)->rotation = (AshVec3){-50, 30, 0};
}

void scene_move_to_spawn(AshScene *scene, AshVec3 feet) {
    AshVec3 eye = {feet.x, feet.y + ASH_WALKER_EYE_HEIGHT, feet.z};
    AshVec3 way = ash_vec3_sub(eye, ash_entity_pose(scene, ash_scene_camera(scene)).position);
    AshEntity entity = ash_entity_first_child(scene, 0);
    for (; entity; entity = ash_entity_next_sibling(scene, entity)) {
        AshTransform *transform = ash_entity_transform(scene, entity);
        transform->position = ash_vec3_add(transform->position, way);
    }
}

AshScene *ash_scene_create(const AshSceneDesc *desc, AshError *error) {
    static const AshSceneDesc DEFAULTS;
    if (!desc) desc = &DEFAULTS;
    PackStack *packs = packs_open(desc->packs, desc->pack_count, error);
    if (!packs) return NULL;
    AshScene *scene = create_bare(packs);
    for (int i = 0; i < desc->component_count; i++) {
        if (ash_scene_register(scene, &desc->components[i], error)) continue;
        ash_scene_destroy(scene);
        return NULL;
    }
    if (!desc->empty) add_camera_and_light(scene);
    return scene;
}

AshScene *scene_create_like(const AshScene *model) {
    AshScene *scene = create_bare(packs_copy(model->packs));
    for (; scene->pool_count < model->pool_count; scene->pool_count++) {
        pool_init(&scene->pools[scene->pool_count], &model->pools[scene->pool_count].desc);
    }
    scene->last_id = model->last_id;
    return scene;
}

void ash_scene_destroy(AshScene *scene) {
    if (!scene) return;
    for (int i = 0; i < scene->nodes.count; i++) free(scene->nodes.items[i].notes.items);
    for (int i = 0; i < scene->pool_count; i++) pool_free(&scene->pools[i]);
    free(scene->nodes.items);
    map_free(&scene->by_id);
    texts_free(&scene->texts);
    free(scene->poses.earlier.items);
    free(scene->poses.drawn.items);
    free(scene->poses.children.items);
    bodies_free(scene->bodies);
    smooth_cache_free(&scene->smooth);
    packs_close(scene->packs);
    content_free(scene->content);
    ash_names_free(&scene->state_keys);
    ash_names_free(&scene->state_texts);
    ash_problems_finish(&scene->doubts, NULL);
    free(scene);
}

AshEnvironment *ash_scene_environment(AshScene *scene) {
    return &scene->environment;
}

/* The world and the packs */

void ash_scene_set_world(AshScene *scene, AshWorld *world) {
    scene->world = world;
}

AshWorld *ash_scene_world(const AshScene *scene) {
    return scene->world;
}

const PackStack *scene_packs(const AshScene *scene) {
    bool has_only_base = packs_count(scene->packs) == 1;
    return scene->world && has_only_base ? ash_world_content(scene->world)->packs : scene->packs;
}

const AshContent *ash_scene_content(AshScene *scene, AshError *error) {
    if (scene->world) return ash_world_content(scene->world);
    if (scene->content) return scene->content;
    int count = packs_count(scene->packs) - 1;
    const char **folders = NEW_ARRAY(const char *, count + 1);
    for (int i = 0; i < count; i++) folders[i] = packs_folder(scene->packs, i + 1);
    scene->content = content_load(&(ContentDesc){.packs = folders, .pack_count = count}, error);
    free((void *)folders);
    return scene->content;
}

char *ash_scene_find_file(const AshScene *scene, const char *path, AshError *error) {
    return packs_find(scene_packs(scene), path, error);
}

void ash_scene_set_state(AshScene *scene, const char *key, const char *text) {
    if (scene->world) {
        ash_world_set_state(scene->world, key, text);
        return;
    }
    int index = names_find(&scene->state_keys, key);
    char *copy = text ? string_copy(text) : NULL;
    if (index < 0) {
        names_add(&scene->state_keys, key);
        ARRAY_PUSH(scene->state_texts, copy);
    } else {
        free(scene->state_texts.items[index]);
        scene->state_texts.items[index] = copy;
    }
}

const char *ash_scene_state(AshScene *scene, const char *key) {
    if (scene->world) return ash_world_state(scene->world, key);
    int index = names_find(&scene->state_keys, key);
    return index < 0 ? NULL : scene->state_texts.items[index];
}

/* Text */

const char *ash_scene_text(AshScene *scene, const char *text) {
    return texts_intern(&scene->texts, text);
}

static void mark_text(AshScene *scene, AshType type, void *place, void *context) {
    (void)context;
    if (type_is_text(type)) texts_mark(&scene->texts, *(const char **)place);
}

/* Marking visits every entity, so it waits for a like amount of new text. */
void scene_collect_texts(AshScene *scene) {
    enum { SLACK = 1024 };
    if (scene->texts.count < 2 * scene->texts.after_sweep + scene->nodes.count + SLACK) return;
    scene_visit_places(scene, mark_text, NULL);
    texts_sweep(&scene->texts);
}
