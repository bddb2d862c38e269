/* ashlar init: writes a small pack to start from. */
#include <stdio.h>
#include <string.h>

#include "ashlar/files.h"
#include "ashlar/image.h"
#include "cli.h"

enum { MAX_PATH = 4096, TEXTURE_SIZE = 16 };

static const struct {
    const char *folder, *name, *schema, *members;
} json_files[] = {
    {"", "pack.json", "pack",
     "  \"format\": 1,\n"
     "  \"title\": \"My pack\",\n"
     "  \"description\": \"Amethyst, and a world to find it in.\"\n"},
    {"blocks", "amethyst.json", "blocks",
     "  \"amethyst\": {\n"
     "    \"texture\": \"amethyst\",\n"
     "    \"emission\": [10, 5, 14],\n"
     "    \"shine\": 0.6,\n"
     "    \"break_seconds\": 1.5\n"
     "  },\n"
     "  \"amethyst_slab\": {\"extends\": \"amethyst\", \"shape\": \"slab\"}\n"},
    {"presets", "amethyst_hills.json", "preset",
     "  \"extends\": \"default\",\n"
     "  \"description\": \"The default world, with veins of amethyst\",\n"
     "  \"ores\": {\"amethyst\": {\"y\": [10, 110], \"veins\": 20, \"size\": 12}}\n"},
};

static bool make_path(char path[MAX_PATH], const char *pack, const char *folder, const char *name,
                      AshError *error) {
    if (snprintf(path, MAX_PATH, "%s/%s/%s", pack, folder, name) >= MAX_PATH) {
        return ash_fail(error, "%s: the path is too long", pack);
    }
    char *slash = strrchr(path, '/');
    *slash = '\0';
    bool is_made = ash_folder_make(path, error);
    *slash = '/';
    return is_made;
}

/* "$schema" lets a text editor complete and check the file. */
static bool write_json(const char *pack, int index, const char *data_folder, AshError *error) {
    char path[MAX_PATH], address[MAX_PATH], text[2 * MAX_PATH];
    snprintf(address, sizeof address, "file://%s/schemas/%s.schema.json", data_folder,
             json_files[index].schema);
    AshJsonWriter *writer = ash_json_start(ASH_JSON_ONE_LINE);
    ash_json_put_string(writer, NULL, address);
    char *quoted = ash_json_finish(writer);
    snprintf(text, sizeof text, "{\n  \"$schema\": %s,\n%s}\n", quoted, json_files[index].members);
    ash_free(quoted);
    return make_path(path, pack, json_files[index].folder, json_files[index].name, error) &&
           ash_file_write(path, text, strlen(text), error);
}

static bool write_texture(const char *pack, AshError *error) {
    static const AshColor shades[] = {{74, 40, 128, 255},
                                      {112, 66, 178, 255},
                                      {150, 98, 218, 255},
                                      {190, 146, 242, 255},
                                      {238, 218, 255, 255}};
    static const char rows[TEXTURE_SIZE][TEXTURE_SIZE + 1] = {
        "1043321001433210", "0433221043322210", "4332221033222110", "3322211032221104",
        "3222110432211043", "2221104301110433", "0111043320004332", "0000433221043322",
        "4304332221033222", "3203322211032221", "2103222110402211", "1043221104330110",
        "0433011043322000", "4332200433222104", "3222110332221103", "2211004322211002",
    };
    AshColor pixels[TEXTURE_SIZE * TEXTURE_SIZE];
    for (int i = 0; i < TEXTURE_SIZE * TEXTURE_SIZE; i++) {
        pixels[i] = shades[rows[i / TEXTURE_SIZE][i % TEXTURE_SIZE] - '0'];
    }
    char path[MAX_PATH];
    return make_path(path, pack, "textures", "amethyst.png", error) &&
           ash_image_save_png(path, &(AshImage){TEXTURE_SIZE, TEXTURE_SIZE, pixels}, error);
}

static bool is_free(const char *pack) {
    AshFileInfo info = ash_file_info(pack);
    AshNames names = ash_folder_list(pack);
    bool is_empty = names.count == 0;
    ash_names_free(&names);
    return !info.exists || (info.is_folder && is_empty);
}

static int run(const Cli *cli) {
    const char *pack = cli->operands[0];
    if (!is_free(pack)) return cli_fail("%s: already exists; name a new or empty folder", pack);
    AshError error;
    char *data_folder = ash_folder_path(ASH_FOLDER_PROGRAM_DATA, NULL, &error);
    bool is_written = data_folder && write_texture(pack, &error);
    for (size_t i = 0; is_written && i < sizeof json_files / sizeof *json_files; i++) {
        is_written = write_json(pack, (int)i, data_folder, &error);
    }
    ash_free(data_folder);
    if (!is_written) return cli_fail("%s", error.message);

    const char *quote = strchr(pack, ' ') ? "\"" : "";
    printf("Made a pack in %s. Try it, and edit it while the game runs:\n"
           "  ashlar new test.ashlar --pack %s%s%s --preset amethyst_hills\n"
           "  ashlar play test.ashlar\n",
           pack, quote, pack, quote);
    return CLI_DONE;
}

const Subcommand init_subcommand = {
    .name = "init",
    .operands = "DIR",
    .summary = "Write a small working pack into a new or empty folder",
    .run = run,
};
