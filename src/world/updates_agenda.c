#include "world/updates_agenda.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "world/world.h"

enum { MANY_BOXES = 2048 };

static int compare_cells(AshCell a, AshCell b) {
    if (a.y != b.y) return a.y < b.y ? -1 : 1;
    if (a.z != b.z) return a.z < b.z ? -1 : 1;
    return (a.x > b.x) - (a.x < b.x);
}

/* Disturbed boxes */

static AshBox first_section(AshBox box) {
    return section_box(column_at(box.min.x, box.min.z), level_at(box.min.y));
}

static int by_first_section(const void *a, const void *b) {
    return compare_cells(first_section(*(const AshBox *)a).min,
                         first_section(*(const AshBox *)b).min);
}

/* Where time never passes, as in an editor, edits would pile up without end. */
static void merge_by_section(Agenda *agenda) {
    AshBox *boxes = agenda->disturbed.items;
    qsort(boxes, (size_t)agenda->disturbed.count, sizeof *boxes, by_first_section);
    int kept = 1;
    for (int i = 1; i < agenda->disturbed.count; i++) {
        if (by_first_section(&boxes[kept - 1], &boxes[i]) == 0) {
            boxes[kept - 1] = box_union(boxes[kept - 1], boxes[i]);
        } else {
            boxes[kept++] = boxes[i];
        }
    }
    agenda->disturbed.count = agenda->after_merging = kept;
}

/* Whether the box round both holds no cell of its own. */
static bool fit_together(AshBox a, AshBox b) {
    AshBox shared = box_overlap(a, b);
    double twice = box_is_empty(shared) ? 0 : ash_box_volume(shared);
    return ash_box_volume(box_union(a, b)) <= ash_box_volume(a) + ash_box_volume(b) - twice;
}

void agenda_disturb(Agenda *agenda, AshBox box) {
    box = box_overlap(box_grow(box, 1), WORLD_BOX);
    while (agenda->disturbed.count > 0) {
        AshBox latest = agenda->disturbed.items[agenda->disturbed.count - 1];
        if (!fit_together(latest, box)) break;
        box = box_union(latest, box);
        agenda->disturbed.count--;
    }
    ARRAY_PUSH(agenda->disturbed, box);
    if (agenda->disturbed.count > MANY_BOXES + 2 * agenda->after_merging) merge_by_section(agenda);
}

AshBox agenda_next_part(const Agenda *agenda) {
    AshBox box = agenda->disturbed.items[agenda->disturbed.count - 1];
    return box_overlap(box, first_section(box));
}

/* The rest is pushed so that a column is finished before the next is loaded. */
void agenda_drop_part(Agenda *agenda) {
    AshCell end = agenda_next_part(agenda).max;
    AshBox box = agenda->disturbed.items[--agenda->disturbed.count];
    AshBox rest[] = {
        {{box.min.x, box.min.y, end.z + 1}, box.max},
        {{end.x + 1, box.min.y, box.min.z}, {box.max.x, box.max.y, end.z}},
        {{box.min.x, end.y + 1, box.min.z}, {end.x, box.max.y, end.z}},
    };
    for (int i = 0; i < COUNT_OF(rest); i++) {
        if (!box_is_empty(rest[i])) ARRAY_PUSH(agenda->disturbed, rest[i]);
    }
    agenda->after_merging = min_int(agenda->after_merging, agenda->disturbed.count);
}

/* Appointments */

static bool is_before(Appointment a, Appointment b) {
    return a.due != b.due ? a.due < b.due : compare_cells(a.cell, b.cell) < 0;
}

static void push(Agenda *agenda, Appointment added) {
    ARRAY_RESERVE(agenda->heap, agenda->heap.count + 1);
    Appointment *heap = agenda->heap.items;
    int at = agenda->heap.count++;
    for (; at > 0 && is_before(added, heap[(at - 1) / 2]); at = (at - 1) / 2) {
        heap[at] = heap[(at - 1) / 2];
    }
    heap[at] = added;
}

static void pop(Agenda *agenda) {
    Appointment *heap = agenda->heap.items, last = heap[--agenda->heap.count];
    int at = 0;
    for (int child = 1; child < agenda->heap.count; at = child, child = 2 * at + 1) {
        child += child + 1 < agenda->heap.count && is_before(heap[child + 1], heap[child]);
        if (!is_before(heap[child], last)) break;
        heap[at] = heap[child];
    }
    heap[at] = last;
}

void agenda_book(Agenda *agenda, AshCell cell, int pace) {
    push(agenda, (Appointment){(agenda->clock / pace + 1) * pace, cell});
}

