#include "render/system_fonts.h"

#include "base/memory.h"
#include "base/text.h"

#include <SDL.h>

enum { FC_MATCH_PATTERN = 0, FC_RESULT_MATCH = 0 };

/* Configurations and patterns are opaque, so fontconfig's header is not needed. */
struct SystemFonts {
    void *config;
    void *(*load_config)(void);
    void (*free_config)(void *config);
    void *(*parse)(const char *name);
    int (*apply_config)(void *config, void *pattern, int kind);
    void (*apply_defaults)(void *pattern);
    void *(*match)(void *config, void *pattern, int *result);
    int (*get_string)(const void *pattern, const char *property, int place, char **value);
    int (*get_integer)(const void *pattern, const char *property, int place, int *value);
    void (*free_pattern)(void *pattern);
};

static bool load(void *library, const char *name, void *function)
{
    void *address = SDL_LoadFunction(library, name);
    memcpy(function, (const void *)&address, sizeof address);
    return address != NULL;
}

SystemFonts *system_fonts_new(void)
{
    /* Never unloaded: it keeps caches for the whole process, which others in it may share. */
    void *library = SDL_LoadObject("libfontconfig.so.1");
    SystemFonts *fonts = memory_new(1, sizeof *fonts);
    if (library && load(library, "FcInitLoadConfigAndFonts", (void *)&fonts->load_config) &&
        load(library, "FcConfigDestroy", (void *)&fonts->free_config) &&
        load(library, "FcNameParse", (void *)&fonts->parse) &&
        load(library, "FcConfigSubstitute", (void *)&fonts->apply_config) &&
        load(library, "FcDefaultSubstitute", (void *)&fonts->apply_defaults) &&
        load(library, "FcFontMatch", (void *)&fonts->match) &&
        load(library, "FcPatternGetString", (void *)&fonts->get_string) &&
        load(library, "FcPatternGetInteger", (void *)&fonts->get_integer) &&
        load(library, "FcPatternDestroy", (void *)&fonts->free_pattern))
        fonts->config = fonts->load_config();
    if (fonts->config)
        return fonts;
    free(fonts);
    return NULL;
}

void system_fonts_free(SystemFonts *fonts)
{
    if (fonts)
        fonts->free_config(fonts->config);
    free(fonts);
}

bool system_fonts_find(const SystemFonts *fonts, const char *letters, FontFile *file)
{
    Text name = {0};
    text_append(&name, "sans\\-serif:scalable=true:color=false:charset=%s", letters);
    void *pattern = fonts->parse(name.chars);
    free(name.chars);
    if (!pattern)
        return false;
    fonts->apply_config(fonts->config, pattern, FC_MATCH_PATTERN);
    fonts->apply_defaults(pattern);
    int result = 0;
    void *best = fonts->match(fonts->config, pattern, &result);
    fonts->free_pattern(pattern);
    if (!best)
        return false;
    char *path = NULL;
    bool found = fonts->get_string(best, "file", 0, &path) == FC_RESULT_MATCH &&
                 fonts->get_integer(best, "index", 0, &file->index) == FC_RESULT_MATCH &&
                 text_print(file->path.text, sizeof file->path.text, "%s", path);
    fonts->free_pattern(best);
    return found;
}
