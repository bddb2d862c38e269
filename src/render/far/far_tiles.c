#include "render/far/far_tiles.h"

#include "world/far.h"

enum {
    ROOT_LEVEL = FAR_LEVELS - 1,
    ROOT_SIZE = FAR_TEXELS << ROOT_LEVEL,
    UPLOADS_A_FRAME = 16, /* about 1 MiB */
    CROWN_MARGIN = 16,    /* blocks by which a tree may hang over its tile's edge */
};

#define MERGE_MARGIN 1.08 /* of the distance, so that pacing to and fro remakes nothing */
#define OUT_OF_SIGHT_COST 8.0

struct FarNode {
    FarPlace place;
    FarMesh *mesh;     /* or NULL */
    uint64_t ticket;   /* of the order that is on its way, or 0 */
    bool stale;        /* edited since the last order */
    bool split;        /* the view wants the children, and not this node's own tile */
    float child_share; /* how much of the picture the children have, 0 to 1 */
    FarNode *children; /* four, or NULL */
};

/* Nodes */

static void drop_mesh(FarNode *node) {
    far_mesh_free(node->mesh);
    node->mesh = NULL;
    node->ticket = 0;
}

static void drop_children(FarNode *node) {
    for (int i = 0; node->children && i < 4; i++) {
        drop_mesh(&node->children[i]);
        drop_children(&node->children[i]);
    }
    free(node->children);
    node->children = NULL;
    node->child_share = 0;
}

static void add_children(FarNode *node) {
    FarPlace place = node->place;
    int half = far_size(place) / 2;
    node->children = NEW_ARRAY(FarNode, 4);
    for (int i = 0; i < 4; i++) {
        node->children[i].place =
            (FarPlace){place.x + i % 2 * half, place.z + i / 2 * half, place.level - 1};
    }
}

static void free_root(FarNode *root) {
    drop_mesh(root);
    drop_children(root);
    free(root);
}

static void mark_stale(FarNode *node, Area area) {
    if (!areas_meet(area, far_reach(node->place))) return;
    node->stale = true;
    for (int i = 0; node->children && i < 4; i++) mark_stale(&node->children[i], area);
}

/* A tile that nothing waits for any more is ignored. */
static void deliver(FarNode *node, const FarDelivery *delivery) {
    if (!areas_meet(far_area(delivery->tile->place), far_area(node->place))) return;
    for (int i = 0; node->children && i < 4; i++) deliver(&node->children[i], delivery);
    if (node->ticket != delivery->ticket) return;
    drop_mesh(node);
    node->mesh = far_mesh_upload(delivery->tile);
}

/* The view */

/* Blocks from the eye to the nearest point of a square, measured level. */
static double distance_to(const FarView *view, FarPlace place) {
    double half = far_size(place) / 2.0;
    double x = fmax(fabs(place.x + half - view->eye.x) - half, 0);
    double z = fmax(fabs(place.z + half - view->eye.z) - half, 0);
    return sqrt(x * x + z * z);
}

void far_view_bounds(const FarView *view, FarPlace place, float bottom, float top, vec3 min,
                     vec3 max) {
    Area area = area_grown(far_area(place), CROWN_MARGIN);
    offset_between(view->eye, (AshVec3){area.min_x, bottom, area.min_z}, min);
    offset_between(view->eye, (AshVec3){area.max_x + 1, top, area.max_z + 1}, max);
}

static bool may_be_in_sight(const FarView *view, FarPlace place) {
    vec3 min, max;
    far_view_bounds(view, place, ASH_MIN_Y, ASH_MAX_Y + 1, min, max);
    return frustum_touches(&view->frustum, min, max);
}

/* Tiles under near terrain only stand in while that loads, so they are no finer than at its rim. */
static bool should_split(const FarView *view, const FarNode *node, double distance) {
    double range = hypot(fmax(distance, view->distance), view->altitude);
    double margin = node->split && !view->still ? MERGE_MARGIN : 1;
    return node->place.level > 0 && range < view->detail * far_size(node->place) * margin;
}

/* Planning */

static void want(FarTiles *tiles, const FarView *view, FarNode *node, double distance) {
    tiles->needed++;
    if (node->mesh && !node->stale && !node->ticket) return;
    tiles->missing++;
    if (node->ticket) return;
    double cost = distance + view->distance;
    if (!may_be_in_sight(view, node->place)) cost *= OUT_OF_SIGHT_COST;
    ARRAY_PUSH(tiles->wanted, (WantedTile){node, cost});
}

/* Moves the dissolve on by a frame, and frees whichever side of it has vanished. */
static void dissolve(FarNode *node, float step) {
    node->child_share = glm_clamp_zo(node->child_share + (node->split ? step : -step));
    if (node->split && node->child_share == 1) drop_mesh(node);
    if (!node->split && node->child_share == 0) drop_children(node);
}

