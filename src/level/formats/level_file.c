#include "level/formats/level_file.h"

#include "base/file.h"
#include "base/json.h"
#include "base/text.h"
#include "level/formats/level_json.h"
#include "level/formats/share_code.h"
#include "level/tiled/tiled.h"

#include <string.h>

static cJSON *give_up_for_json(Level *level)
{
    cJSON *document = level ? level_to_json(level) : NULL;
    level_free(level);
    return document;
}

static cJSON *read_document(const char *text, const char *path, Error *error)
{
    char first = text[strspn(text, " \t\r\n")];
    if (first == '<' && (strstr(text, "<map") || strstr(text, "<tileset"))) {
        error_set(error, "this is Tiled's XML format; in Tiled, open the map and choose File > Save As, "
                         "with the type \"JSON map files (*.tmj)\"");
        return NULL;
    }
    if (first != '{' && (text_ends_with(path, ".code") || share_code_is_in(text)))
        return give_up_for_json(share_code_read(text, error));
    cJSON *document = json_parse(text, error);
    if (!document || !tiled_is_author_of(document))
        return document;
    Level *level = level_from_tiled(document, path, error);
    cJSON_Delete(document);
    return give_up_for_json(level);
}

cJSON *level_file_as_json(const char *path, Error *error)
{
    char *text = file_read_text(path, error);
    if (!text)
        return NULL;
    cJSON *document = read_document(text, path, error);
    if (!document)
        error_locate(error, "%s", path);
    free(text);
    return document;
}

Level *level_read_any(const char *path, Error *error)
{
    cJSON *document = level_file_as_json(path, error);
    if (!document)
        return NULL;
    Level *level = level_from_json(document, error);
    if (!level)
        error_locate(error, "%s", path);
    cJSON_Delete(document);
    return level;
}
