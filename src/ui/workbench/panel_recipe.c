/* The recipe, its stages, and a control for each row of their tables of parameters. */
#include "gen/structure/as_built.h"
#include "record/user_files.h"
#include "ui/workbench/screen.h"
#include "workbench/design_files.h"

/* Follows the name of a saved recipe if the data has another of that name. */
#define OWN_MARK " (your folder)"

/* A parameter's control is known by its stage and row. The recipe may have been reloaded since it was drawn.
 */
static int number_of(StageKind kind, int row)
{
    return (int)kind * MOST_PARAMETERS + row;
}

static StageKind kind_of(int number)
{
    return (StageKind)(number / MOST_PARAMETERS);
}

static const Parameter *parameter_of(const WorkbenchScreen *screen, int number)
{
    const Parameter *parameter = recipe_stage(screen->workbench->recipe, kind_of(number))->parameters;
    for (int row = number % MOST_PARAMETERS; row > 0 && parameter->name; row--)
        parameter++;
    return parameter->name ? parameter : NULL;
}

/* Earlier stages are kept as they are on the screen, edits too. An `as-built` structure is the layout's work.
 */
static void remake(WorkbenchScreen *screen, StageKind changed, int gesture)
{
    bool is_as_built = recipe_stage(screen->workbench->recipe, changed) == &AS_BUILT;
    workbench_screen_remake(screen, is_as_built ? STAGE_LAYOUT : changed, gesture);
}

static void put_value(void *owner, int number, int value)
{
    WorkbenchScreen *screen = owner;
    const Parameter *parameter = parameter_of(screen, number);
    Error error;
    if (parameter &&
        workbench_screen_expect(
            screen, recipe_put(screen->workbench->recipe, kind_of(number), parameter, value, &error), &error))
        remake(screen, kind_of(number), screen->controls.drags);
}

static void type_value(void *owner, int number, int value)
{
    (void)value;
    WorkbenchScreen *screen = owner;
    const Parameter *parameter = parameter_of(screen, number);
    char assignment[2 * CONTROL_TEXT_SIZE];
    Error error;
    if (!parameter)
        return;
    text_print(assignment, sizeof assignment, "%s.%s=%s", STAGE_KIND_NAMES[kind_of(number)], parameter->name,
               screen->controls.typed);
    if (workbench_screen_expect(screen, recipe_set(screen->workbench->recipe, assignment, &error), &error))
        remake(screen, kind_of(number), 0);
}

static void pick_value(WorkbenchScreen *screen, int number, int row)
{
    screen->controls.drags++;
    put_value(screen, number, row);
}

static void choose_value(void *owner, int number, int step)
{
    WorkbenchScreen *screen = owner;
    const Parameter *parameter = parameter_of(screen, number);
    if (!parameter || (parameter->type != PARAMETER_SWITCH && parameter->type != PARAMETER_CHOICE))
        return;
    int value = parameter_get(parameter, recipe_settings(screen->workbench->recipe, kind_of(number)));
    if (parameter->type == PARAMETER_SWITCH) {
        pick_value(screen, number, !value);
        return;
    }
    picker_begin(screen, parameter->name, pick_value, number);
    for (int i = 0; parameter->choices[i]; i++)
        picker_add(screen, parameter->choices[i], parameter->help, i == value);
    picker_offer(screen, step);
}

/* Rows from `shipped` on are the designer's own. */
static void pick_recipe(WorkbenchScreen *screen, int shipped, int row)
{
    char *name = screen->picker.names[row];
    if (row >= shipped && text_ends_with(name, OWN_MARK))
        name[strlen(name) - strlen(OWN_MARK)] = '\0';
    Path own = user_file_path(screen->app->folders.user_folder, RECIPES_FOLDER, name, ".json");
    HistoryEntry *entry = level_history_entry(&screen->workbench->level_history);
    Error error;
    if (!workbench_screen_expect(
            screen, workbench_load_recipe(screen->workbench, row < shipped ? name : own.text, &error),
            &error))
        return;
    if (entry && !generate_can_pin(screen->workbench->recipe))
        entry->pinned_count = 0;
    workbench_screen_remake(screen, STAGE_LAYOUT, 0);
}

static Path recipe_path(DataFolders data, const char *name)
{
    Path file = user_file_path(".", RECIPES_FOLDER, name, ".json");
    return data_find(data, file.text + strlen("./"));
}

/* Of the data; or of the user folder, without copies of those. */
static void list_recipes(WorkbenchScreen *screen, bool are_own)
{
    const Workbench *workbench = screen->workbench;
    DataFolders own = {.shipped = screen->app->folders.user_folder};
    DataFolders data = are_own ? own : workbench->data;
    char **names = data_list(data, RECIPES_FOLDER);
    for (char **name = names; *name; name++) {
        Path path = recipe_path(data, *name);
        Path other = recipe_path(workbench->data, *name);
        cJSON *document = json_load(path.text, NULL);
        bool is_taken = are_own && file_exists(other.text);
        cJSON *namesake = is_taken ? json_load(other.text, NULL) : NULL;
        bool is_copy = is_taken && (!document || cJSON_Compare(document, namesake, true));
        Words label = words("%s%s", *name, is_taken ? OWN_MARK : "");
        if (!is_copy)
            picker_add(screen, is_taken ? label.text : *name,
                       cJSON_GetStringValue(cJSON_GetObjectItem(document, "about")),
                       is_taken ? strcmp(path.text, workbench->recipe_file.text) == 0
                                : text_same_name(*name, recipe_name(workbench->recipe)));
        cJSON_Delete(namesake);
        cJSON_Delete(document);
    }
    data_list_free(names);
}

