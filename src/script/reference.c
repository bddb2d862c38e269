/* Writes the API table as a page of the manual, and as stubs for code editors. */
#include <string.h>

#include "base/text.h"
#include "script/api.h"

enum { COLUMNS = 100 };

#define NOTICE "Written by `ashlar api`, from the table that the scripts themselves use."

static const char *const TYPE_NAMES_BY_KIND[][ASH_SCRIPT_ANY + 1] = {
    [ASH_REFERENCE_MARKDOWN] = {"nothing", "bool", "integer", "number", "text", "vector", "entity",
                                "component", "function", "list", "table", "any"},
    [ASH_REFERENCE_LUA] = {"nil", "boolean", "integer", "number", "string", "Vector", "Entity",
                           "table", "function", "any[]", "table", "any"},
    [ASH_REFERENCE_PYTHON] = {"None", "bool", "int", "float", "str", "Vector", "Entity",
                              "Component", "Callable[..., object]", "list[Any]", "dict[str, Any]",
                              "Any"},
};

static const char MARKDOWN_START[] =
    "# Script reference\n\n"
    "<!-- " NOTICE " -->\n\n"
    "Lua and Python share these names; [scripting.md](scripting.md) shows how to use them. "
    "Functions\n"
    "are in the `ashlar` module, and events go to `ashlar.on`. A `?` marks what may be `nil` or\n"
    "`None`, or be left out.\n";

static const char LUA_START[] = "---@meta\n"
                                "-- " NOTICE "\n\n"
                                "---@class Vector\n"
                                "---@field x number\n"
                                "---@field y number\n"
                                "---@field z number\n"
                                "---@field length fun(self: Vector): number\n"
                                "---@field unit fun(self: Vector): Vector\n"
                                "---@field dot fun(self: Vector, other: Vector): number\n"
                                "---@field cross fun(self: Vector, other: Vector): Vector\n"
                                "---@operator add(Vector): Vector\n"
                                "---@operator sub(Vector): Vector\n"
                                "---@operator mul(number): Vector\n"
                                "---@operator div(number): Vector\n"
                                "---@operator unm: Vector\n\n"
                                "ashlar = {}\n\n"
                                "---@class Entity\n"
                                "---@field [string] table? A component, by its name.\n";

static const char PYTHON_START[] =
    "# " NOTICE "\n"
    "from typing import Any, Callable, NamedTuple\n\n"
    "class Error(Exception): ...\n\n"
    "class Vector(NamedTuple):\n"
    "    x: float\n"
    "    y: float\n"
    "    z: float\n"
    "    def __add__(self, other: Any) -> Vector: ...\n"
    "    def __radd__(self, other: Any) -> Vector: ...\n"
    "    def __rsub__(self, other: Any) -> Vector: ...\n"
    "    def __sub__(self, other: Any) -> Vector: ...\n"
    "    def __mul__(self, factor: Any) -> Vector: ...\n"
    "    def __rmul__(self, factor: Any) -> Vector: ...\n"
    "    def __truediv__(self, divisor: float) -> Vector: ...\n"
    "    def __neg__(self) -> Vector: ...\n"
    "    def length(self) -> float: ...\n"
    "    def unit(self) -> Vector: ...\n"
    "    def dot(self, other: tuple[float, float, float]) -> float: ...\n"
    "    def cross(self, other: tuple[float, float, float]) -> Vector: ...\n\n"
    "class Component:\n"
    "    def __getattr__(self, name: str) -> Any: ...\n"
    "    def __setattr__(self, name: str, value: Any) -> None: ...\n\n"
    "class Self(Component):\n"
    "    entity: Entity\n\n"
    "class Entity(Component):\n";

typedef struct Page {
    Text text;
    AshReferenceKind kind;
} Page;

static void add_type(Page *page, AshScriptParameter value, bool is_parameter) {
    bool python = page->kind == ASH_REFERENCE_PYTHON;
    const char *name = TYPE_NAMES_BY_KIND[page->kind][value.type];
    if (is_parameter && value.type == ASH_SCRIPT_INTEGER && page->kind != ASH_REFERENCE_MARKDOWN) {
        name = TYPE_NAMES_BY_KIND[page->kind][ASH_SCRIPT_NUMBER];
    }
    if (is_parameter && value.type == ASH_SCRIPT_VECTOR && python)
        name = "tuple[float, float, float]";
    text_add(&page->text, name);
    if (value.optional && value.type != ASH_SCRIPT_ANY)
        text_add(&page->text, python ? " | None" : "?");
}

static void add_wrapped(Page *page, const char *prefix, const char *text) {
    size_t room = COLUMNS - strlen(prefix);
    while (*text) {
        size_t length = strlen(text);
        if (length > room) {
            const char *space = memrchr(text, ' ', room + 1);
            length = space ? (size_t)(space - text) : room;
        }
        text_add_format(&page->text, "%s%.*s\n", prefix, (int)length, text);
        text += length + (text[length] == ' ');
    }
}

/* Markdown */

static void add_signature(Page *page, const char *name, const AshScriptParameter *parameters) {
    text_add_format(&page->text, "| `%s(", name);
    for (int i = 0; i < api_parameter_count(parameters); i++) {
        text_add_format(&page->text, "%s%s: ", i ? ", " : "", parameters[i].name);
        add_type(page, parameters[i], true);
    }
    text_add(&page->text, ")` | ");
}

