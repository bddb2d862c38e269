/* What a new project can start as: two bare ones, and each example project that is installed. */
#ifndef EDITOR_TEMPLATES_H
#define EDITOR_TEMPLATES_H

#include "ashlar/base.h"
#include "game/list.h"

typedef struct Template {
    char *name, *description;
    char *folder; /* of an example; NULL for a bare one */
    bool has_world;
} Template;

typedef LIST(Template) Templates;

Templates templates_find(void);
void templates_free(Templates *templates);

/* Refuses a folder that already holds something. */
bool template_create(const Template *template, const char *folder, const char *name,
                     AshError *error);

#endif
