/* Saving, opening, exporting and sharing. */
#include "base/hash.h"
#include "base/memory.h"
#include "level/level_file.h"
#include "level/level_json.h"
#include "level/share_code.h"
#include "record/user_files.h"
#include "render/picture.h"
#include "render/tiled_save.h"
#include "studio/shelf.h"
#include "ui/bench/bench.h"

typedef enum { SAVE_LEVEL, SAVE_RECIPE, SAVE_PICTURE, SAVE_TILED } Saving;
typedef enum { COPY, PASTE, BLANK } Errand;

void files_open(Bench *bench, const char *path)
{
    Error error;
    tools_release(bench);
    cJSON *document = json_load(path, NULL);
    bool is_recipe = text_same_name(json_format(document), RECIPE_FORMAT);
    cJSON_Delete(document);
    Level *level = is_recipe ? NULL : level_read_any(path, &error);
    if (!bench_expect(bench, is_recipe ? studio_load_recipe(bench->studio, path, &error) : level != NULL,
                      &error))
        return;
    if (level)
        studio_adopt(bench->studio, level);
    else
        bench_remake(bench, STAGE_LAYOUT, 0);
    if (bench->tab == TAB_GALLERY || bench->tab == TAB_GRAMMAR)
        bench_show_tab(bench, TAB_RECIPE);
    bench_say(bench, "Opened %s", path);
}

static bool save_recipe(Bench *bench, const char *path, Error *error)
{
    Studio *studio = bench->studio;
    Recipe *renamed = recipe_clone(studio->recipe);
    recipe_rename(renamed, bench->name);
    cJSON *document = recipe_to_json(renamed);
    bool saved = recipe_check(renamed, error) && json_save(document, path, error) &&
                 studio_load_recipe(studio, path, error);
    cJSON_Delete(document);
    recipe_free(renamed);
    return saved;
}

static bool write_file(Bench *bench, Saving saving, const char *path, Error *error)
{
    const Studio *studio = bench->studio;
    Page *page = album_page(&studio->album);
    const char *assets = bench->app->folders.assets;
    if (saving == SAVE_RECIPE)
        return save_recipe(bench, path, error);
    if (!page)
        return studio_can_play(studio, error);
    if (saving == SAVE_PICTURE)
        return studio_can_play(studio, error) &&
               picture_save_view(&studio->sketch->view, assets, path, error);
    bool saved = saving == SAVE_TILED ? tiled_save(page_level(page), &studio->rules, assets, path, error)
                                      : level_save(page_level(page), path, error);
    page->is_unsaved &= !saved;
    page->home = saved ? hash_text(0, path) : page->home;
    return saved;
}

static void save(void *owner, int saving, int value)
{
    (void)value;
    static const char *const endings[] = {".json", ".json", ".png", ".tmj"};
    Bench *bench = owner;
    Path path;
    Error error;
    if (!bench_expect(bench,
                      shelf_path(bench->app->folders.user_folder,
                                 saving == SAVE_RECIPE ? SHELF_OF_RECIPES : SHELF_OF_LEVELS, bench->name,
                                 endings[saving], &path, &error),
                      &error))
        return;
    const Page *page = album_page(&bench->studio->album);
    bool may_write =
        !file_exists(path.text) || (page && page->home == hash_text(0, path.text)) ||
        strcmp(path.text, bench->replaceable.text) == 0 ||
        error_set(&error, "%s is there already. Save again to replace it, or type another name.", path.text);
    bench->replaceable = path;
    if (!bench_expect(bench, may_write && write_file(bench, (Saving)saving, path.text, &error), &error))
        return;
    bench->replaceable.text[0] = '\0';
    bench_say(bench, "Saved %s", path.text);
}

void files_save_level(Bench *bench)
{
    bench_show_tab(bench, TAB_FILES);
    save(bench, SAVE_LEVEL, 0);
}

void files_copy_code(Bench *bench)
{
    const Page *page = album_page(&bench->studio->album);
    if (!page)
        return;
    char *code = share_code_write(page_level(page));
    Error error;
    if (bench_expect(bench,
                     SDL_SetClipboardText(code) == 0 ||
                         error_set(&error, "The clipboard refused the code: %s", SDL_GetError()),
                     &error))
        bench_say(bench, "Copied a share code of %zu characters. It holds the whole level.", strlen(code));
    free(code);
}

