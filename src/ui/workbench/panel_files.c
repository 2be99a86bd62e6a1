/* Saving, opening, exporting and sharing. */
#include "base/hash.h"
#include "base/memory.h"
#include "level/formats/level_file.h"
#include "level/formats/level_json.h"
#include "level/formats/share_code.h"
#include "record/user_files.h"
#include "render/picture.h"
#include "render/tiled_save.h"
#include "ui/workbench/screen.h"
#include "workbench/design_files.h"

typedef enum { SAVE_LEVEL, SAVE_RECIPE, SAVE_PICTURE, SAVE_TILED } Saving;
typedef enum { COPY, PASTE, BLANK } ButtonAction;

static void adopt(WorkbenchScreen *screen, Level *level)
{
    if (level->name[0]) {
        text_print(screen->name, sizeof screen->name, "%s", level->name);
        screen->is_name_typed = false;
    }
    workbench_adopt(screen->workbench, level);
}

/* Before a level leaves the workbench, so that it is played and reported as what it was made for. */
static Level *label_level(const WorkbenchScreen *screen, const HistoryEntry *entry, bool needs_name)
{
    Level *level = history_entry_level(entry);
    /* The workbench shows a level from below the last floor as the last. */
    bool is_deeper =
        entry->origin.depth == screen->workbench->rules.floors && level_depth(level) > entry->origin.depth;
    level->depth = is_deeper ? level_depth(level) : entry->origin.depth;
    if (screen->is_name_typed || (needs_name && !level->name[0]))
        text_print(level->name, sizeof level->name, "%s", screen->name);
    return level;
}

/* Under another name, a recipe does not go on saying what the one that it came from is. */
static void describe_recipe(const WorkbenchScreen *screen, char about[CONTROL_TEXT_SIZE])
{
    const Recipe *recipe = screen->workbench->recipe;
    if (screen->about[0] || text_same_name(screen->name, recipe_name(recipe)))
        text_print(about, CONTROL_TEXT_SIZE, "%s", screen->about[0] ? screen->about : recipe_about(recipe));
    else
        text_print(about, CONTROL_TEXT_SIZE, "A variation of %s.", recipe_name(recipe));
}

void files_open(WorkbenchScreen *screen, const char *path)
{
    Error error;
    tools_release(screen);
    cJSON *document = json_load(path, NULL);
    bool is_recipe = text_same_name(json_format(document), RECIPE_FORMAT);
    cJSON_Delete(document);
    Level *level = is_recipe ? NULL : level_read_any(path, &error);
    if (!workbench_screen_expect(
            screen, is_recipe ? workbench_load_recipe(screen->workbench, path, &error) : level != NULL,
            &error))
        return;
    if (level)
        adopt(screen, level);
    else
        workbench_screen_remake(screen, STAGE_LAYOUT, 0);
    if (screen->tab == TAB_GALLERY || screen->tab == TAB_GRAMMAR)
        workbench_screen_show_tab(screen, TAB_RECIPE);
    workbench_screen_say(screen, "Opened %s", path);
}

static bool save_recipe(WorkbenchScreen *screen, const char *path, Error *error)
{
    Workbench *workbench = screen->workbench;
    Recipe *renamed = recipe_clone(workbench->recipe);
    recipe_rename(renamed, screen->name);
    char about[CONTROL_TEXT_SIZE];
    describe_recipe(screen, about);
    recipe_set_about(renamed, about);
    recipe_set_depth(renamed, workbench->depth);
    cJSON *document = recipe_to_json(renamed);
    bool saved = recipe_check(renamed, error) && json_save(document, path, error) &&
                 workbench_load_recipe(workbench, path, error);
    if (saved)
        screen->about[0] = '\0';
    cJSON_Delete(document);
    recipe_free(renamed);
    return saved;
}

