#include "render/blocks/quad_pool.h"

#include <string.h>

#include "base/numbers.h"

enum { WORD_BITS = 64, PAGE_CHUNKS = PAGE_WIDTH * PAGE_ROWS / CHUNK_QUADS };

static QuadPage page_create(int least_chunks) {
    int height = (least_chunks + PAGE_CHUNKS - 1) / PAGE_CHUNKS; /* in ordinary pages */
    QuadPage page = {gl_texture_create(GL_TEXTURE_2D), height * PAGE_CHUNKS, height * PAGE_CHUNKS,
                     NULL};
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32UI, PAGE_WIDTH, height * PAGE_ROWS, 0, GL_RGBA_INTEGER,
                 GL_UNSIGNED_INT, NULL);
    size_t bytes = (size_t)(page.chunk_count / WORD_BITS) * sizeof *page.free_chunks;
    page.free_chunks = memset(memory_alloc(bytes), 0xFF, bytes);
    return page;
}

static void page_free(QuadPage *page) {
    glDeleteTextures(1, &page->texture);
    free(page->free_chunks);
    *page = (QuadPage){0};
}

static bool page_is_empty(const QuadPage *page) {
    return page->texture && page->free_count == page->chunk_count;
}

static int count_empty_pages(const QuadPool *pool) {
    int count = 0;
    for (int i = 0; i < pool->pages.count; i++) count += page_is_empty(&pool->pages.items[i]);
    return count;
}

static int page_with_room(QuadPool *pool, int chunk_count) {
    for (int i = 0; i < pool->pages.count; i++) {
        if (pool->pages.items[i].free_count >= chunk_count) return i;
    }
    int slot = 0;
    while (slot < pool->pages.count && pool->pages.items[slot].texture) slot++;
    if (slot == pool->pages.count) ARRAY_PUSH(pool->pages, (QuadPage){0});
    pool->pages.items[slot] = page_create(chunk_count);
    return slot;
}

/* Taking the lowest chunks first keeps most of a mesh in one piece, which is quicker to write. */
QuadSpace quad_pool_take(QuadPool *pool, uint32_t quad_count) {
    int chunk_count = (int)((quad_count + CHUNK_QUADS - 1) / CHUNK_QUADS);
    QuadSpace space = {page_with_room(pool, chunk_count), chunk_count,
                       NEW_ARRAY(uint16_t, chunk_count)};
    QuadPage *page = &pool->pages.items[space.page];
    for (int taken = 0, word = 0; taken < chunk_count; taken++) {
        while (!page->free_chunks[word]) word++;
        space.chunks[taken] = (uint16_t)(word * WORD_BITS + take_bit(&page->free_chunks[word]));
    }
    page->free_count -= chunk_count;
    return space;
}

void quad_pool_give_back(QuadPool *pool, QuadSpace *space) {
    QuadPage *page = &pool->pages.items[space->page];
    for (int i = 0; i < space->chunk_count; i++) {
        int chunk = space->chunks[i];
        page->free_chunks[chunk / WORD_BITS] |= UINT64_C(1) << chunk % WORD_BITS;
    }
    page->free_count += space->chunk_count;
    if (page_is_empty(page) && count_empty_pages(pool) > 1) page_free(page);
    free(space->chunks);
    *space = (QuadSpace){0};
}

/* How many of the quads from `first` up to `end` lie side by side in one row of the page. */
static uint32_t unbroken_length(const QuadSpace *space, uint32_t first, uint32_t end) {
    uint32_t texel = quad_space_texel(space, first);
    uint32_t length = CHUNK_QUADS - first % CHUNK_QUADS;
    while (first + length < end && (texel + length) % PAGE_WIDTH != 0 &&
           quad_space_texel(space, first + length) == texel + length)
        length += CHUNK_QUADS;
    return length < end - first ? length : end - first;
}

void quad_pool_write(const QuadPool *pool, const QuadSpace *space, uint32_t first,
                     const Quad *quads, uint32_t count) {
    glBindTexture(GL_TEXTURE_2D, pool->pages.items[space->page].texture);
    for (uint32_t done = 0; done < count;) {
        uint32_t texel = quad_space_texel(space, first + done);
        uint32_t length = unbroken_length(space, first + done, first + count);
        glTexSubImage2D(GL_TEXTURE_2D, 0, (GLint)(texel % PAGE_WIDTH), (GLint)(texel / PAGE_WIDTH),
                        (GLsizei)length, 1, GL_RGBA_INTEGER, GL_UNSIGNED_INT, quads + done);
        done += length;
    }
}

size_t quad_pool_bytes(const QuadPool *pool) {
    size_t chunks = 0;
    for (int i = 0; i < pool->pages.count; i++) chunks += (size_t)pool->pages.items[i].chunk_count;
    return chunks * CHUNK_QUADS * sizeof(Quad);
}

void quad_pool_free(QuadPool *pool) {
    for (int i = 0; i < pool->pages.count; i++) page_free(&pool->pages.items[i]);
    free(pool->pages.items);
    *pool = (QuadPool){0};
}