bool agenda_take_due(Agenda *agenda, AshCell *cell) {
    if (agenda->heap.count == 0 || agenda->heap.items[0].due > agenda->clock) return false;
    Appointment first = agenda->heap.items[0];
    while (agenda->heap.count > 0 && !is_before(first, agenda->heap.items[0])) pop(agenda);
    *cell = first.cell;
    return true;
}

Agenda agenda_copy(const Agenda *agenda) {
    Agenda copy = {.clock = agenda->clock};
    for (int i = 0; i < agenda->disturbed.count; i++) {
        ARRAY_PUSH(copy.disturbed, agenda->disturbed.items[i]);
    }
    for (int i = 0; i < agenda->heap.count; i++) ARRAY_PUSH(copy.heap, agenda->heap.items[i]);
    return copy;
}

void agenda_free(Agenda *agenda) {
    free(agenda->disturbed.items);
    free(agenda->heap.items);
    free(agenda->events.items);
}

/* Saving. The text has a line "clock N", then "box X Y Z X Y Z" and "cell X Y Z DUE". It is not
 * JSON, since a flood has a hundred thousand lines, and they are written between two frames. */

#define STATE_KEY "block_updates"
#define LATEST_STEP (INT64_C(1) << 60)

enum { LONGEST_LINE = 96 };

void agenda_store(AshWorld *world) {
    const Agenda *agenda = &world->agenda;
    if (ash_world_is_at_rest(world)) {
        ash_world_set_state(world, STATE_KEY, NULL);
        return;
    }
    size_t lines = 1 + (size_t)agenda->disturbed.count + (size_t)agenda->heap.count;
    char *text = memory_alloc(lines * LONGEST_LINE), *end = text;
    end += snprintf(end, LONGEST_LINE, "clock %" PRId64 "\n", agenda->clock);
    for (int i = 0; i < agenda->disturbed.count; i++) {
        AshCell min = agenda->disturbed.items[i].min, max = agenda->disturbed.items[i].max;
        end += snprintf(end, LONGEST_LINE, "box %d %d %d %d %d %d\n", min.x, min.y, min.z, max.x,
                        max.y, max.z);
    }
    for (int i = 0; i < agenda->heap.count; i++) {
        Appointment next = agenda->heap.items[i];
        end += snprintf(end, LONGEST_LINE, "cell %d %d %d %" PRId64 "\n", next.cell.x, next.cell.y,
                        next.cell.z, next.due);
    }
    ash_world_set_state(world, STATE_KEY, text);
    free(text);
}

typedef struct Reader {
    const char *at;
    bool failed;
} Reader;

static bool take_word(Reader *reader, const char *word) {
    bool found = strncmp(reader->at, word, strlen(word)) == 0;
    if (found) reader->at += strlen(word);
    return found;
}

static int64_t take_number(Reader *reader, int64_t min, int64_t max) {
    char *end;
    int64_t number = strtoll(reader->at, &end, 10);
    reader->failed |= end == reader->at || number < min || number > max;
    reader->at = end + (*end == '\n');
    return reader->failed ? 0 : number;
}

static AshCell take_cell(Reader *reader) {
    AshCell cell;
    cell.x = (int32_t)take_number(reader, -ASH_MAX_XZ, ASH_MAX_XZ);
    cell.y = (int32_t)take_number(reader, ASH_MIN_Y, ASH_MAX_Y);
    cell.z = (int32_t)take_number(reader, -ASH_MAX_XZ, ASH_MAX_XZ);
    return cell;
}

static void take_line(Reader *reader, Agenda *agenda) {
    if (take_word(reader, "clock")) {
        agenda->clock = take_number(reader, 0, LATEST_STEP);
    } else if (take_word(reader, "box")) {
        AshCell corner = take_cell(reader);
        AshBox box = ash_box(corner, take_cell(reader));
        if (!reader->failed) ARRAY_PUSH(agenda->disturbed, box);
    } else if (take_word(reader, "cell")) {
        AshCell cell = take_cell(reader);
        int64_t due = take_number(reader, 0, agenda->clock + MAX_PACE);
        if (!reader->failed) push(agenda, (Appointment){due, cell});
    } else {
        reader->failed = true;
    }
}

void agenda_restore(AshWorld *world) {
    Reader reader = {.at = ash_world_state(world, STATE_KEY)};
    while (reader.at && *reader.at && !reader.failed) take_line(&reader, &world->agenda);
    if (reader.failed) {
        ash_world_notify(world, "the saved block updates are damaged; some liquids or falling "
                                "blocks will rest until they are disturbed");
    }
}