/* Returns whether the node has something to show for all of its square. */
static bool plan(FarTiles *tiles, const FarView *view, FarNode *node) {
    double distance = distance_to(view, node->place);
    if (distance > view->horizon * (view->still ? 1 : MERGE_MARGIN)) {
        drop_mesh(node);
        drop_children(node);
        return true;
    }
    node->split = should_split(view, node, distance);
    bool ready = true;
    if (node->split) {
        if (!node->children) add_children(node);
        for (int i = 0; i < 4; i++) ready &= plan(tiles, view, &node->children[i]);
    } else if (!view->still || may_be_in_sight(view, node->place)) {
        want(tiles, view, node, distance);
        ready = node->mesh != NULL;
    }
    if (node->children && !node->mesh) node->child_share = 1;
    if (ready) dissolve(node, view->step);
    tiles->is_dissolving |= node->mesh && node->children;
    return ready || node->mesh || (!node->split && node->children);
}

static void show(FarTiles *tiles, const FarView *view, const FarNode *node, float share) {
    float child_share = node->mesh ? share * node->child_share : share;
    if (node->mesh) tiles->bytes += node->mesh->bytes;
    if (child_share < share) {
        ARRAY_PUSH(tiles->shown, (ShownTile){node->mesh, child_share, share,
                                             (float)distance_to(view, node->place)});
    }
    for (int i = 0; node->children && i < 4; i++)
        show(tiles, view, &node->children[i], child_share);
}

static bool has_root(const FarTiles *tiles, int32_t x, int32_t z) {
    for (int i = 0; i < tiles->roots.count; i++) {
        FarPlace place = tiles->roots.items[i]->place;
        if (place.x == x && place.z == z) return true;
    }
    return false;
}

static void follow_with_roots(FarTiles *tiles, AshWorld *world, const FarView *view) {
    AshCell eye = ash_cell_at(view->eye);
    Area area = area_grown(area_of_point(eye.x, eye.z), (int)(view->horizon * MERGE_MARGIN) + 1);
    for (int i = tiles->roots.count - 1; i >= 0; i--) {
        if (areas_meet(area, far_area(tiles->roots.items[i]->place))) continue;
        free_root(tiles->roots.items[i]);
        tiles->roots.items[i] = tiles->roots.items[--tiles->roots.count];
        far_forget_outside(world, area_grown(area, ROOT_SIZE));
    }
    for (int32_t z = area.min_z & -ROOT_SIZE; z <= area.max_z; z += ROOT_SIZE) {
        for (int32_t x = area.min_x & -ROOT_SIZE; x <= area.max_x; x += ROOT_SIZE) {
            if (has_root(tiles, x, z)) continue;
            FarNode *root = NEW(FarNode);
            root->place = (FarPlace){x, z, ROOT_LEVEL};
            ARRAY_PUSH(tiles->roots, root);
        }
    }
}

/* The world's side */

static void take_news(FarTiles *tiles, AshWorld *world, const FarView *view) {
    for (ColumnPos pos; far_take_change(world, &pos);) {
        for (int i = 0; i < tiles->roots.count; i++)
            mark_stale(tiles->roots.items[i], area_of_column(pos));
    }
    FarDelivery delivery;
    for (int taken = 0; (view->still || taken < UPLOADS_A_FRAME) && far_take(world, &delivery);
         taken++) {
        for (int i = 0; i < tiles->roots.count; i++) deliver(tiles->roots.items[i], &delivery);
        far_tile_free(delivery.tile);
    }
}

static int by_cost(const void *a, const void *b) {
    double first = ((const WantedTile *)a)->cost, second = ((const WantedTile *)b)->cost;
    return (first > second) - (first < second);
}

static void order_wanted(FarTiles *tiles, AshWorld *world) {
    if (tiles->wanted.count > 1)
        qsort(tiles->wanted.items, (size_t)tiles->wanted.count, sizeof(WantedTile), by_cost);
    for (int i = 0; i < tiles->wanted.count && !far_is_busy(world); i++) {
        FarNode *node = tiles->wanted.items[i].node;
        node->ticket = far_order(world, node->place);
        if (node->ticket) node->stale = false;
    }
}

/* Ties are settled by place, so that a picture does not depend on the way that led to it. */
static int by_distance(const void *a, const void *b) {
    const ShownTile *first = a, *second = b;
    if (first->distance != second->distance) return first->distance < second->distance ? -1 : 1;
    FarPlace one = first->mesh->place, other = second->mesh->place;
    return one.x != other.x ? one.x - other.x : one.z - other.z;
}

void far_tiles_update(FarTiles *tiles, AshWorld *world, const FarView *view) {
    tiles->wanted.count = tiles->shown.count = tiles->needed = tiles->missing = 0;
    tiles->bytes = 0;
    tiles->is_dissolving = false;
    follow_with_roots(tiles, world, view);
    take_news(tiles, world, view);
    for (int i = 0; i < tiles->roots.count; i++) {
        plan(tiles, view, tiles->roots.items[i]);
        show(tiles, view, tiles->roots.items[i], 1);
    }
    order_wanted(tiles, world);
    if (tiles->shown.count > 1)
        qsort(tiles->shown.items, (size_t)tiles->shown.count, sizeof(ShownTile), by_distance);
}

void far_tiles_free(FarTiles *tiles) {
    for (int i = 0; i < tiles->roots.count; i++) free_root(tiles->roots.items[i]);
    free(tiles->roots.items);
    free(tiles->wanted.items);
    free(tiles->shown.items);
    *tiles = (FarTiles){0};
}
