#include "game/ui/debug_overlay.h"

#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>

#include "ashlar/usage.h"
#include "game/arithmetic.h"
#include "game/ui/layout.h"

enum { SECTION_SIDE = 32, LIGHT_REACH = 16, GRAPH_HEIGHT = 36 };
static const double MEBIBYTE = 1024 * 1024, MEMORY_READ_SECONDS = 0.5;
static const double SMOOTH_SECONDS = 1.0 / 60, GRAPH_TOP_SECONDS = 2.0 / 60;

/* Lines of text, stacked from the top of `area`. */
typedef struct Column {
    AshCanvas *canvas;
    AshRect area;
    AshAlign align;
} Column;

void meters_add_frame(Meters *meters, double seconds) {
    meters->seconds[meters->next] = seconds;
    meters->next = (meters->next + 1) % FRAMES_KEPT;
    if (meters->count < FRAMES_KEPT) meters->count++;
}

static double frame_time(const Meters *meters, int age) {
    return meters->seconds[(meters->next + FRAMES_KEPT - 1 - age) % FRAMES_KEPT];
}

static AshColor backing(void) {
    return faded(ash_theme()->edge, 0.66F);
}

ASH_PRINTF(2, 3) static void add_line(Column *column, const char *format, ...) {
    char text[256];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    AshTextStyle style = {
        .size = 9, .color = ash_theme()->text, .background = backing(), .align = column->align};
    float height = ash_canvas_text_height(column->canvas, INFINITY, "X", style);
    ash_canvas_text(column->canvas, ash_rect_cut_top(&column->area, height, 0), text, style);
}

static void add_gap(Column *column) {
    ash_rect_cut_top(&column->area, ash_canvas_snap(column->canvas, GAP), 0);
}

/* Reading light that is not loaded would wait for it. */
static void add_light(Column *column, AshWorld *world, const char *label, AshCell cell) {
    AshVec3 point = ash_cell_corner(cell);
    if (!ash_world_is_loaded(world, cells_round(point, point, LIGHT_REACH))) return;
    AshLight light = ash_world_light(world, cell);
    add_line(column, "%s: sky %d, red %d, green %d, blue %d", label, light.sky, light.red,
             light.green, light.blue);
}

static int section_of(int coordinate) {
    return (int)floor((double)coordinate / SECTION_SIDE);
}

static void describe_player(Column *column, Game *game) {
    static const char *const HEADINGS[] = {"north (-Z)", "east (+X)", "south (+Z)", "west (-X)"};
    AshWorld *world = game_world(game);
    AshCamera camera = game_camera(game);
    AshVec3 feet = game_position(game);
    AshCell cell = ash_cell_at(feet);
    int minutes = (int)(game_hour(game) * 60);
    add_line(column, "Position: %.2f, %.2f, %.2f", feet.x, feet.y, feet.z);
    add_line(column, "Chunk (section): %d, %d, %d", section_of(cell.x), section_of(cell.y),
             section_of(cell.z));
    add_line(column, "Facing %s: yaw %.1f, pitch %.1f", HEADINGS[lround(camera.yaw / 90) & 3],
             camera.yaw, camera.pitch);
    add_light(column, world, "Light", ash_cell_at(camera.position));
    add_line(column, "Time %02d:%02d, %s", minutes / 60, minutes % 60,
             game_mode_name(game_mode(game)));
    add_line(column, "Seed: %" PRId64, ash_world_seed(world));

    AshRayHit target;
    if (!game_target(game, &target)) return;
    add_gap(column);
    add_line(column, "Looking at %s: %d, %d, %d",
             ash_block_info(ash_world_content(world), target.block)->name, target.cell.x,
             target.cell.y, target.cell.z);
    add_light(column, world, "Light on it", ash_cell_beside(target.cell, target.side));
}