static bool write_file(WorkbenchScreen *screen, Saving saving, const char *path, Error *error)
{
    const Workbench *workbench = screen->workbench;
    HistoryEntry *entry = level_history_entry(&workbench->level_history);
    const char *assets = screen->app->folders.assets;
    if (saving == SAVE_RECIPE)
        return save_recipe(screen, path, error);
    if (!entry)
        return workbench_can_play(workbench, error);
    if (saving == SAVE_PICTURE)
        return workbench_can_play(workbench, error) &&
               picture_save_view(&workbench->shown->view, assets, path, error);
    const Level *level = label_level(screen, entry, true);
    bool saved = saving == SAVE_TILED ? tiled_save(level, &workbench->rules, assets, path, error)
                                      : level_save(level, path, error);
    entry->is_unsaved &= !saved;
    entry->home = saved ? hash_text(0, path) : entry->home;
    return saved;
}

static void save(void *owner, int saving, int value)
{
    (void)value;
    static const char *const endings[] = {".json", ".json", ".png", ".tmj"};
    WorkbenchScreen *screen = owner;
    Path path;
    Error error;
    if (!workbench_screen_expect(screen,
                                 design_file_path(screen->app->folders.user_folder,
                                                  saving == SAVE_RECIPE ? RECIPES_FOLDER : LEVELS_FOLDER,
                                                  screen->name, endings[saving], &path, &error),
                                 &error))
        return;
    const HistoryEntry *entry = level_history_entry(&screen->workbench->level_history);
    bool may_write =
        !file_exists(path.text) || (entry && entry->home == hash_text(0, path.text)) ||
        strcmp(path.text, screen->replaceable.text) == 0 ||
        error_set(&error, "%s is there already. Save again to replace it, or type another name.", path.text);
    screen->replaceable = path;
    if (!workbench_screen_expect(screen, may_write && write_file(screen, (Saving)saving, path.text, &error),
                                 &error))
        return;
    screen->replaceable.text[0] = '\0';
    workbench_screen_say(screen, "Saved %s", path.text);
}

void files_save_level(WorkbenchScreen *screen)
{
    workbench_screen_show_tab(screen, TAB_FILES);
    save(screen, SAVE_LEVEL, 0);
}

void files_copy_code(WorkbenchScreen *screen)
{
    const HistoryEntry *entry = level_history_entry(&screen->workbench->level_history);
    if (!entry)
        return;
    char *code = share_code_write(label_level(screen, entry, false));
    Error error;
    if (workbench_screen_expect(screen,
                                SDL_SetClipboardText(code) == 0 ||
                                    error_set(&error, "The clipboard refused the code: %s", SDL_GetError()),
                                &error))
        workbench_screen_say(screen, "Copied a share code of %zu characters. It holds the whole level.",
                             strlen(code));
    free(code);
}

void files_paste_code(WorkbenchScreen *screen)
{
    char *clipboard = SDL_GetClipboardText();
    Error error;
    Level *level = share_code_read(clipboard, &error);
    SDL_free(clipboard);
    tools_release(screen);
    if (level)
        adopt(screen, level);
    else
        workbench_screen_expect(screen, error_locate(&error, "The clipboard"), &error);
}

static void run_button_action(void *owner, int button_action, int value)
{
    (void)value;
    WorkbenchScreen *screen = owner;
    const ShownLevel *shown = screen->workbench->shown;
    if (button_action == COPY) {
        files_copy_code(screen);
    } else if (button_action == PASTE) {
        files_paste_code(screen);
    } else if (shown) {
        Level *blank = level_new(shown->level->width, shown->level->height);
        blank->start_room = blank->goal_room = 1;
        blank->depth = screen->workbench->depth;
        memcpy(blank->theme, shown->level->theme, sizeof blank->theme);
        workbench_adopt(screen->workbench, blank);
        workbench_screen_show_tab(screen, TAB_EDIT);
        screen->toolbox.tool = TOOL_ROOM;
    }
}

static void set_name(void *owner, int which, int value)
{
    (void)which;
    (void)value;
    WorkbenchScreen *screen = owner;
    text_print(screen->name, sizeof screen->name, "%s", text_trim(screen->controls.typed));
    screen->is_name_typed = true;
}

