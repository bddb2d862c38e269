/* What scripts ask of the program that runs them. */
#include <math.h>

#include "script/api.h"

static bool play_sound(AshScriptCall *call, AshError *error) {
    const AshScriptsDesc *desc = &call->scripts->desc;
    const AshVec3 *at =
        call->arguments[1].type == ASH_SCRIPT_NONE ? NULL : &call->arguments[1].vector;
    if (at && fmax(fmax(fabs(at->x), fabs(at->y)), fabs(at->z)) > ASH_MAX_XZ) {
        return ash_fail(error, "that is outside the world");
    }
    if (desc->play_sound) desc->play_sound(desc->context, call->arguments[0].text, at);
    return true;
}

static bool quit(AshScriptCall *call, AshError *error) {
    const AshScriptsDesc *desc = &call->scripts->desc;
    if (!desc->quit) return ash_fail(error, "scripts cannot end this game");
    desc->quit(desc->context);
    return true;
}

static const AshScriptFunction PROGRAM_FUNCTIONS[] = {
    {"play_sound", "Plays one of the packs' sounds, at the listener unless a place is given.",
     play_sound, .parameters = {ASH_NEEDS("name", TEXT), ASH_MAY_TAKE("position", VECTOR)}},
    {"quit", "Ends a project's game after this step.", .run = quit},
};

const AshScriptExtension api_program = {"Sound and quitting", FUNCTIONS(PROGRAM_FUNCTIONS)};
