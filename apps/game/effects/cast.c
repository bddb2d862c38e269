#include "game/effects/cast.h"

AshRenderable *cast_show(Cast *cast, AshScene *scene, AshTransform transform) {
    if (cast->shown == cast->entities.count) *LIST_ADD(cast->entities) = 0;
    AshEntity *entity = &cast->entities.items[cast->shown++];
    if (!ash_entity_exists(scene, *entity)) *entity = ash_entity_create(scene, "Prop", 0);
    *ash_entity_transform(scene, *entity) = transform;
    AshRenderable *look = ash_entity_add(scene, *entity, ASH_RENDERABLE);
    look->mesh = ASH_MESH_CUBE;
    look->color = (AshColor){255, 255, 255, 255};
    look->texture = "";
    look->shininess = 0;
    look->crisp = true;
    return look;
}

void cast_finish(Cast *cast, AshScene *scene) {
    while (cast->entities.count > cast->shown) {
        ash_entity_destroy(scene, cast->entities.items[--cast->entities.count]);
    }
    cast->shown = 0;
}