static void set_about(void *owner, int which, int value)
{
    (void)which;
    (void)value;
    WorkbenchScreen *screen = owner;
    text_print(screen->about, sizeof screen->about, "%s", text_trim(screen->controls.typed));
}

static void pick_file(WorkbenchScreen *screen, int which, int row)
{
    (void)which;
    const char *name = screen->picker.names[row];
    Path path = user_file_path(screen->app->folders.user_folder, LEVELS_FOLDER, name, "");
    files_open(screen, path.text);
    text_print(screen->name, sizeof screen->name, "%.*s", (int)(strrchr(name, '.') - name), name);
}

static void choose_file(void *owner, int which, int value)
{
    (void)value;
    WorkbenchScreen *screen = owner;
    Path folder = path_join(screen->app->folders.user_folder, LEVELS_FOLDER);
    char **names = folder_list(folder, "");
    picker_begin(screen, "Open a level", pick_file, which);
    for (char **name = names; *name; name++)
        if (text_ends_with(*name, ".json") || text_ends_with(*name, ".tmj"))
            picker_add(screen, *name, NULL, false);
    data_list_free(names);
    Error error;
    if (workbench_screen_expect(
            screen,
            screen->picker.count > 0 ||
                error_set(&error, "There is no level in %s yet. Drop a file on the window to open it.",
                          folder.text),
            &error))
        picker_offer(screen, 0);
}

static void draw(WorkbenchScreen *screen, Rect *column)
{
    const struct {
        const char *heading;
        Offer left, right;
    } rows[] = {
        {"Save",
         {"Save level", "Save this level, with its floor, under the name above", save, SAVE_LEVEL, "Ctrl+S",
          .picture = {"icons", "folder"}},
         {"Save recipe", "Save the floor, the stages and their sliders as a recipe of that name", save,
          SAVE_RECIPE, .picture = {"icons", "sliders"}}},
        {"Export",
         {"PNG", "A picture of the whole level", save, .which = SAVE_PICTURE},
         {"Tiled", "A .tmj map and its tileset, to edit in Tiled and open here again", save,
          .which = SAVE_TILED}},
        {"Share code",
         {"Copy", "Put the whole level on the clipboard as a short text", run_button_action, COPY, "Ctrl+C",
          .picture = {"icons", "copy"}},
         {"Paste", "Open the level whose code is on the clipboard", run_button_action, PASTE, "Ctrl+V",
          .picture = {"icons", "paste"}}},
        {"Open",
         {"A saved level", "Open one of your levels", .handler = choose_file},
         {"A blank level", "Solid rock of this size, to paint rooms in", run_button_action, .which = BLANK}},
    };
    Ui *ui = &screen->app->ui;
    control_field(&screen->controls, column_take(column, CONTROL_HEIGHT),
                  (Offer){"Name", "The name of the level or recipe, and of its file", .handler = set_name},
                  screen->name);
    char about[CONTROL_TEXT_SIZE];
    describe_recipe(screen, about);
    control_field(
        &screen->controls, column_take(column, CONTROL_HEIGHT),
        (Offer){"About", "What lists of recipes say of the one that you save", .handler = set_about}, about);
    for (int i = 0; i < COUNT_OF(rows); i++) {
        column_heading(ui, column, rows[i].heading);
        Rect row = column_take(column, CONTROL_HEIGHT);
        control_button(&screen->controls, row_part(row, 0, 2), rows[i].left);
        control_button(&screen->controls, row_part(row, 1, 2), rows[i].right);
    }
    column_note(ui, column, COLOUR_MUTED, "Or drop a level, a Tiled map or a recipe on the window.");
    column_heading(ui, column, "Your folder");
    column_note(ui, column, COLOUR_MUTED, screen->app->folders.user_folder);
}

const Panel FILES_PANEL = {"Files", "folder", "Save, open, export and share levels and recipes.", draw, NULL};
