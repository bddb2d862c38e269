/* What scripts can know of creatures, and do with them. They name one by its number. */
#include "game/creatures/herd.h"
#include "game/scripting.h"

static AshScriptValue integer(const char *key, int value) {
    return (AshScriptValue){ASH_SCRIPT_INTEGER, key, .number = value};
}

static AshScriptValue text(const char *key, const char *value) {
    return (AshScriptValue){ASH_SCRIPT_TEXT, key, .text = value};
}

/* Events */

static bool emit(Herd *herd, const char *event, const Creature *creature, const char *item) {
    AshScriptValue arguments[] = {integer(NULL, creature->id), text(NULL, creature->kind->name),
                                  text(NULL, item)};
    AshScripts *scripts = game_scripts(herd->game);
    return scripts && ash_scripts_emit(scripts, event, arguments, item ? 3 : 2);
}

/* What the handlers cause is news for the next step, so that they cannot go on for ever. */
void scripts_hear_news(Herd *herd) {
    static const char *const names[] = {"creature_thinks", "creature_hurt", "creature_died"};
    int count = herd->news.count;
    if (count == 0) return;
    for (int i = 0; i < count; i++) {
        News news = herd->news.items[i];
        const Creature *creature = herd_find(herd, news.id);
        if (creature && creature->kind) emit(herd, names[news.kind], creature, NULL);
    }
    herd->news.count -= count;
    memmove(herd->news.items, herd->news.items + count, (size_t)herd->news.count * sizeof(News));
}

bool scripts_offer_use(Herd *herd, const char *item) {
    AshVec3 eye = ash_walker_eye(&herd->game->player);
    const Creature *creature = herd_pick(herd, eye, game_facing(herd->game), STRIKE_BLOCKS);
    return item && creature && creature_sees_player(herd, creature) &&
           emit(herd, "creature_used", creature, item);
}

/* Functions */

static Herd *herd_of(const AshScriptCall *call) {
    return ((Game *)call->context)->herd;
}

/* NULL once it is gone or asleep, which a script cannot foresee, so that is no error. */
static Creature *named_creature(const AshScriptCall *call) {
    Creature *creature = herd_find(herd_of(call), (int)call->arguments[0].number);
    return creature && creature->kind ? creature : NULL;
}

static bool run_spawn(AshScriptCall *call, AshError *error) {
    int id =
        creatures_spawn(call->context, call->arguments[0].text, call->arguments[1].vector, error);
    call->result = integer(NULL, id);
    return id != 0;
}

static bool run_list(AshScriptCall *call, AshError *error) {
    (void)error;
    Herd *herd = herd_of(call);
    herd->reply.count = 0;
    for (int i = 0; i < herd->creatures.count; i++) {
        const Creature *creature = &herd->creatures.items[i];
        if (creature->kind) *LIST_ADD(herd->reply) = integer(NULL, creature->id);
    }
    call->result =
        (AshScriptValue){ASH_SCRIPT_LIST, .items = herd->reply.items, .count = herd->reply.count};
    return true;
}

static bool run_describe(AshScriptCall *call, AshError *error) {
    (void)error;
    Herd *herd = herd_of(call);
    const Creature *creature = named_creature(call);
    if (!creature) return true;
    herd->reply.count = 0;
    *LIST_ADD(herd->reply) = text("kind", creature->kind->name);
    *LIST_ADD(herd->reply) =
        (AshScriptValue){ASH_SCRIPT_VECTOR, "position", .vector = creature->feet};
    *LIST_ADD(herd->reply) = integer("health", creature->health);
    *LIST_ADD(herd->reply) = text("mood", mood_names[creature->mood]);
    call->result =
        (AshScriptValue){ASH_SCRIPT_TABLE, .items = herd->reply.items, .count = herd->reply.count};
    return true;
}

static bool run_guide(AshScriptCall *call, AshError *error) {
    (void)error;
    Creature *creature = named_creature(call);
    if (creature && creature_is_alive(creature)) {
        mind_send(herd_of(call), creature, call->arguments[1].vector);
    }
    return true;
}

static bool run_hurt(AshScriptCall *call, AshError *error) {
    int harm = (int)call->arguments[1].number;
    if (harm < 0) return ash_fail(error, "harm must be 0 or more, not %d", harm);
    Creature *creature = named_creature(call);
    if (creature) creature_hurt(herd_of(call), creature, harm, true);
    return true;
}

static void remember(void *game) {
    Herd *herd = ((Game *)game)->herd;
    LIST_COPY(herd->kept.creatures, herd->creatures);
    herd->kept.last_id = herd->last_id;
    herd->kept.news_count = herd->news.count;
    herd->kept.search_debt = herd->search_debt;
}

static void restore(void *game) {
    Herd *herd = ((Game *)game)->herd;
    LIST_COPY(herd->creatures, herd->kept.creatures);
    herd->last_id = herd->kept.last_id;
    herd->news.count = herd->kept.news_count;
    herd->search_debt = herd->kept.search_debt;
}

#define ID ASH_NEEDS("id", INTEGER)
#define KIND ASH_NEEDS("kind", TEXT)

static const AshScriptFunction functions[] = {
    {"spawn_creature", "Makes a creature, and gives its number.", run_spawn,
     .parameters = {KIND, ASH_NEEDS("position", VECTOR)}, ASH_GIVES(INTEGER)},
    {"creatures", "The numbers of the creatures round the player.", run_list, ASH_GIVES(LIST)},
    {"creature_info", "Its `kind`, `position`, `health` and `mood`; nothing if it is not near.",
     run_describe, .parameters = {ID}, ASH_MAY_GIVE(TABLE)},
    {"guide_creature", "Calms a creature, and has it walk as near to a place as it can.", run_guide,
     .parameters = {ID, ASH_NEEDS("position", VECTOR)}},
    {"hurt_creature", "Hurts a creature as the player would.", run_hurt,
     .parameters = {ID, ASH_NEEDS("harm", INTEGER)}},
};

static const AshScriptEvent events[] = {
    {"creature_thinks", "Once a second, for each creature within 24 blocks of the player.",
     .parameters = {ID, KIND}},
    {"creature_hurt", "A creature has lost health, and lives.", .parameters = {ID, KIND}},
    {"creature_died", "A creature has died, and left its drops.", .parameters = {ID, KIND}},
    {"creature_used", "The player uses an item on a creature. Return true if that did something.",
     .parameters = {ID, KIND, ASH_NEEDS("item", TEXT)}},
};

AshScriptExtension creatures_extension(Game *game) {
    return (AshScriptExtension){.title = "In the sandbox game: creatures",
                                .functions = functions,
                                .function_count = sizeof functions / sizeof *functions,
                                .events = events,
                                .event_count = sizeof events / sizeof *events,
                                .context = game,
                                .remember = remember,
                                .restore = restore};
}
