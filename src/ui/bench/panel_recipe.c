/* The recipe, its stages, and a control for each row of their tables of parameters. */
#include "gen/structure/as_built.h"
#include "record/user_files.h"
#include "studio/shelf.h"
#include "ui/bench/bench.h"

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

static const Parameter *parameter_of(const Bench *bench, int number)
{
    const Parameter *parameter = recipe_stage(bench->studio->recipe, kind_of(number))->parameters;
    for (int row = number % MOST_PARAMETERS; row > 0 && parameter->name; row--)
        parameter++;
    return parameter->name ? parameter : NULL;
}

/* Earlier stages are kept as they are on the screen, edits too. An `as-built` structure is the layout's work.
 */
static void remake(Bench *bench, StageKind changed, int gesture)
{
    bool is_as_built = recipe_stage(bench->studio->recipe, changed) == &AS_BUILT;
    bench_remake(bench, is_as_built ? STAGE_LAYOUT : changed, gesture);
}

static void put_value(void *owner, int number, int value)
{
    Bench *bench = owner;
    const Parameter *parameter = parameter_of(bench, number);
    Error error;
    if (parameter &&
        bench_expect(bench, recipe_put(bench->studio->recipe, kind_of(number), parameter, value, &error),
                     &error))
        remake(bench, kind_of(number), bench->controls.drags);
}

static void type_value(void *owner, int number, int value)
{
    (void)value;
    Bench *bench = owner;
    const Parameter *parameter = parameter_of(bench, number);
    char assignment[2 * CONTROL_TEXT_SIZE];
    Error error;
    if (!parameter)
        return;
    text_print(assignment, sizeof assignment, "%s.%s=%s", STAGE_KIND_NAMES[kind_of(number)], parameter->name,
               bench->controls.typed);
    if (bench_expect(bench, recipe_set(bench->studio->recipe, assignment, &error), &error))
        remake(bench, kind_of(number), 0);
}

static void pick_value(Bench *bench, int number, int row)
{
    bench->controls.drags++;
    put_value(bench, number, row);
}

static void choose_value(void *owner, int number, int step)
{
    Bench *bench = owner;
    const Parameter *parameter = parameter_of(bench, number);
    if (!parameter || (parameter->type != PARAMETER_SWITCH && parameter->type != PARAMETER_CHOICE))
        return;
    int value = parameter_get(parameter, recipe_settings(bench->studio->recipe, kind_of(number)));
    if (parameter->type == PARAMETER_SWITCH) {
        pick_value(bench, number, !value);
        return;
    }
    picker_begin(bench, parameter->name, pick_value, number);
    for (int i = 0; parameter->choices[i]; i++)
        picker_add(bench, parameter->choices[i], parameter->help, i == value);
    picker_offer(bench, step);
}

/* Rows from `shipped` on are the designer's own. */
static void pick_recipe(Bench *bench, int shipped, int row)
{
    const char *name = bench->picker.names[row];
    Path own = user_file_path(bench->app->folders.user_folder, SHELF_OF_RECIPES, name, ".json");
    Page *page = album_page(&bench->studio->album);
    Error error;
    if (!bench_expect(bench, studio_load_recipe(bench->studio, row < shipped ? name : own.text, &error),
                      &error))
        return;
    if (page && !generate_can_lock(bench->studio->recipe))
        page->locked_count = 0;
    bench_remake(bench, STAGE_LAYOUT, 0);
}

static void list_recipes(Bench *bench, DataFolders data)
{
    char **names = data_list(data, SHELF_OF_RECIPES);
    for (char **name = names; *name; name++) {
        Path file = user_file_path(".", SHELF_OF_RECIPES, *name, ".json");
        Path path = data_find(data, file.text);
        cJSON *document = json_load(path.text, NULL);
        picker_add(bench, *name, cJSON_GetStringValue(cJSON_GetObjectItem(document, "about")),
                   text_same_name(*name, recipe_name(bench->studio->recipe)));
        cJSON_Delete(document);
    }
    data_list_free(names);
}

static void choose_recipe(void *owner, int which, int step)
{
    Bench *bench = owner;
    picker_begin(bench, "Recipe", pick_recipe, which);
    list_recipes(bench, bench->studio->data);
    bench->picker.which = bench->picker.count;
    list_recipes(bench, (DataFolders){.shipped = bench->app->folders.user_folder});
    picker_offer(bench, step);
}

static void pick_stage(Bench *bench, int kind, int row)
{
    Error error;
    const Stage *stage = stage_find((StageKind)kind, bench->picker.names[row], &error);
    if (bench_expect(bench, stage && recipe_choose_stage(bench->studio->recipe, stage, &error), &error))
        remake(bench, (StageKind)kind, 0);
}

static void choose_stage(void *owner, int kind, int step)
{
    Bench *bench = owner;
    picker_begin(bench, "Stage", pick_stage, kind);
    for (const Stage *const *stage = STAGES; *stage; stage++)
        if ((int)(*stage)->kind == kind)
            picker_add(bench, (*stage)->name, (*stage)->about,
                       *stage == recipe_stage(bench->studio->recipe, (StageKind)kind));
    picker_offer(bench, step);
}

static void show_stage(void *owner, int kind, int value)
{
    (void)value;
    ((Bench *)owner)->shown_stage = (StageKind)kind;
}

static void set_depth(void *owner, int which, int depth)
{
    (void)which;
    Bench *bench = owner;
    bench->studio->depth = depth;
    bench_remake(bench, STAGE_POPULATE, bench->controls.drags);
}

static void draw_parameter(Bench *bench, Rect *column, const Parameter *parameter, int number)
{
    Controls *controls = &bench->controls;
    const void *settings = recipe_settings(bench->studio->recipe, kind_of(number));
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

static void draw(Bench *bench, Rect *column)
{
    static const char *const kinds[STAGE_KIND_COUNT][2] = {
        {"Layout", "How the rooms are made"},
        {"Structure", "How doors, locks and keys are placed"},
        {"Population", "How monsters and loot are placed"}};
    Controls *controls = &bench->controls;
    const Studio *studio = bench->studio;
    control_choice(controls, column_take(column, CONTROL_HEIGHT),
                   (Offer){"Recipe", recipe_about(studio->recipe), .handler = choose_recipe},
                   recipe_name(studio->recipe));
    Words depth = words("%d", studio->depth);
    control_slider(controls, column_take(column, SLIDER_HEIGHT),
                   (Offer){"Floor", "Deeper floors have more and harder monsters, and a stronger party.",
                           .handler = set_depth},
                   (Span){1, studio->rules.floors, 1, studio->depth, false}, depth.text, NULL);
    Rect row = column_take(column, CONTROL_HEIGHT);
    for (StageKind kind = STAGE_LAYOUT; kind < STAGE_KIND_COUNT; kind++)
        control_button(controls, row_part(row, (int)kind, STAGE_KIND_COUNT),
                       (Offer){kinds[kind][0], kinds[kind][1], show_stage, (int)kind,
                               .is_on = kind == bench->shown_stage});
    const Stage *stage = recipe_stage(studio->recipe, bench->shown_stage);
    control_choice(controls, column_take(column, CONTROL_HEIGHT),
                   (Offer){"Stage", stage->about, choose_stage, .which = (int)stage->kind}, stage->name);
    for (int i = 0; stage->parameters[i].name; i++)
        draw_parameter(bench, column, &stage->parameters[i], number_of(stage->kind, i));
}

const Panel RECIPE_PANEL = {"Recipe", "sliders",
                            "Steer the generator. Click a room to lock it, and the rest is made around it.",
                            draw, NULL};
