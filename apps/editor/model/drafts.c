/* Text files that are open for editing. */

#include "editor/model/document_parts.h"

bool draft_is_dirty(const Draft *draft) {
    return strcmp(draft->buffer.text, draft->saved) != 0;
}

static bool read_saved(const Document *document, Draft *draft, AshError *error) {
    draft->modified = info_within(document->folder, draft->path).modified;
    char *text = read_text_within(document->folder, draft->path, error);
    if (text) text_replace(&draft->saved, text);
    ash_free(text);
    return text != NULL;
}

Draft *drafts_add(Document *document, const char *path) {
    Draft *draft = allocate_zeroed(sizeof *draft);
    draft->path = text_duplicate(path);
    draft->saved = text_duplicate("");
    read_saved(document, draft, NULL);
    text_buffer_init(&draft->buffer, draft->saved);
    return *LIST_ADD(document->drafts) = draft;
}

Draft *document_open_draft(Document *document, const char *path, AshError *error) {
    for (int i = 0; i < document->drafts.count; i++) {
        if (strcmp(document->drafts.items[i]->path, path) == 0) return document->drafts.items[i];
    }
    Draft *draft = drafts_add(document, path);
    if (read_saved(document, draft, error)) return draft;
    document_close_draft(document, draft);
    return NULL;
}

void document_close_draft(Document *document, Draft *draft) {
    int kept = 0;
    for (int i = 0; i < document->drafts.count; i++) {
        Draft *other = document->drafts.items[i];
        if (other != draft) document->drafts.items[kept++] = other;
    }
    document->drafts.count = kept;
    text_buffer_free(&draft->buffer);
    free(draft->saved);
    free(draft->path);
    free(draft);
}

bool document_save_draft(Document *document, Draft *draft, AshError *error) {
    const TextBuffer *buffer = &draft->buffer;
    bool saved = document_write_file(document, FORMAT("Edit %s", file_name_of(draft->path)),
                                     draft->path, buffer->text, (size_t)buffer->length, error);
    document_end_step(document);
    return saved && read_saved(document, draft, error);
}

bool drafts_save_all(Document *document, AshError *error) {
    bool saved = true;
    for (int i = 0; i < document->drafts.count; i++) {
        Draft *draft = document->drafts.items[i];
        if (draft_is_dirty(draft)) saved &= document_save_draft(document, draft, error);
    }
    return saved;
}

bool document_reload_draft(Document *document, Draft *draft, AshError *error) {
    if (!read_saved(document, draft, error)) return false;
    text_buffer_set_text(&draft->buffer, draft->saved);
    return true;
}

void drafts_watch(Document *document) {
    for (int i = 0; i < document->drafts.count; i++) {
        Draft *draft = document->drafts.items[i];
        double modified = info_within(document->folder, draft->path).modified;
        if (modified == 0 || modified == draft->modified) continue;
        if (!draft_is_dirty(draft)) {
            document_reload_draft(document, draft, NULL);
        } else if (read_saved(document, draft, NULL) && draft_is_dirty(draft)) {
            log_add(document->log, LOG_WARNING,
                    FORMAT("%s has changed on disk; reload it to see that version", draft->path));
        }
    }
}
