#include "content/motions.h"

#include "content/block_type.h"
#include "content/content.h"

enum { LIQUID_PACE = 12, FALLING_PACE = 4, MAX_SPREAD = LIQUID_LEVELS - 1 };

static bool find_block(const BlockTable *table, const char *name, const AshJson *place,
                       AshBlock *block) {
    AshError error;
    return name && (block_table_find(table, name, block, &error) ||
                    ash_json_fail(place, "%s", error.message));
}

/* {"water": "stone"} */
static void read_meetings(const BlockTable *table, const BlockType *type, AshJson *meets,
                          Motion *motion) {
    for (int i = 0; i < ash_json_count(meets); i++) {
        AshJson *member = ash_json_at(meets, i);
        AshBlock other = ASH_AIR, product = ASH_AIR;
        if (!find_block(table, ash_json_key(member), member, &other) ||
            !find_block(table, ash_json_string(member, NULL, NULL), member, &product)) {
            continue;
        }
        if (!block_has(table, other, BLOCK_LIQUID) || block_type_of(table, other) == type) {
            json_fail_at_key(member, "\"%s\" is not another liquid", ash_json_key(member));
        } else if (product == ASH_AIR || block_has(table, product, BLOCK_LIQUID)) {
            ash_json_fail(member, "two liquids must make a block that is neither liquid nor air");
        } else if (motion->meeting_count == MAX_MEETINGS) {
            json_fail_at_key(member, "a liquid can meet at most %d others", MAX_MEETINGS);
        } else {
            motion->meetings[motion->meeting_count++] =
                (Meeting){block_type_of(table, other)->first, product};
        }
    }
}

static void refuse_key(const Entry *entry, const char *key, const char *reason) {
    AshJson *value = ash_json_get(entry->object, key);
    if (ash_json_kind(value) > ASH_JSON_NULL) json_fail_at_key(value, "\"%s\" %s", key, reason);
}

static Motion read_motion(const BlockTable *table, const BlockType *type, const Entry *entry) {
    bool is_liquid = type->shape == SHAPE_LIQUID;
    bool is_frail = !block_has(table, type->first, BLOCK_SOLID);
    int usual_pace = is_liquid ? LIQUID_PACE : FALLING_PACE;
    Motion motion = {
        .pace = ash_json_int(INHERITED(entry, "pace"), usual_pace, 1, MAX_PACE),
        .spread = ash_json_int(INHERITED(entry, "spread"), MAX_SPREAD, 1, MAX_SPREAD),
        .falls = ash_json_bool(INHERITED(entry, "falls"), false) && !is_liquid,
        .washable = ash_json_bool(INHERITED(entry, "washable"), is_frail) && !is_liquid,
    };
    /* A pile must not crush itself, and surveys count on opaque blocks to stand firm. */
    motion.washable &= !motion.falls && !block_has(table, type->first, BLOCK_OPAQUE);
    read_meetings(table, type, ash_json_object(INHERITED(entry, "meets")), &motion);
    if (!is_liquid) {
        motion.meeting_count = 0;
        refuse_key(entry, "spread", "needs \"shape\": \"liquid\"");
        refuse_key(entry, "meets", "needs \"shape\": \"liquid\"");
    }
    return motion;
}

Motion *motions_read(const AshContent *content, const Entries *blocks) {
    const BlockTable *table = &content->blocks;
    Motion *motions = NEW_ARRAY(Motion, table->type_count);
    motions[0].washable = true;
    /* After air, types are in the order of their entries. */
    for (int i = 0; i < blocks->latest.count && i + 1 < table->type_count; i++) {
        motions[i + 1] = read_motion(table, &table->types[i + 1], blocks->latest.items[i]);
    }
    return motions;
}
