/* Splits source text into tokens, for colouring it. It accepts any text. */
#ifndef EDITOR_SYNTAX_H
#define EDITOR_SYNTAX_H

typedef enum Language {
    LANGUAGE_PLAIN,
    LANGUAGE_LUA,
    LANGUAGE_PYTHON,
    LANGUAGE_JSON,
    LANGUAGE_GLSL
} Language;

typedef enum TokenKind {
    TOKEN_PLAIN,
    TOKEN_KEYWORD,
    TOKEN_STRING,
    TOKEN_NUMBER,
    TOKEN_CALL, /* the name of a function, or a key in JSON */
    TOKEN_COMMENT
} TokenKind;

typedef struct Token {
    TokenKind kind;
    int length; /* bytes; it may span lines, and is 0 only at the end of the text */
} Token;

Language language_of(const char *path);

/* The token that `text` starts with. */
Token syntax_next(Language language, const char *text);

#endif
