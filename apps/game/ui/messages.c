#include "game/ui/messages.h"

#include <math.h>
#include <string.h>

#include "game/ui/layout.h"

enum { MOST_RECENT = 6 };

static const double SECONDS_SHOWN[] = {
    [MESSAGE_INFO] = 7, [MESSAGE_TYPED] = 7, [MESSAGE_PROBLEM] = 15, [MESSAGE_QUIET] = 0};

int messages_count(const Messages *messages) {
    return messages->total < MESSAGE_LIMIT ? messages->total : MESSAGE_LIMIT;
}

const Message *messages_at(const Messages *messages, int age) {
    return &messages->ring[(messages->total - 1 - age) % MESSAGE_LIMIT];
}

bool messages_add(Messages *messages, MessageKind kind, const char *text) {
    bool is_new = messages->total == 0 || strcmp(messages_at(messages, 0)->line.message, text) != 0;
    if (!is_new) messages->total--;
    Message *message = &messages->ring[messages->total++ % MESSAGE_LIMIT];
    message->kind = kind;
    message->added = ash_seconds();
    ash_fail(&message->line, "%s", text);
    return is_new;
}

/* 1 or more until its last second. */
static float opacity_now(const Message *message) {
    return (float)(message->added + SECONDS_SHOWN[message->kind] - ash_seconds());
}

static AshTextStyle style_of(const Message *message, float opacity) {
    const AshTheme *theme = ash_theme();
    const AshColor colors[] = {theme->text, theme->accent, theme->danger, theme->text};
    return (AshTextStyle){.size = 10, .color = faded(colors[message->kind], opacity), .wrap = true};
}

static void stack_line(AshCanvas *canvas, AshRect *area, const char *text, AshTextStyle style) {
    float height = ash_canvas_text_height(canvas, area->width, text, style);
    ash_canvas_text(canvas, ash_rect_cut_bottom(area, height, 0), text, style);
}

void messages_draw_recent(const Messages *messages, AshCanvas *canvas, AshRect area) {
    for (int age = 0; age < messages_count(messages) && age < MOST_RECENT; age++) {
        const Message *message = messages_at(messages, age);
        float opacity = opacity_now(message);
        if (opacity < 0.01F || area.height <= 0) continue;
        AshTextStyle style = style_of(message, opacity);
        style.background = faded(faded(ash_theme()->edge, 0.8F), opacity);
        stack_line(canvas, &area, message->line.message, style);
    }
}

void messages_draw_log(const Messages *messages, AshCanvas *canvas, AshRect area, int skipped) {
    int count = messages_count(messages);
    float height = count > 0 ? 2 * GAP : 0;
    for (int age = 0; age < count && height < area.height; age++) {
        const Message *message = messages_at(messages, age);
        height += ash_canvas_text_height(canvas, area.width - 2 * MARGIN, message->line.message,
                                         style_of(message, 1));
    }
    area = ash_rect_cut_bottom(&area, fminf(height, area.height), 0);
    ash_canvas_fill(canvas, area, faded(ash_theme()->edge, 0.82F));
    area = ash_rect_inset(area, MARGIN, GAP);
    AshRect outside = ash_canvas_clip(canvas, area);
    for (int age = skipped; age < count && area.height > 0; age++) {
        const Message *message = messages_at(messages, age);
        stack_line(canvas, &area, message->line.message, style_of(message, 1));
    }
    ash_canvas_clip(canvas, outside);
}

void messages_draw_banner(const Messages *messages, AshCanvas *canvas) {
    if (messages->total == 0) return;
    const Message *message = messages_at(messages, 0);
    float opacity = opacity_now(message);
    if (message->kind != MESSAGE_PROBLEM || opacity < 0.01F) return;
    AshTextStyle style = style_of(message, opacity);
    style.align = ASH_ALIGN_CENTER;
    AshRect banner = ash_canvas_bounds(canvas);
    banner.height = GAP + ash_canvas_text_height(canvas, banner.width - 2 * MARGIN,
                                                 message->line.message, style);
    ash_canvas_fill(canvas, banner, faded(ash_theme()->edge, opacity));
    ash_canvas_text(canvas, ash_rect_inset(banner, MARGIN, GAP / 2.0F), message->line.message,
                    style);
}
