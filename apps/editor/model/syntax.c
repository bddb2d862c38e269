#include "editor/model/syntax.h"

#include <string.h>

#include "editor/model/text.h"

/* Runs from `open` to `close`. Longer openings come first. */
typedef struct Span {
    const char *open, *close;
    TokenKind kind;
} Span;

static const struct {
    const char *ending;
    const char *keywords; /* each between spaces */
    Span spans[6];
} GRAMMARS[] = {
    [LANGUAGE_PLAIN] = {.ending = ".txt", .keywords = ""},
    [LANGUAGE_LUA] =
        {".lua",
         " and break do else elseif end false for function goto if in local nil not or "
         "repeat return self then true until while ",
         {{"--[[", "]]", TOKEN_COMMENT},
          {"--", "\n", TOKEN_COMMENT},
          {"[[", "]]", TOKEN_STRING},
          {"\"", "\"", TOKEN_STRING},
          {"'", "'", TOKEN_STRING}}},
    [LANGUAGE_PYTHON] =
        {".py",
         " and as assert break class continue def del elif else except False finally "
         "for from global if import in is lambda None nonlocal not or pass raise "
         "return self True try while with yield ",
         {{"#", "\n", TOKEN_COMMENT},
          {"\"\"\"", "\"\"\"", TOKEN_STRING},
          {"'''", "'''", TOKEN_STRING},
          {"\"", "\"", TOKEN_STRING},
          {"'", "'", TOKEN_STRING}}},
    [LANGUAGE_JSON] = {".json",
                       " false null true ",
                       {{"/*", "*/", TOKEN_COMMENT},
                        {"//", "\n", TOKEN_COMMENT},
                        {"\"", "\"", TOKEN_STRING}}},
    [LANGUAGE_GLSL] =
        {".glsl",
         " bool break const continue discard else false flat float for if in inout int "
         "mat3 mat4 out return struct true uint uniform vec2 vec3 vec4 void while ",
         {{"/*", "*/", TOKEN_COMMENT}, {"//", "\n", TOKEN_COMMENT}}},
};

Language language_of(const char *path) {
    for (int i = 0; i < COUNT_OF(GRAMMARS); i++) {
        if (text_ends_with(path, GRAMMARS[i].ending)) return (Language)i;
    }
    return LANGUAGE_PLAIN;
}

/* A string in plain quotes that is never closed ends with its line. */
static int span_length(const Span *span, const char *text) {
    size_t closing = strlen(span->close);
    bool has_escapes = span->kind == TOKEN_STRING && *span->open != '[';
    const char *at = text + strlen(span->open);
    for (; *at && !(*at == '\n' && closing == 1); at++) {
        if (*at == *span->close && strncmp(at, span->close, closing) == 0)
            return (int)(at - text) + (int)closing;
        if (has_escapes && *at == '\\' && at[1]) at++;
    }
    return (int)(at - text);
}

static bool is_keyword(const char *keywords, const char *word, int length) {
    for (const char *at = keywords; (at = strchr(at, ' ')) && *++at;) {
        if (strncmp(at, word, (size_t)length) == 0 && at[length] == ' ') return true;
    }
    return false;
}

Token syntax_next(Language language, const char *text) {
    for (const Span *span = GRAMMARS[language].spans; span->open; span++) {
        if (*text != *span->open || strncmp(text, span->open, strlen(span->open)) != 0) continue;
        int length = span_length(span, text);
        bool is_key = language == LANGUAGE_JSON && text[length] == ':';
        return (Token){is_key ? TOKEN_CALL : span->kind, length};
    }
    bool is_number = *text >= '0' && *text <= '9';
    int length = 0;
    while (byte_is_in_word(text[length]) || (is_number && text[length] == '.')) length++;
    if (length == 0)
        return (Token){TOKEN_PLAIN, *text == ' ' ? (int)strspn(text, " ") : *text != '\0'};
    if (language == LANGUAGE_PLAIN) return (Token){TOKEN_PLAIN, length};
    if (is_number) return (Token){TOKEN_NUMBER, length};
    if (is_keyword(GRAMMARS[language].keywords, text, length))
        return (Token){TOKEN_KEYWORD, length};
    return (Token){text[length] == '(' ? TOKEN_CALL : TOKEN_PLAIN, length};
}