static void choose_recipe(void *owner, int which, int step)
{
    WorkbenchScreen *screen = owner;
    picker_begin(screen, "Recipe", pick_recipe, which);
    list_recipes(screen, false);
    screen->picker.which = screen->picker.count;
    list_recipes(screen, true);
    picker_offer(screen, step);
}

static void pick_stage(WorkbenchScreen *screen, int kind, int row)
{
    Error error;
    const Stage *stage = stage_find((StageKind)kind, screen->picker.names[row], &error);
    if (workbench_screen_expect(
            screen, stage && recipe_choose_stage(screen->workbench->recipe, stage, &error), &error))
        remake(screen, (StageKind)kind, 0);
}

static void choose_stage(void *owner, int kind, int step)
{
    WorkbenchScreen *screen = owner;
    picker_begin(screen, "Stage", pick_stage, kind);
    for (const Stage *const *stage = STAGES; *stage; stage++)
        if ((int)(*stage)->kind == kind)
            picker_add(screen, (*stage)->name, (*stage)->about,
                       *stage == recipe_stage(screen->workbench->recipe, (StageKind)kind));
    picker_offer(screen, step);
}

static void show_stage(void *owner, int kind, int value)
{
    (void)value;
    ((WorkbenchScreen *)owner)->shown_stage = (StageKind)kind;
}

static void set_depth(void *owner, int which, int depth)
{
    (void)which;
    WorkbenchScreen *screen = owner;
    screen->workbench->depth = depth;
    workbench_screen_remake(screen, STAGE_POPULATE, screen->controls.drags);
}

static void type_depth(void *owner, int which, int value)
{
    (void)which;
    (void)value;
    WorkbenchScreen *screen = owner;
    Workbench *workbench = screen->workbench;
    if (workbench_screen_typed_number(screen, "Floor", 1, workbench->rules.floors, &workbench->depth))
        workbench_screen_remake(screen, STAGE_POPULATE, 0);
}

static void draw_parameter(WorkbenchScreen *screen, Rect *column, const Parameter *parameter, int number)
{
    Controls *controls = &screen->controls;
    const void *settings = recipe_settings(screen->workbench->recipe, kind_of(number));
    Words label = words_capitalised(parameter->name);
    for (char *gap = label.text; (gap = strchr(gap, '_'));)
        *gap = ' ';
    Offer offer = {label.text, parameter->help, type_value, .which = number};
    if (parameter->type == PARAMETER_FILE) {
        control_field(controls, column_take(column, CONTROL_HEIGHT), offer,
                      (const char *)settings + parameter->offset);
        return;
    }
    int value = parameter_get(parameter, settings);
    ValueText text = parameter_text(parameter->type, value);
    bool is_number = parameter->type == PARAMETER_WHOLE || parameter->type == PARAMETER_DECIMAL;
    offer.handler = is_number ? put_value : choose_value;
    if (is_number)
        control_slider(controls, column_take(column, SLIDER_HEIGHT), offer,
                       (Span){parameter->low, parameter->high, parameter->usual, value, false}, text.text,
                       type_value);
    else
        control_choice(controls, column_take(column, CONTROL_HEIGHT), offer,
                       parameter->type == PARAMETER_CHOICE ? parameter->choices[value]
                       : value                             ? "yes"
                                                           : "no");
}

static void draw(WorkbenchScreen *screen, Rect *column)
{
    static const char *const kinds[STAGE_KIND_COUNT][2] = {
        {"Layout", "How the rooms are made"},
        {"Structure", "How doors, locks and keys are placed"},
        {"Contents", "How monsters and loot are placed"},
        {"Terrain", "Which places the rooms get: water, pillars, hazards and more. T lays them anew."}};
    Controls *controls = &screen->controls;
    const Workbench *workbench = screen->workbench;
    control_choice(controls, column_take(column, CONTROL_HEIGHT),
                   (Offer){"Recipe", recipe_about(workbench->recipe), .handler = choose_recipe},
                   recipe_name(workbench->recipe));
    Words depth = words("%d", workbench->depth);
    control_slider(controls, column_take(column, SLIDER_HEIGHT),
                   (Offer){"Floor", "Deeper floors have more and harder monsters, and a stronger party.",
                           .handler = set_depth},
                   (Span){1, workbench->rules.floors, 1, workbench->depth, false}, depth.text, type_depth);
    Rect row = column_take(column, CONTROL_HEIGHT);
    for (StageKind kind = STAGE_LAYOUT; kind < STAGE_KIND_COUNT; kind++)
        control_button(controls, stage_button_box(row, kind),
                       (Offer){kinds[kind][0], kinds[kind][1], show_stage, (int)kind,
                               .is_on = kind == screen->shown_stage});
    const Stage *stage = recipe_stage(workbench->recipe, screen->shown_stage);
    control_choice(controls, column_take(column, CONTROL_HEIGHT),
                   (Offer){"Stage", stage->about, choose_stage, .which = (int)stage->kind}, stage->name);
    for (int i = 0; stage->parameters[i].name; i++)
        draw_parameter(screen, column, &stage->parameters[i], number_of(stage->kind, i));
}

const Panel RECIPE_PANEL = {"Recipe", "sliders",
                            "Steer the generator. Click a room to pin it, and the rest is made around it.",
                            draw, NULL};