static void add_markdown_part(Page *page, const AshScriptExtension *part, int skipped) {
    if (part->function_count) text_add(&page->text, "\n| Function | Returns | |\n|---|---|---|\n");
    for (int i = 0; i < part->function_count; i++) {
        const AshScriptFunction *function = &part->functions[i];
        AshScriptParameter shown[ASH_MAX_PARAMETERS] = {0};
        memcpy(shown, function->parameters + skipped,
               sizeof shown - (size_t)skipped * sizeof *shown);
        add_signature(page, function->name, shown);
        if (function->result.type) add_type(page, function->result, false);
        text_add_format(&page->text, " | %s |\n", function->help ? function->help : "");
    }
    if (part->event_count) text_add(&page->text, "\n| Event | |\n|---|---|\n");
    for (int i = 0; i < part->event_count; i++) {
        const AshScriptEvent *event = &part->events[i];
        add_signature(page, event->name, event->parameters);
        text_add_format(&page->text, "%s |\n", event->help ? event->help : "");
    }
}

static void write_markdown(Page *page, const AshScripts *scripts) {
    text_add(&page->text, MARKDOWN_START);
    for (int i = 0; i < scripts->parts.count; i++) {
        const AshScriptExtension *part = &scripts->parts.items[i];
        text_add_format(&page->text, "\n## %s\n", part->title ? part->title : "More");
        add_markdown_part(page, part, 0);
    }
    text_add(&page->text,
             "\n## An entity\n\nLua calls a method with a colon. Each component is a member "
             "too: see [scenes.md](scenes.md).\n\n| Member | Type | |\n|---|---|---|\n");
    for (const EntityMember *member = ENTITY_MEMBERS; member->help; member++) {
        text_add_format(&page->text, "| `%s` | ", member->value.name);
        add_type(page, member->value, false);
        text_add_format(&page->text, " | %s |\n", member->help);
    }
    add_markdown_part(page, &api_entity_methods, 1);
}

/* Lua */

static void add_lua_function(Page *page, const char *owner, const AshScriptFunction *function) {
    int count = api_parameter_count(function->parameters);
    text_add(&page->text, "\n");
    add_wrapped(page, "---", function->help ? function->help : "");
    for (int i = 0; i < count; i++) {
        text_add_format(&page->text, "---@param %s ", function->parameters[i].name);
        add_type(page, function->parameters[i], true);
        text_add(&page->text, "\n");
    }
    if (function->result.type) {
        text_add(&page->text, "---@return ");
        add_type(page, function->result, false);
        text_add(&page->text, "\n");
    }
    text_add_format(&page->text, "function %s.%s(", owner, function->name);
    for (int i = 0; i < count; i++) {
        text_add_format(&page->text, "%s%s", i ? ", " : "", function->parameters[i].name);
    }
    text_add(&page->text, ") end\n");
}

static void write_lua(Page *page, const AshScripts *scripts) {
    text_add(&page->text, LUA_START);
    for (const EntityMember *member = ENTITY_MEMBERS; member->help; member++) {
        text_add_format(&page->text, "---@field %s ", member->value.name);
        add_type(page, member->value, false);
        text_add_format(&page->text, " %s\n", member->help);
    }
    text_add(&page->text, "local Entity = {}\n");
    for (int i = 0; i < api_entity_methods.function_count; i++) {
        add_lua_function(page, "Entity", &api_entity_methods.functions[i]);
    }
    for (int i = 0; i < scripts->parts.count; i++) {
        const AshScriptExtension *part = &scripts->parts.items[i];
        for (int j = 0; j < part->function_count; j++)
            add_lua_function(page, "ashlar", &part->functions[j]);
    }
}

/* Python */

static void add_python_function(Page *page, const AshScriptFunction *function, bool is_method) {
    const char *indent = is_method ? "    " : "";
    int count = api_parameter_count(function->parameters);
    text_add_format(&page->text, "\n%sdef %s(", indent, function->name);
    for (int i = 0; i < count; i++) {
        text_add_format(&page->text, "%s: ", function->parameters[i].name);
        add_type(page, function->parameters[i], true);
        text_add(&page->text, function->parameters[i].optional ? " = ..., " : ", ");
    }
    text_add(&page->text, count ? "/) -> " : ") -> ");
    add_type(page, function->result, false);
    text_add_format(&page->text, ":\n%s    \"\"\"\n", indent);
    add_wrapped(page, is_method ? "        " : "    ", function->help ? function->help : "");
    text_add_format(&page->text, "%s    \"\"\"\n", indent);
}

static void write_python(Page *page, const AshScripts *scripts) {
    text_add(&page->text, PYTHON_START);
    for (const EntityMember *member = ENTITY_MEMBERS; member->help; member++) {
        text_add_format(&page->text, "    %s: ", member->value.name);
        add_type(page, member->value, false);
        text_add(&page->text, "\n");
    }
    for (int i = 0; i < api_entity_methods.function_count; i++) {
        add_python_function(page, &api_entity_methods.functions[i], true);
    }
    for (int i = 0; i < scripts->parts.count; i++) {
        const AshScriptExtension *part = &scripts->parts.items[i];
        for (int j = 0; j < part->function_count; j++)
            add_python_function(page, &part->functions[j], false);
    }
}

char *ash_script_reference(AshReferenceKind kind, const AshScriptExtension *extensions,
                           int extension_count) {
    AshScripts *scripts = scripts_create_idle(
        &(AshScriptsDesc){.extensions = extensions, .extension_count = extension_count});
    Page page = {.kind = kind};
    if (kind == ASH_REFERENCE_MARKDOWN) write_markdown(&page, scripts);
    if (kind == ASH_REFERENCE_LUA) write_lua(&page, scripts);
    if (kind == ASH_REFERENCE_PYTHON) write_python(&page, scripts);
    ash_scripts_destroy(scripts);
    return text_take(&page.text);
}