static void describe_engine(Column *column, const AshRenderer *renderer, const AshWorld *world,
                            int64_t resident_bytes) {
    AshRenderStats drawn = ash_renderer_stats(renderer);
    AshWorldStats held = ash_world_stats(world);
    add_line(column, "Quads: %" PRId64 " drawn, %" PRId64 " shadow, %" PRId64 " stored",
             drawn.quads, drawn.shadow_quads, drawn.stored_quads);
    add_line(column, "Draw calls: %d, for %d sections", drawn.draw_calls, drawn.sections);
    add_line(column, "Memory: %.0f MiB; blocks %.0f, GPU %.0f", (double)resident_bytes / MEBIBYTE,
             (double)held.block_bytes / MEBIBYTE, (double)drawn.gpu_bytes / MEBIBYTE);
    add_line(column, "Columns: %d in view, %d with blocks", held.columns_wanted,
             held.columns_with_blocks);
    add_line(column, "Queues: %d columns, %d jobs, %d uploads, %d unsaved", held.columns_waiting,
             held.jobs, held.meshes_to_upload, held.unsaved_sections);
    add_line(column, "%s", ash_renderer_device(renderer));
}

static void describe_frames(Column *column, const Meters *meters) {
    double total = 0, worst = 0;
    int frames = 0;
    for (; frames < meters->count && total < 1; frames++) {
        total += frame_time(meters, frames);
        worst = fmax(worst, frame_time(meters, frames));
    }
    if (total <= 0) return;
    add_line(column, "%.0f fps: %.1f ms, at worst %.1f", frames / total, total / frames * 1000,
             worst * 1000);
}

/* The newest frame is on the right, and the line marks 60 frames a second. */
static void draw_graph(AshCanvas *canvas, AshRect area, const Meters *meters) {
    const AshColor good = {142, 188, 108, 255};
    double top = GRAPH_TOP_SECONDS;
    for (int age = 0; age < meters->count; age++)
        while (top < frame_time(meters, age) && top < 16 * GRAPH_TOP_SECONDS) top *= 2;
    ash_canvas_fill(canvas, area, backing());
    for (int age = 0; age < meters->count; age++) {
        double seconds = frame_time(meters, age);
        AshRect bar = ash_rect_column(area, FRAMES_KEPT - 1 - age, FRAMES_KEPT, 0);
        bar = ash_rect_cut_bottom(&bar, (float)fmin(1, seconds / top) * area.height, 0);
        AshColor slow = seconds < 2.1 * SMOOTH_SECONDS ? ash_theme()->accent : ash_theme()->danger;
        ash_canvas_fill(canvas, bar, seconds < 1.1 * SMOOTH_SECONDS ? good : slow);
    }
    ash_rect_cut_bottom(&area, (float)(SMOOTH_SECONDS / top) * area.height, 0);
    ash_canvas_fill(canvas, ash_rect_cut_bottom(&area, ash_canvas_snap(canvas, 0.5F), 0),
                    faded(ash_theme()->text, 0.7F));
}

void debug_overlay_draw(Studio *studio, Game *game, Meters *meters) {
    if (ash_seconds() - meters->memory_read > MEMORY_READ_SECONDS) {
        meters->memory_read = ash_seconds();
        meters->resident_bytes = ash_usage().resident_bytes;
    }
    AshCanvas *canvas = studio->canvas;
    AshRect screen = ash_rect_inset(ash_canvas_bounds(canvas), GAP + 2, GAP);
    Column left = {canvas, ash_rect_column(screen, 0, 2, GAP), ASH_ALIGN_LEFT};
    Column right = {canvas, ash_rect_column(screen, 1, 2, GAP), ASH_ALIGN_RIGHT};
    describe_player(&left, game);
    describe_engine(&right, studio->renderer, game_world(game), meters->resident_bytes);
    add_gap(&right);
    describe_frames(&right, meters);
    AshRect strip = ash_rect_cut_top(&right.area, GRAPH_HEIGHT, 0);
    strip.x += 3; /* flush with the backing of the text */
    draw_graph(canvas, ash_rect_cut_right(&strip, 1.5F * FRAMES_KEPT, 0), meters);
}
