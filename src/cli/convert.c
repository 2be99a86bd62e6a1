#include "base/memory.h"
#include "base/text.h"
#include "cli/cli.h"
#include "game/rules/rules_file.h"
#include "level/formats/level_json.h"
#include "level/formats/level_text.h"
#include "level/formats/share_code.h"
#include "render/picture.h"
#include "render/tiled_save.h"

#include <string.h>

typedef bool (*Writer)(const Invocation *call, const Level *level, const char *path, Error *error);

static bool write_json(const Invocation *call, const Level *level, const char *path, Error *error)
{
    (void)call;
    return level_save(level, path, error);
}

static bool write_text(const Invocation *call, const Level *level, const char *path, Error *error)
{
    (void)call;
    char *text = level_to_text(level);
    bool written = file_write(path, text, strlen(text), error);
    free(text);
    return written;
}

static bool write_picture(const Invocation *call, const Level *level, const char *path, Error *error)
{
    Rules rules;
    return rules_load(call->data, &rules, error) &&
           picture_save_level(level, &rules, call->assets.text, path, error);
}

static bool write_map(const Invocation *call, const Level *level, const char *path, Error *error)
{
    Rules rules;
    return rules_load(call->data, &rules, error) && tiled_save(level, &rules, call->assets.text, path, error);
}

static bool write_code(const Invocation *call, const Level *level, const char *path, Error *error)
{
    (void)call;
    char *code = share_code_write(level);
    Text line = {0};
    text_append(&line, "%s\n", code);
    /* A level can have more details than a code may unpack to. */
    Level *copy = share_code_read(code, error);
    bool written =
        copy ? file_write(path, line.chars, (size_t)line.length, error) : error_locate(error, "%s", path);
    level_free(copy);
    free(line.chars);
    free(code);
    return written;
}

static ExitStatus run_convert(const Invocation *call)
{
    static const struct {
        const char *ending;
        Writer write;
    } writers[] = {{".json", write_json},
                   {".tmj", write_map},
                   {".code", write_code},
                   {".txt", write_text},
                   {".png", write_picture}};
    const char *in = call->operands[0];
    const char *out = call->operands[1];
    Writer write = NULL;
    for (int i = 0; i < COUNT_OF(writers); i++)
        if (text_ends_with(out, writers[i].ending))
            write = writers[i].write;
    Error error;
    if (!write) {
        error_set(&error, "%s: the name must end in .tmj, .code, .json, .png or .txt", out);
        return cli_misuse(call, &error);
    }
    if (text_ends_with(in, ".png") || text_ends_with(in, ".txt")) {
        error_set(&error, "%s: a drawing cannot be read back; convert from the .json file", in);
        return cli_misuse(call, &error);
    }
    Level *level = level_load(in, &error);
    bool converted = level && write(call, level, out, &error);
    level_free(level);
    return converted ? EXIT_DONE : cli_fail(&error);
}

const Subcommand CONVERT_COMMAND = {
    "convert",   "IN OUT", "Convert a level to .json, .tmj (Tiled), .code (a share code), .png or .txt.",
    2,           2,        NULL,
    run_convert, NULL};
