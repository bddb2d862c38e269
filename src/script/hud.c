/* Text, boxes and pictures that scripts put over the game. Each stays, under an id of its script's
 * choosing, until it is changed or removed; so scripts need no window, and run at their own pace.
 */
#include <string.h>

#include "scene/fields.h"
#include "scene/scene.h"
#include "script/api.h"

enum { MAX_ITEMS = 1024, MAX_PICTURES = 256, MAX_TEXT_BYTES_SHOWN = 4096, FARTHEST = 10000 };

/* In rows of three, so that anchor % 3 goes across and anchor / 3 down. */
static const char *const ANCHORS[] = {"top_left",     "top",   "top_right",   "left",
                                      "center",       "right", "bottom_left", "bottom",
                                      "bottom_right", NULL};

typedef struct Style {
    int anchor;
    double x, y, width, height, size;
    AshColor color, background;
    bool bold;
} Style;

static const AshField STYLE_FIELDS[] = {
    {ASH_FIELD(Style, anchor, ASH_TYPE_CHOICE), .choices = ANCHORS},
    {ASH_FIELD(Style, x, ASH_TYPE_NUMBER), .min = -FARTHEST, .max = FARTHEST},
    {ASH_FIELD(Style, y, ASH_TYPE_NUMBER), .min = -FARTHEST, .max = FARTHEST},
    {ASH_FIELD(Style, width, ASH_TYPE_NUMBER), .max = FARTHEST},
    {ASH_FIELD(Style, height, ASH_TYPE_NUMBER), .max = FARTHEST},
    {ASH_FIELD(Style, size, ASH_TYPE_NUMBER), .initial.number = 12, .min = 4, .max = 96},
    {ASH_FIELD(Style, color, ASH_TYPE_COLOR), .initial.color = {255, 255, 255, 255}},
    {ASH_FIELD(Style, background, ASH_TYPE_COLOR)},
    {ASH_FIELD(Style, bold, ASH_TYPE_BOOL)},
};

static const AshComponentDesc STYLE = {
    .name = "a style", .fields = STYLE_FIELDS, .field_count = COUNT_OF(STYLE_FIELDS)};

struct HudPicture {
    char *path;
    AshImage image;
    AshTexture *texture; /* made when it is first drawn */
};

struct HudItem {
    const Script *script;
    char *id;
    char *text;          /* or NULL */
    HudPicture *picture; /* or NULL; with neither, it is a box */
    Style style;
};

/* With `id` NULL, every item of the script. */
static void remove_items(const Script *script, const char *id) {
    AshScripts *scripts = script->scripts;
    int kept = 0;
    for (int i = 0; i < scripts->hud.count; i++) {
        HudItem *item = scripts->hud.items[i];
        if (item->script != script || (id && strcmp(item->id, id) != 0)) {
            scripts->hud.items[kept++] = item;
            continue;
        }
        free(item->id);
        free(item->text);
        free(item);
    }
    scripts->hud.count = kept;
}

void hud_remove_all(Script *script) {
    remove_items(script, NULL);
}

static HudItem *find_item(const Script *script, const char *id) {
    for (int i = 0; i < script->scripts->hud.count; i++) {
        HudItem *item = script->scripts->hud.items[i];
        if (item->script == script && (!id || strcmp(item->id, id) == 0)) return item;
    }
    return NULL;
}

bool hud_shows(const Script *script) {
    return find_item(script, NULL);
}

void hud_free(AshScripts *scripts) {
    for (int i = 0; i < scripts->pictures.count; i++) {
        HudPicture *picture = scripts->pictures.items[i];
        ash_texture_destroy(picture->texture);
        free(picture->image.pixels);
        free(picture->path);
        free(picture);
    }
    free((void *)scripts->pictures.items);
    free((void *)scripts->hud.items);
}

/* The API */

static bool read_style(const Value *table, Style *style, AshError *error) {
    fields_reset(&STYLE, style);
    for (int i = 0; table->type == ASH_SCRIPT_TABLE && i < table->count; i++) {
        const AshField *field = ash_field_find(&STYLE, table->items[i].key, error);
        AshValue value;
        if (!field || !value_to_field(table->items[i], field->name, &value, error) ||
            !ash_field_fit(field, &value, error)) {
            return false;
        }
        field_put(field, style, value);
    }
    return true;
}

static bool show(AshScriptCall *call, const char *text, HudPicture *picture, const Value *table,
                 AshError *error) {
    const char *id = call->arguments[0].text;
    Style style;
    if (!read_style(table, &style, error)) return false;
    if (strlen(id) + (text ? strlen(text) : 0) > MAX_TEXT_BYTES_SHOWN) {
        return ash_fail(error, "the text is longer than %d bytes", MAX_TEXT_BYTES_SHOWN);
    }
    HudItem *item = find_item(api_caller(call), id);
    if (!item) {
        if (call->scripts->hud.count == MAX_ITEMS) {
            return ash_fail(error, "the HUD already has %d items", MAX_ITEMS);
        }
        item = NEW(HudItem);
        *item = (HudItem){.script = api_caller(call), .id = string_copy(id)};
        ARRAY_PUSH(call->scripts->hud, item);
    }
    free(item->text);
    item->text = text ? string_copy(text) : NULL;
    item->picture = picture;
    item->style = style;
    return true;
}

