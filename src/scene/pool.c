#include "scene/pool.h"

#include <string.h>

#include "scene/fields.h"

static const char *const *copy_choices(Texts *words, const char *const *choices) {
    int count = choice_count(choices);
    const char **copy = NEW_ARRAY(const char *, count + 1);
    for (int i = 0; i < count; i++) copy[i] = texts_intern(words, choices[i]);
    return copy;
}

static AshField copy_field(Texts *words, AshField field) {
    field.name = texts_intern(words, field.name);
    field.help = texts_intern(words, field.help);
    field.choices = field.choices ? copy_choices(words, field.choices) : NULL;
    field.initial = ash_field_initial(&field);
    if (type_is_text(field.type)) field.initial.text = texts_intern(words, field.initial.text);
    return field;
}

void pool_init(Pool *pool, const AshComponentDesc *desc) {
    *pool = (Pool){.desc = *desc, .initial = memory_zeroed(1, desc->size)};
    AshField *fields = NEW_ARRAY(AshField, desc->field_count + 1);
    for (int i = 0; i < desc->field_count; i++)
        fields[i] = copy_field(&pool->words, desc->fields[i]);
    pool->desc.name = texts_intern(&pool->words, desc->name);
    pool->desc.help = texts_intern(&pool->words, desc->help);
    pool->desc.fields = fields;
    fields_reset(&pool->desc, pool->initial);
}

void pool_free(Pool *pool) {
    for (int i = 0; i < pool->desc.field_count; i++) free((void *)pool->desc.fields[i].choices);
    free((void *)pool->desc.fields);
    texts_free(&pool->words);
    free(pool->initial);
    free(pool->items);
    free(pool->entities.items);
    free(pool->rows.items);
    *pool = (Pool){0};
}

void pool_copy_rows(Pool *to, const Pool *from) {
    for (int row = 0; row < from->entities.count; row++) {
        memcpy(pool_add(to, from->entities.items[row]), pool_row(from, row), from->desc.size);
    }
}

void *pool_add(Pool *pool, AshEntity entity) {
    uint32_t index = ash_entity_index(entity);
    void *existing = pool_get(pool, index);
    if (existing) return existing;

    int old_capacity = pool->entities.capacity;
    ARRAY_PUSH(pool->entities, entity);
    if (pool->entities.capacity != old_capacity) {
        pool->items = memory_resize(pool->items, (size_t)pool->entities.capacity * pool->desc.size);
    }
    while ((uint32_t)pool->rows.count <= index) ARRAY_PUSH(pool->rows, 0);
    pool->rows.items[index] = pool->entities.count;
    return memcpy(pool_row(pool, pool->entities.count - 1), pool->initial, pool->desc.size);
}

void pool_remove(Pool *pool, uint32_t index) {
    void *gap = pool_get(pool, index);
    if (!gap) return;
    int row = pool->rows.items[index] - 1, last = --pool->entities.count;
    AshEntity moved = pool->entities.items[last];
    memmove(gap, pool_row(pool, last), pool->desc.size);
    pool->entities.items[row] = moved;
    pool->rows.items[ash_entity_index(moved)] = row + 1;
    pool->rows.items[index] = 0;
}
