/* All components of one kind, as a sparse set: rows without gaps, and the row of each entity. */
#ifndef SCENE_POOL_H
#define SCENE_POOL_H

#include "ashlar/scene.h"
#include "scene/texts.h"

typedef struct Pool {
    AshComponentDesc desc; /* a deep copy */
    Texts words;           /* that the description points to */
    uint8_t *initial;      /* one component with its defaults */
    uint8_t *items;
    ARRAY(AshEntity) entities; /* by row */
    ARRAY(int) rows;           /* by entity index: the row plus one, or 0 */
} Pool;

void pool_init(Pool *pool, const AshComponentDesc *desc);
void pool_free(Pool *pool);

/* Fills an empty pool of the same kind. */
void pool_copy_rows(Pool *to, const Pool *from);

static inline void *pool_row(const Pool *pool, int row) {
    return pool->items + (size_t)row * pool->desc.size;
}

static inline void *pool_get(const Pool *pool, uint32_t index) {
    int row = index < (uint32_t)pool->rows.count ? pool->rows.items[index] : 0;
    return row ? pool_row(pool, row - 1) : NULL;
}

/* Returns the component that is already there, if any. */
void *pool_add(Pool *pool, AshEntity entity);

/* The last row moves into the gap. */
void pool_remove(Pool *pool, uint32_t index);

#endif
