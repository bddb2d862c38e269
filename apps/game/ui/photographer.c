#include "game/ui/photographer.h"

#include "game/ui/studio.h"

bool photographer_shoot(void *context, Game *game, const char *file, bool with_hud,
                        AshError *error) {
    Photographer *photographer = context;
    if (!photographer->studio) {
        AshWindowDesc desc = view_options_window(&photographer->options);
        desc.offscreen = true;
        photographer->studio = studio_create(&desc, error);
        if (!photographer->studio) return false;
    }
    AshGraphics graphics =
        view_options_graphics(&photographer->options, ash_graphics_preset(ASH_QUALITY_MEDIUM));
    return studio_use_content(photographer->studio, ash_world_content(game_world(game)), error) &&
           studio_photograph(photographer->studio, game, graphics, file, with_hud, error);
}

void photographer_close(Photographer *photographer) {
    studio_destroy(photographer->studio);
    photographer->studio = NULL;
}
