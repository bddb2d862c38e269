#include "content/content.h"

#include "content/block_builder.h"

static const EntryKind BLOCK_ENTRIES = {"blocks", "block", "a block",
                                        "\"ruby\": {\"texture\": \"ruby\"}"};

static char *find_font(const PackStack *packs, const Manifest *manifests) {
    for (int pack = packs_count(packs) - 1; pack >= 0; pack--) {
        AshJson *font = manifests[pack].font;
        if (!font) continue;
        AshError error;
        char *path = packs_find(packs, ash_json_string(font, NULL, ""), &error);
        if (!path) ash_json_fail(font, "%s", error.message);
        return path;
    }
    return NULL;
}

AshContent *content_read(const ContentDesc *desc, AshProblems *problems) {
    AshError error;
    PackStack *packs = packs_open(desc->packs, desc->pack_count, &error);
    if (!packs) {
        problems_add_error(problems, &error);
        return NULL;
    }
    int count = packs_count(packs);
    Manifest *manifests = NEW_ARRAY(Manifest, count);
    for (int i = 0; i < count; i++) manifests[i] = manifest_read(packs_folder(packs, i), problems);

    AshContent *content = NEW(AshContent);
    content->packs = packs;
    content->font = find_font(packs, manifests);
    Entries blocks = entries_read(packs, &BLOCK_ENTRIES, problems);
    blocks_build(content, &blocks, manifests, desc, problems);
    items_read(content, problems);
    item_rules_read(content, &blocks);
    content->motions = motions_read(content, &blocks);
    entries_finish(&blocks);
    recipes_read(content, problems);
    creatures_read(content, problems);

    for (int i = 0; i < count; i++) manifest_free(&manifests[i]);
    free(manifests);
    return content;
}

AshContent *content_load(const ContentDesc *desc, AshError *error) {
    AshProblems problems = {0};
    AshContent *content = content_read(desc, &problems);
    bool has_several = problems.count > 1;
    if (ash_problems_finish(&problems, error)) return content;
    if (error && has_several) ash_fail(error, "%s; `ashlar check` lists them all", error->message);
    content_free(content);
    return NULL;
}

void content_free(AshContent *content) {
    if (!content) return;
    items_free(&content->items);
    free(content->creatures.items);
    free(content->motions);
    blocks_free(content);
    packs_close(content->packs);
    free(content->font);
    free(content);
}

uint64_t content_fingerprint(const AshContent *content) {
    return packs_fingerprint(content->packs);
}

bool ash_content_image(const AshContent *content, const char *path, AshImage *image,
                       AshError *error) {
    return packs_read_image(content->packs, path, image, error);
}

AshNames ash_content_presets(const AshContent *content) {
    return packs_list(content->packs, "presets", ".json");
}

const char *ash_content_font(const AshContent *content) {
    return content->font;
}