void files_paste_code(Bench *bench)
{
    char *clipboard = SDL_GetClipboardText();
    Error error;
    Level *level = share_code_read(clipboard, &error);
    SDL_free(clipboard);
    tools_release(bench);
    if (bench_expect(bench, level || error_locate(&error, "The clipboard"), &error))
        studio_adopt(bench->studio, level);
}

static void run_errand(void *owner, int errand, int value)
{
    (void)value;
    Bench *bench = owner;
    const Sketch *sketch = bench->studio->sketch;
    if (errand == COPY) {
        files_copy_code(bench);
    } else if (errand == PASTE) {
        files_paste_code(bench);
    } else if (sketch) {
        Level *blank = level_new(sketch->level->width, sketch->level->height);
        blank->start_room = blank->goal_room = 1;
        memcpy(blank->theme, sketch->level->theme, sizeof blank->theme);
        studio_adopt(bench->studio, blank);
        bench_show_tab(bench, TAB_EDIT);
        bench->toolbox.tool = TOOL_ROOM;
    }
}

static void set_name(void *owner, int which, int value)
{
    (void)which;
    (void)value;
    Bench *bench = owner;
    text_print(bench->name, sizeof bench->name, "%s", text_trim(bench->controls.typed));
}

static void pick_file(Bench *bench, int which, int row)
{
    (void)which;
    const char *name = bench->picker.names[row];
    Path path = user_file_path(bench->app->folders.user_folder, SHELF_OF_LEVELS, name, "");
    files_open(bench, path.text);
    text_print(bench->name, sizeof bench->name, "%.*s", (int)(strrchr(name, '.') - name), name);
}

static void choose_file(void *owner, int which, int value)
{
    (void)value;
    Bench *bench = owner;
    Path folder = path_join(bench->app->folders.user_folder, SHELF_OF_LEVELS);
    char **names = folder_list(folder, "");
    picker_begin(bench, "Open a level", pick_file, which);
    for (char **name = names; *name; name++)
        if (text_ends_with(*name, ".json") || text_ends_with(*name, ".tmj"))
            picker_add(bench, *name, NULL, false);
    data_list_free(names);
    Error error;
    if (bench_expect(bench,
                     bench->picker.count > 0 ||
                         error_set(&error,
                                   "There is no level in %s yet. Drop a file on the window to open it.",
                                   folder.text),
                     &error))
        picker_offer(bench, 0);
}

static void draw(Bench *bench, Rect *column)
{
    const struct {
        const char *heading;
        Offer left, right;
    } rows[] = {
        {"Keep",
         {"Save level", "Save this level under the name above", save, SAVE_LEVEL, "Ctrl+S",
          .picture = {"icons", "folder"}},
         {"Save recipe", "Save the stages and every slider as a recipe of that name", save, SAVE_RECIPE,
          .picture = {"icons", "sliders"}}},
        {"Export",
         {"PNG", "A picture of the whole level", save, .which = SAVE_PICTURE},
         {"Tiled", "A .tmj map and its tileset, to edit in Tiled and open here again", save,
          .which = SAVE_TILED}},
        {"Share code",
         {"Copy", "Put the whole level on the clipboard as a short text", run_errand, COPY, "Ctrl+C",
          .picture = {"icons", "copy"}},
         {"Paste", "Open the level whose code is on the clipboard", run_errand, PASTE, "Ctrl+V",
          .picture = {"icons", "paste"}}},
        {"Open",
         {"A saved level", "Open one of your levels", .handler = choose_file},
         {"A blank level", "Solid rock of this size, to paint rooms in", run_errand, .which = BLANK}},
    };
    Ui *ui = &bench->app->ui;
    control_field(&bench->controls, column_take(column, CONTROL_HEIGHT),
                  (Offer){"Name", "The name of the files that are saved", .handler = set_name}, bench->name);
    for (int i = 0; i < COUNT_OF(rows); i++) {
        column_heading(ui, column, rows[i].heading);
        Rect row = column_take(column, CONTROL_HEIGHT);
        control_button(&bench->controls, row_part(row, 0, 2), rows[i].left);
        control_button(&bench->controls, row_part(row, 1, 2), rows[i].right);
    }
    column_note(ui, column, COLOUR_MUTED, "Or drop a level, a Tiled map or a recipe on the window.");
    column_heading(ui, column, "Your folder");
    column_note(ui, column, COLOUR_MUTED, bench->app->folders.user_folder);
}

const Panel FILES_PANEL = {"Files", "folder", "Save, open, export and share levels and recipes.", draw, NULL};
