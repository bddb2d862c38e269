#include "game/scripting.h"

#include "game/creatures/creatures.h"
#include "game/state.h"

/* What a script can change of the game, kept while a file or a command might yet fail. */
typedef struct Checkpoint {
    AshWalker player;
    GameMode mode;
    Pose pose, last_pose;
    Inventory inventory;
    Vitals vitals;
    DayClock clock;
    Drops drops;
    int rolls;
} Checkpoint;

struct Scripting {
    AshScripts *scripts; /* NULL while the init files first run */
    AshInputState input;
    Checkpoint checkpoint;
};

static void remember(void *context) {
    const Game *game = context;
    Checkpoint *kept = &game->scripting->checkpoint;
    *kept = (Checkpoint){game->player, game->mode,  game->pose,  game->last_pose, game->inventory,
                         game->vitals, game->clock, kept->drops, game->rolls};
    LIST_COPY(kept->drops, game->drops);
}

static void restore(void *context) {
    Game *game = context;
    const Checkpoint *kept = &game->scripting->checkpoint;
    game->player = kept->player;
    game->mode = kept->mode;
    game->pose = kept->pose;
    game->last_pose = kept->last_pose;
    game->inventory = kept->inventory;
    game->vitals = kept->vitals;
    game->clock = kept->clock;
    game->rolls = kept->rolls;
    LIST_COPY(game->drops, kept->drops);
}

/* Events */

#define ITEM ASH_NEEDS("item", TEXT)
#define CAUSE ASH_NEEDS("cause", TEXT)

enum { USED, PICKED_UP, CRAFTED, EATEN, WORN_OUT, HURT, DIED, RESPAWNED, NEWS_COUNT };

static const AshScriptEvent EVENTS[NEWS_COUNT] = {
    [USED] = {"item_used",
              "The player uses the held item. Return true to prevent what would happen.",
              .parameters = {ITEM}},
    [PICKED_UP] = {"item_picked_up", "From the ground.",
                   .parameters = {ITEM, ASH_NEEDS("count", INTEGER)}},
    [CRAFTED] = {"item_crafted", "By the player.",
                 .parameters = {ITEM, ASH_NEEDS("count", INTEGER)}},
    [EATEN] = {"item_eaten", "With the health that it gave.",
               .parameters = {ITEM, ASH_NEEDS("health", INTEGER)}},
    [WORN_OUT] = {"item_worn_out", "A tool is gone.", .parameters = {ITEM}},
    [HURT] = {"player_hurt", "With the health lost.",
              .parameters = {ASH_NEEDS("harm", INTEGER), CAUSE}},
    [DIED] = {"player_died", "The cause ends \"You died ...\".", .parameters = {CAUSE}},
    [RESPAWNED] = {"player_respawned", .help = "After a death."},
};

/* Each event takes the text, the amount or both, in the order that it declares. */
static bool tell(AshScripts *scripts, int news, const char *text, double amount) {
    const AshScriptEvent *event = &EVENTS[news];
    AshScriptValue arguments[ASH_MAX_PARAMETERS];
    int count = 0;
    for (; event->parameters[count].name; count++) {
        arguments[count] = event->parameters[count].type == ASH_SCRIPT_TEXT
                               ? (AshScriptValue){.type = ASH_SCRIPT_TEXT, .text = text}
                               : (AshScriptValue){.type = ASH_SCRIPT_INTEGER, .number = amount};
    }
    return ash_scripts_emit(scripts, event->name, arguments, count);
}

/* The game's own entities never move by themselves, so the scene rests unless a script needs it. */
static void step(Game *game) {
    Scripting *scripting = game->scripting;
    AshScene *scene = game->scene;
    bool moves = ash_scene_components(scene, ASH_BODY).count > 0 ||
                 ash_scene_components(scene, ASH_SCRIPT).count > 0;
    if (moves) ash_scene_begin_step(scene);
    ash_scripts_step(scripting->scripts);
    if (moves) {
        ash_scene_end_step(scene);
        ash_scripts_collide(scripting->scripts);
    }
    ash_input_end_step(&scripting->input);
}

static bool hear(void *context, Game *game, const GameEvent *event) {
    (void)context;
    AshScripts *scripts = game_scripts(game);
    if (!scripts) return false;
    switch (event->kind) {
    case EVENT_STEP:
        step(game);
        break;
    case EVENT_USE_BLOCK:
        return ash_scripts_emit_block(scripts, "block_used", event->cell, event->block);
    case EVENT_USE_ITEM:
        return event->item && tell(scripts, USED, event->item, 0);
    case EVENT_BLOCK_BROKEN:
        ash_scripts_emit_block(scripts, "block_broken", event->cell, event->block);
        break;
    case EVENT_BLOCK_PLACED:
        ash_scripts_emit_block(scripts, "block_placed", event->cell, event->block);
        break;
    case EVENT_PICKED_UP:
        tell(scripts, PICKED_UP, event->item, event->amount);
        break;
    case EVENT_CRAFTED:
        tell(scripts, CRAFTED, event->item, event->amount);
        break;
    case EVENT_ATE:
        tell(scripts, EATEN, event->item, event->amount);
        break;
    case EVENT_WORN_OUT:
        tell(scripts, WORN_OUT, event->item, 0);
        break;
    case EVENT_HURT:
        tell(scripts, HURT, event->cause, event->amount);
        break;
    case EVENT_DIED:
        tell(scripts, DIED, event->cause, 0);
        break;
    case EVENT_RESPAWNED:
        tell(scripts, RESPAWNED, NULL, 0);
        break;
    default:
        break;
    }
    return false;
}

static void play_sound(void *game, const char *name, const AshVec3 *position) {
    GameEvent event = player_event(game, EVENT_SOUND);
    event.sound = name;
    if (position) event.position = *position;
    game_announce(game, event);
}

int game_extensions(Game *game, AshScriptExtension extensions[MAX_GAME_EXTENSIONS]) {
    AshScriptExtension player = player_extension(game);
    player.events = EVENTS;
    player.event_count = NEWS_COUNT;
    player.remember = remember;
    player.restore = restore;
    int count = 0;
    extensions[count++] = player;
    extensions[count++] = creatures_extension(game);
    return count;
}

void scripting_start(Game *game) {
    Scripting *scripting = game->scripting = allocate(sizeof *scripting);
    AshScriptExtension extensions[MAX_GAME_EXTENSIONS];
    int count = game_extensions(game, extensions);
    scripting->scripts = ash_scripts_create(&(AshScriptsDesc){
        .scene = game->scene,
        .input = &scripting->input,
        .commands = game->commands,
        .trust = game->desc.trust,
        .extensions = extensions,
        .extension_count = count,
        .play_sound = play_sound,
        .context = game,
    });
    game_listen(game, hear, NULL);
}

void scripting_stop(Game *game) {
    if (!game->scripting) return;
    ash_scripts_destroy(game->scripting->scripts);
    free(game->scripting->checkpoint.drops.items);
    free(game->scripting);
    game->scripting = NULL;
}

AshScripts *game_scripts(Game *game) {
    return game->scripting ? game->scripting->scripts : NULL;
}

AshInputState *game_script_input(Game *game) {
    return &game->scripting->input;
}