static HudPicture *load_picture(AshScripts *scripts, const char *path, AshError *error) {
    enum { MAX_PIXELS = 64 << 20 };
    int64_t pixels = 0;
    for (int i = 0; i < scripts->pictures.count; i++) {
        HudPicture *picture = scripts->pictures.items[i];
        if (strcmp(picture->path, path) == 0) return picture;
        pixels += (int64_t)picture->image.width * picture->image.height;
    }
    if (scripts->pictures.count == MAX_PICTURES || pixels > MAX_PIXELS) {
        ash_fail(error, "the HUD has too many pictures");
        return NULL;
    }
    HudPicture loaded = {0};
    if (!packs_read_image(scene_packs(scripts->desc.scene), path, &loaded.image, error))
        return NULL;
    loaded.path = string_copy(path);
    return ARRAY_PUSH(scripts->pictures, memory_copy(&loaded, sizeof loaded));
}

static bool hud_text(AshScriptCall *call, AshError *error) {
    return show(call, call->arguments[1].text, NULL, &call->arguments[2], error);
}

static bool hud_box(AshScriptCall *call, AshError *error) {
    return show(call, NULL, NULL, &call->arguments[1], error);
}

static bool hud_image(AshScriptCall *call, AshError *error) {
    HudPicture *picture = load_picture(call->scripts, call->arguments[1].text, error);
    return picture && show(call, NULL, picture, &call->arguments[2], error);
}

static bool hud_remove(AshScriptCall *call, AshError *error) {
    (void)error;
    remove_items(api_caller(call), call->arguments[0].text);
    return true;
}

static const AshScriptFunction HUD_FUNCTIONS[] = {
    {"hud_text",
     "Shows text, in place of whatever had that id. `style` may have `anchor`, `x`, `y`, `size`, "
     "`color`, `background`, `bold`, and a `width` to wrap at.",
     hud_text,
     .parameters = {ASH_NEEDS("id", TEXT), ASH_NEEDS("text", TEXT), ASH_MAY_TAKE("style", TABLE)}},
    {"hud_box", "Shows a rectangle, with `anchor`, `x`, `y`, `width`, `height` and `color`.",
     hud_box, .parameters = {ASH_NEEDS("id", TEXT), ASH_NEEDS("style", TABLE)}},
    {"hud_image", "Shows a picture from the packs, styled like a box.", hud_image,
     .parameters = {ASH_NEEDS("id", TEXT), ASH_NEEDS("file", TEXT), ASH_MAY_TAKE("style", TABLE)}},
    {"hud_remove", "Removes what has that id.", hud_remove, .parameters = {ASH_NEEDS("id", TEXT)}},
};

const AshScriptExtension api_hud = {"HUD", FUNCTIONS(HUD_FUNCTIONS)};

/* Drawing */

/* The same point of the item as of the screen is at the anchor, and x and y shift it from there. */
static AshRect place(const AshCanvas *canvas, const Style *style, float width, float height) {
    AshRect screen = ash_canvas_bounds(canvas);
    int column = style->anchor % 3, row = style->anchor / 3;
    return (AshRect){(screen.width - width) * (float)column / 2 + (float)style->x,
                     (screen.height - height) * (float)row / 2 + (float)style->y, width, height};
}

static void draw_text(AshCanvas *canvas, const HudItem *item) {
    const Style *style = &item->style;
    AshTextStyle look = {.size = (float)style->size,
                         .color = style->color,
                         .shadow = {0, 0, 0, (uint8_t)(style->color.a * 2 / 3)},
                         .bold = style->bold,
                         .align = (AshAlign)(style->anchor % 3),
                         .wrap = true};
    float width = (float)style->width;
    if (width == 0 && strchr(item->text, '\n')) width = ash_canvas_bounds(canvas).width;
    if (width == 0) width = ash_canvas_text_width(canvas, item->text, look) + 1;
    AshRect area =
        place(canvas, style, width, ash_canvas_text_height(canvas, width, item->text, look));
    if (style->background.a) {
        ash_canvas_fill(canvas, ash_rect_inset(area, -look.size / 2, -look.size / 4),
                        style->background);
    }
    ash_canvas_text(canvas, area, item->text, look);
}

static void draw_picture(AshCanvas *canvas, const HudItem *item) {
    HudPicture *picture = item->picture;
    if (!picture->texture)
        picture->texture = ash_texture_create(&picture->image, ASH_FILTER_NEAREST);
    const Style *style = &item->style;
    double width = style->width > 0 ? style->width : picture->image.width;
    double height =
        style->height > 0 ? style->height : width * picture->image.height / picture->image.width;
    ash_canvas_sprite(canvas,
                      &(AshSprite){.texture = picture->texture,
                                   .area = place(canvas, style, (float)width, (float)height),
                                   .tint = style->color});
}

void ash_scripts_draw_hud(AshScripts *scripts, AshCanvas *canvas) {
    for (int i = 0; i < scripts->hud.count; i++) {
        const HudItem *item = scripts->hud.items[i];
        const Style *style = &item->style;
        if (style->color.a == 0) continue;
        if (item->text) {
            draw_text(canvas, item);
        } else if (item->picture) {
            draw_picture(canvas, item);
        } else {
            AshRect area = place(canvas, style, (float)style->width, (float)style->height);
            ash_canvas_fill(canvas, area, style->color);
        }
    }
    consent_draw_question(scripts, canvas);
}
