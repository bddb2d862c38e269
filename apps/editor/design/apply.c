#include "editor/design/apply.h"

#include "ashlar/files.h"

#define LABEL "Apply preset"

/* A seed that a JSON number cannot hold is written as text. */
static char *changed_project(const Document *document, const char *preset, int64_t seed,
                             AshError *error) {
    const char *quote = seed > -(INT64_C(1) << 53) && seed < INT64_C(1) << 53 ? "" : "\"";
    char *text = ash_file_read_text(ON_DISK(document, "project.json"), error),
         *name = json_quote(preset);
    char *named =
        text ? ash_json_edit(text, (const char *[]){"world", "preset", NULL}, name, error) : NULL;
    char *seeded = named ? ash_json_edit(named, (const char *[]){"world", "seed", NULL},
                                         FORMAT("%s%lld%s", quote, (long long)seed, quote), error)
                         : NULL;
    ash_free(named);
    ash_free(name);
    ash_free(text);
    return seeded;
}

bool apply_preset(Document *document, const char *preset, int64_t seed, bool keeps_builds,
                  AshError *error) {
    if (document->game) return ash_fail(error, "stop the game first");
    char *text = changed_project(document, preset, seed, error);
    if (!text) return false;
    document_end_step(document);
    AshWorld *world = document_edit_world(document, LABEL);
    bool applied =
        (!world || ash_world_set_terrain(world, preset, seed, keeps_builds, error)) &&
        document_write_file(document, LABEL, "project.json", text, strlen(text), error) &&
        document_reload_project(document, error);
    ash_free(text);
    (applied ? document_end_step : document_cancel_step)(document);
    return applied;
}
