#include "base/hash.h"
#include "base/memory.h"
#include "level/formats/level_json.h"
#include "ui/driver.h"
#include "workbench/edit.h"

#define QUICK_RECIPE TESTS_DIR "/recipes/quick.json"

static void drop(Driver *driver, const char *path)
{
    driver_drop(driver, path);
    driver_settle(driver);
}

static void click(Driver *driver, const char *label)
{
    driver_click_control(driver, &driver->app->workbench_screen->controls, label);
}

static void fill_in(Driver *driver, const char *label, const char *text)
{
    click(driver, label);
    driver_type(driver, text);
    driver_key(driver, SDLK_RETURN);
}

/* On the small recipe and a fixed seed, with the user folder as the data that is laid over. */
static Workbench *open_workbench_screen(Driver *driver)
{
    driver_open(driver, NULL);
    driver->data = driver->folder.text;
    driver_restart(driver);
    drop(driver, QUICK_RECIPE);
    REQUIRE(driver_screen(driver) == &WORKBENCH_SCREEN);
    fill_in(driver, "Seed", "7");
    return driver->app->workbench_screen->workbench;
}

static const Level *level_of(const Workbench *workbench)
{
    REQUIRE(workbench->level_history.count > 0);
    return history_entry_level(level_history_entry(&workbench->level_history));
}

static bool is_same(const Level *level, const Level *other)
{
    cJSON *documents[] = {level_to_json(level), level_to_json(other)};
    bool same = cJSON_Compare(documents[0], documents[1], true);
    cJSON_Delete(documents[0]);
    cJSON_Delete(documents[1]);
    return same;
}

static bool has_same_rooms(const Level *level, const Level *other)
{
    return level_tile_count(level) == level_tile_count(other) &&
           memcmp(level->rooms, other->rooms, level_tile_count(level) * sizeof *level->rooms) == 0;
}

static SDL_Point pixel_of(Driver *driver, Point at)
{
    return rect_middle(viewport_tile(workbench_screen_viewport(driver->app->workbench_screen), at));
}

static Point tile_of_room(const Workbench *workbench, int index)
{
    return workbench->shown->rooms[index].middle;
}

static void write_text(const Driver *driver, const char *name, const char *text)
{
    Path path = path_join(driver->folder.text, name);
    REQUIRE(file_write(path.text, text, strlen(text), NULL));
}

static void let_files_be_noticed(Driver *driver)
{
    app_advance(driver->app, 1);
    driver_settle(driver);
}

TEST(regenerating_adds_levels_to_go_back_and_forward_through)
{
    Driver driver;
    Workbench *workbench = open_workbench_screen(&driver);
    Level *first = level_clone(level_of(workbench));
    Level *expected = generate(workbench->recipe, 7, 1, NULL, NULL);
    assert_true(is_same(first, expected));
    driver_key(&driver, SDLK_r);
    Level *second = level_clone(level_of(workbench));
    assert_false(has_same_rooms(first, second));
    assert_int_equal(workbench->shown->fault_count, 0);

    driver_key(&driver, SDLK_LEFT);
    assert_true(is_same(level_of(workbench), first) && workbench->seed == 7);
    click(&driver, "New contents");
    assert_true(has_same_rooms(level_of(workbench), first));
    assert_memory_equal(level_of(workbench)->doors, first->doors,
                        level_tile_count(first) * sizeof *first->doors);
    assert_memory_not_equal(level_of(workbench)->content, first->content,
                            level_tile_count(first) * sizeof *first->content);
    driver_key(&driver, SDLK_LEFT);
    assert_true(is_same(level_of(workbench), second));
    level_free(first);
    level_free(second);
    level_free(expected);
    driver_close(&driver);
}

TEST(a_burst_of_requests_piles_up_no_work)
{
    Driver driver;
    Workbench *workbench = open_workbench_screen(&driver);
    int entries = workbench->level_history.count;
    for (int i = 0; i < 200; i++)
        app_handle(driver.app, &(SDL_Event){.key = {SDL_KEYDOWN, .repeat = i % 2 == 1,
                                                    .keysym = {SDL_SCANCODE_R, .sym = SDLK_r}}});
    driver_settle(&driver);
    assert_in_range(workbench->level_history.count - entries, 1, 2);

    entries = workbench->level_history.count;
    Rect track =
        ui_pixels(&driver.app->ui, driver_control(&driver.app->workbench_screen->controls, "Width")->box);
    driver_drag(&driver, (SDL_Point){track.x + track.w / 3, track.y + 8},
                (SDL_Point){track.x + track.w * 2 / 5, track.y + 8});
    assert_int_equal(workbench->level_history.count, entries + 1);
    assert_int_equal(level_of(workbench)->width,
                     driver_control(&driver.app->workbench_screen->controls, "Width")->span.value);
    assert_in_range(level_of(workbench)->width, 34, 38);
    driver_close(&driver);
}

TEST(pinned_rooms_come_through_regeneration_unchanged)
{
    Driver driver;
    Workbench *workbench = open_workbench_screen(&driver);
    Level *before = level_clone(level_of(workbench));
    const Point pinned[] = {tile_of_room(workbench, 1), tile_of_room(workbench, 4)};
    driver_click(&driver, pixel_of(&driver, pinned[0]));
    driver_click(&driver, pixel_of(&driver, pinned[1]));
    for (int round = 0; round < 2; round++) {
        driver_key(&driver, SDLK_r);
        const Level *after = level_of(workbench);
        assert_string_equal(workbench->trouble.message, "");
        assert_false(has_same_rooms(before, after));
        for (int i = 0; i < 2; i++)
            for (int tile = 0; tile < level_tile_count(before); tile++)
                assert_int_equal(before->rooms[tile] == edit_room_at(before, pinned[i]),
                                 edit_room_at(after, point_at_index(tile, before->width)) ==
                                     edit_room_at(after, pinned[i]));
    }
    level_free(before);
    driver_close(&driver);
}

/* What the screen shows in the room of a tile: where each monster and item is, and which. */
static uint64_t contents_shown(const Workbench *workbench, Point at)
{
    const View *view = &workbench->shown->view;
    const Level *level = level_of(workbench);
    uint64_t sum = 0;
    for (const UnitView *unit = view->units + view->hero_count; unit < view->units + view->unit_count; unit++)
        if (edit_room_at(level, unit->at) == edit_room_at(level, at))
            sum += hash_add(hash_add(unit->at.x, unit->at.y), unit->species);
    for (const PickupView *pickup = view->pickups; pickup < view->pickups + view->pickup_count; pickup++)
        if (pickup->kind == ENTITY_ITEM && edit_room_at(level, pickup->at) == edit_room_at(level, at))
            sum += hash_add(hash_add(pickup->at.x, pickup->at.y), pickup->what);
    return sum;
}

static Point first_tile_with(const Level *level, EntityKind kind)
{
    int tile = 0;
    while (tile < level_tile_count(level) &&
           (!level->content[tile] || level_entity(level, level->content[tile])->kind != kind))
        tile++;
    REQUIRE(tile < level_tile_count(level));
    return point_at_index(tile, level->width);
}

static const Entity *entity_at(const Workbench *workbench, Point at)
{
    const Level *level = level_of(workbench);
    return level_entity(level, level->content[point_index(at, level->width)]);
}

TEST(a_pinned_room_keeps_its_species_and_items_until_it_is_unpinned)
{
    Driver driver;
    Workbench *workbench = open_workbench_screen(&driver);
    const EntityKind kinds[] = {ENTITY_MONSTER, ENTITY_ITEM};
    const SDL_Keycode keys[] = {SDLK_m, SDLK_m, SDLK_s, SDLK_r, SDLK_r, SDLK_m};
    for (int i = 0; i < COUNT_OF(kinds); i++) {
        Point at = first_tile_with(level_of(workbench), kinds[i]);
        uint64_t before = contents_shown(workbench, at);
        driver_click(&driver, pixel_of(&driver, at));
        for (int press = 0; press < COUNT_OF(keys); press++) {
            driver_key(&driver, keys[press]);
            assert_string_equal(workbench->trouble.message, "");
            assert_int_equal(contents_shown(workbench, at), before);
        }
        driver_click(&driver, pixel_of(&driver, at));
        driver_key(&driver, SDLK_m);
        assert_true(!entity_at(workbench, at) ||
                    !(entity_at(workbench, at)->species[0] || entity_at(workbench, at)->item[0]));
    }
    driver_close(&driver);
}

TEST(what_was_placed_by_hand_outlasts_new_contents_and_a_new_structure)
{
    Driver driver;
    Workbench *workbench = open_workbench_screen(&driver);
    Point boss = first_tile_with(level_of(workbench), ENTITY_BOSS);
    Point trap = first_tile_with(level_of(workbench), ENTITY_MONSTER);
    int species = workbench->rules.species_count - 1;
    while (!workbench->rules.species[species].boss)
        species--;
    click(&driver, "Edit");
    click(&driver, "Monster");
    click(&driver, workbench->rules.species[species].name);
    driver_click(&driver, pixel_of(&driver, boss));
    click(&driver, "Trap");
    driver_click(&driver, pixel_of(&driver, trap));
    for (int press = 0; press < 4; press++) {
        driver_key(&driver, press % 2 ? SDLK_s : SDLK_m);
        assert_int_equal(level_history_entry(&workbench->level_history)->version, 0);
        REQUIRE(entity_at(workbench, boss) && entity_at(workbench, trap));
        assert_string_equal(entity_at(workbench, boss)->species, workbench->rules.species[species].id);
        assert_int_equal(entity_at(workbench, trap)->kind, ENTITY_TRAP);
        assert_int_equal(workbench->shown->metrics.bosses, 1);
    }
    driver_close(&driver);
}

TEST(terrain_is_painted_judged_undone_and_laid_by_its_stage)
{
    Driver driver;
    Workbench *workbench = open_workbench_screen(&driver);
    Point orb = first_tile_with(level_of(workbench), ENTITY_ORB);
    click(&driver, "Edit");
    click(&driver, "Terrain");
    click(&driver, "Pillar");
    driver_click(&driver, pixel_of(&driver, orb));
    assert_int_equal(workbench->shown->fault_count, 1);
    assert_contains(workbench->shown->faults[0].why.message, "stands on the terrain \"pillar\"");
    click(&driver, "Water");
    driver_click(&driver, pixel_of(&driver, orb));
    assert_int_equal(workbench->shown->fault_count, 0);
    click(&driver, "Bare floor");
    driver_click(&driver, pixel_of(&driver, orb));
    assert_false(level_has_terrain(level_of(workbench)));
    driver_key(&driver, SDLK_z);
    assert_int_equal(level_of(workbench)->terrain_kind_count, 1);
    assert_string_equal(level_of(workbench)->terrain_kinds[0].kind, "water");

    Level *before = level_clone(level_of(workbench));
    REQUIRE(recipe_choose_stage(workbench->recipe, stage_find(STAGE_TERRAIN, "places", NULL), NULL));
    REQUIRE(recipe_set(workbench->recipe, "fight_tiles=16", NULL));
    driver_key(&driver, SDLK_t);
    const Level *after = level_of(workbench);
    assert_memory_equal(after->content, before->content, level_tile_count(before) * sizeof *before->content);
    assert_true(after->terrain_kind_count > 1);
    assert_string_equal(level_terrain_kind(after, after->terrain[point_index(orb, after->width)])->kind,
                        "water");
    level_free(before);
    driver_close(&driver);
}

static void type_number(Driver *driver, const char *label, const char *text)
{
    const Controls *controls = &driver->app->workbench_screen->controls;
    const Control *field = controls->list;
    while (field < controls->list + controls->count &&
           (field->kind != CONTROL_FIELD || strcmp(field->label, label) != 0))
        field++;
    REQUIRE(field < controls->list + controls->count);
    driver_click(driver, rect_middle(ui_pixels(&driver->app->ui, field->box)));
    driver_type(driver, text);
    driver_key(driver, SDLK_RETURN);
}

static int count_rows(const Driver *driver, const char *name)
{
    const Picker *picker = &driver->app->workbench_screen->picker;
    int count = 0;
    for (int i = 0; i < picker->count; i++)
        count += strcmp(picker->names[i], name) == 0;
    return count;
}

TEST(floor_menace_name_and_description_are_typed_and_saved)
{
    Driver driver;
    Workbench *workbench = open_workbench_screen(&driver);
    type_number(&driver, "Floor", "99");
    assert_contains(driver.app->workbench_screen->message.message, "Floor: expected");
    type_number(&driver, "Floor", "2");
    click(&driver, "Try");
    type_number(&driver, "Menace", "135");
    click(&driver, "Files");
    fill_in(&driver, "Name", "cellars");
    click(&driver, "Save level");
    click(&driver, "Save recipe");
    assert_string_equal(recipe_about(workbench->recipe), "A variation of quick.");
    fill_in(&driver, "About", "Damp and tight.");
    click(&driver, "Save recipe");
    click(&driver, "Save recipe");
    Path path = path_join(driver.folder.text, "levels/cellars.json");
    Level *saved = level_load(path.text, NULL);
    REQUIRE(saved);
    assert_true(saved->depth == 2 && saved->menace == 135);
    assert_string_equal(saved->name, "cellars");
    level_free(saved);

    /* Here the user folder is the data too. */
    driver_restart(&driver);
    drop(&driver, QUICK_RECIPE);
    workbench = driver.app->workbench_screen->workbench;
    const Controls *controls = &driver.app->workbench_screen->controls;
    const Control *choice = controls->list;
    while (choice->kind != CONTROL_CHOICE)
        choice++;
    driver_click(&driver, rect_middle(ui_pixels(&driver.app->ui, choice->box)));
    assert_int_equal(count_rows(&driver, "cellars"), 1);
    assert_int_equal(count_rows(&driver, "cellars (your folder)"), 0);
    driver_click_row(&driver, "cellars");
    assert_int_equal(level_of(workbench)->depth, 2);
    assert_string_equal(recipe_about(workbench->recipe), "Damp and tight.");
    driver_close(&driver);
}

TEST(the_chosen_grammar_makes_the_level)
{
    Driver driver;
    Workbench *workbench = open_workbench_screen(&driver);
    const char *const files[] = {"grammars/mine.json", "grammars/quest.json"};
    Path folder = path_join(driver.folder.text, "grammars");
    char *copy = file_read_text(SHARE_DIR "/data/grammars/quest.json", NULL);
    REQUIRE(copy && file_make_folder(folder.text, NULL));
    write_text(&driver, files[0], copy);
    free(copy);
    let_files_be_noticed(&driver);
    click(&driver, "Grammar");
    click(&driver, "File");
    driver_click_row(&driver, "grammars/rivals.json");
    assert_contains(driver.app->workbench_screen->message.message, "uses an inhibition");
    assert_string_equal(recipe_stage(workbench->recipe, STAGE_LAYOUT)->name, "evolved-rooms");
    for (int i = 0; i < COUNT_OF(files); i++) {
        click(&driver, "File");
        driver_click_row(&driver, files[i]);
        const cJSON *parameters = cJSON_GetObjectItem(level_of(workbench)->origin, "parameters");
        const cJSON *grammar = cJSON_GetObjectItem(cJSON_GetObjectItem(parameters, "layout"), "grammar");
        REQUIRE(grammar);
        assert_string_equal(grammar->valuestring, files[i]);
    }
    driver_close(&driver);
}

TEST(a_level_is_painted_from_nothing_and_each_stroke_undone)
{
    Driver driver;
    Workbench *workbench = open_workbench_screen(&driver);
    click(&driver, "Files");
    click(&driver, "A blank level");
    driver_drag(&driver, pixel_of(&driver, (Point){1, 1}), pixel_of(&driver, (Point){4, 4}));
    Level *one_room = level_clone(level_of(workbench));
    driver_drag(&driver, pixel_of(&driver, (Point){8, 4}), pixel_of(&driver, (Point){5, 1}));
    click(&driver, "Orb");
    driver_click(&driver, pixel_of(&driver, (Point){7, 2}));
    assert_int_equal(workbench->shown->fault_count, 1);
    assert_true(point_equal(workbench->shown->faults[0].at, (Point){5, 1}));
    click(&driver, "Lock");
    driver_click(&driver, pixel_of(&driver, (Point){4, 2}));
    assert_contains(workbench->shown->faults[0].why.message, "needs the key \"red\"");
    driver_key(&driver, SDLK_p);
    assert_true(driver_screen(&driver) == &WORKBENCH_SCREEN);
    click(&driver, "Key");
    driver_click(&driver, pixel_of(&driver, (Point){1, 1}));
    assert_true(workbench->shown->fault_count == 0 && workbench->shown->metrics.key_rounds == 1);

    Level *finished = level_clone(level_of(workbench));
    for (int i = 0; i < 4; i++)
        driver_key(&driver, SDLK_z);
    assert_true(is_same(level_of(workbench), one_room));
    for (int i = 0; i < 4; i++)
        driver_key(&driver, SDLK_y);
    assert_true(is_same(level_of(workbench), finished));

    driver_key(&driver, SDLK_p);
    assert_true(driver_screen(&driver) == &PLAY_SCREEN);
    for (int i = 0; i < 6 && driver.app->play; i++)
        driver_key(&driver, SDLK_g);
    assert_true(driver_screen(&driver) == &WORKBENCH_SCREEN && is_same(level_of(workbench), finished));
    assert_contains(driver.app->workbench_screen->message.message, "You took the orb");

    /* It was never saved. */
    driver_restart(&driver);
    Path rescued = path_join(driver.folder.text, "levels/unsaved-1.json");
    drop(&driver, rescued.text);
    assert_true(is_same(level_of(driver.app->workbench_screen->workbench), finished));
    level_free(one_room);
    level_free(finished);
    driver_close(&driver);
}

TEST(a_broken_file_shows_its_error_and_the_last_good_one_stays)
{
    Driver driver;
    Workbench *workbench = open_workbench_screen(&driver);
    int species = workbench->rules.species_count;
    write_text(&driver, "monsters.json", "{\"format\": \"evodelve-monsters\",\n oops");
    let_files_be_noticed(&driver);
    REQUIRE(workbench_data_fault(workbench));
    assert_contains(workbench_data_fault(workbench), "monsters.json: line 2");
    driver_key(&driver, SDLK_r);
    driver_key(&driver, SDLK_p);
    assert_int_equal(driver_view(&driver)->rules->species_count, species);
    driver_key(&driver, SDLK_F2);

    char *mended = file_read_text(TESTS_DIR "/data/monsters.json", NULL);
    write_text(&driver, "monsters.json", mended);
    free(mended);
    let_files_be_noticed(&driver);
    assert_null(workbench_data_fault(workbench));
    assert_true(workbench->shown->rules.species_count != species);
    driver_close(&driver);
}

TEST(a_saved_recipe_repeats_the_level_and_reloads_when_its_file_is_saved)
{
    Driver driver;
    Workbench *workbench = open_workbench_screen(&driver);
    click(&driver, "Files");
    fill_in(&driver, "Name", "../up");
    click(&driver, "Save recipe");
    assert_contains(driver.app->workbench_screen->message.message, "cannot name a file");
    fill_in(&driver, "Name", "my d\xc3\xa9lve");
    click(&driver, "Save recipe");
    click(&driver, "Save recipe");
    assert_contains(driver.app->workbench_screen->message.message, "is there already");
    Recipe *saved = recipe_load(workbench->data, "my d\xc3\xa9lve", NULL);
    REQUIRE(saved);
    Level *again = generate(saved, 7, 1, NULL, NULL);
    assert_int_equal(shown_level_edition(again), workbench->shown->edition);

    REQUIRE(recipe_set(saved, "width=24", NULL));
    cJSON *wider = recipe_to_json(saved);
    REQUIRE(json_save(wider, workbench->recipe_file.text, NULL));
    let_files_be_noticed(&driver);
    assert_int_equal(level_of(workbench)->width, 24);
    write_text(&driver, "recipes/my d\xc3\xa9lve.json", "{}");
    let_files_be_noticed(&driver);
    driver_key(&driver, SDLK_r);
    assert_true(workbench_data_fault(workbench) && level_of(workbench)->width == 24);
    cJSON_Delete(wider);
    level_free(again);
    recipe_free(saved);
    driver_close(&driver);
}

TEST(watching_pauses_steps_cancels_and_ends_with_the_same_level)
{
    Driver driver;
    Workbench *workbench = open_workbench_screen(&driver);
    uint64_t edition = workbench->shown->edition;
    int entries = workbench->level_history.count;
    driver_key(&driver, SDLK_2);
    click(&driver, "Pause");
    click(&driver, "Start");
    assert_true(workbench->work == WORK_WATCHED_LEVEL && workbench->live_preview.steps == 1);
    click(&driver, "Step");
    assert_int_equal(workbench->live_preview.steps, 2);
    click(&driver, "Cancel");
    assert_true(workbench->work == WORK_NONE && workbench->level_history.count == entries);
    click(&driver, "Start");
    click(&driver, "Pause");
    assert_true(workbench->level_history.count == entries + 1 && workbench->shown->edition == edition);
    const Trace *layout = &workbench->live_preview.traces[STAGE_LAYOUT];
    assert_true(layout->count > 2 && layout->last.front_count > 0);
    driver_close(&driver);
}

TEST(bots_find_a_deadly_level_deadly_and_mark_where)
{
    Driver driver;
    Workbench *workbench = open_workbench_screen(&driver);
    Level *deadly = level_clone(level_of(workbench));
    deadly->menace = LEVEL_MOST_MENACE;
    driver_key(&driver, SDLK_b);
    assert_true(workbench->tally.wins > TRIAL_RUNS * 9 / 10);
    workbench_revise(workbench, deadly, false);
    driver_key(&driver, SDLK_b);
    const Tally *tally = &workbench->tally;
    int marked = 0;
    for (int tile = 0; tile < level_tile_count(level_of(workbench)); tile++)
        marked += tally->deaths_at[tile];
    assert_true(tally->runs == TRIAL_RUNS && tally->wins < TRIAL_RUNS / 2 && marked == tally->deaths &&
                marked > TRIAL_RUNS);
    driver_close(&driver);
}

TEST(a_share_code_brings_a_level_back_and_the_gallery_offers_others)
{
    Driver driver;
    Workbench *workbench = open_workbench_screen(&driver);
    uint64_t edition = workbench->shown->edition;
    driver_key_with_control(&driver, SDLK_c);
    driver_key(&driver, SDLK_r);
    driver_key_with_control(&driver, SDLK_v);
    assert_int_equal(workbench->shown->edition, edition);

    click(&driver, "Gallery");
    click(&driver, "More like this");
    assert_true(workbench->gallery_copy.progress.filled > 2);
    int entries = workbench->level_history.count;
    click(&driver, "");
    assert_true(workbench->level_history.count == entries + 1 && workbench->shown->fault_count == 0);
    driver_close(&driver);
}

TEST(a_ranked_floor_is_not_shown_and_its_run_goes_on)
{
    Driver driver;
    driver_open(&driver, "duel.json");
    int width = driver_view(&driver)->width;
    driver_key(&driver, SDLK_F2);
    assert_int_not_equal(level_of(driver.app->workbench_screen->workbench)->width, width);
    driver_key(&driver, SDLK_F2);
    assert_true(driver_screen(&driver) == &PLAY_SCREEN && !driver_view(&driver)->campaign.unranked);
    driver_close(&driver);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(regenerating_adds_levels_to_go_back_and_forward_through),
        cmocka_unit_test(a_burst_of_requests_piles_up_no_work),
        cmocka_unit_test(pinned_rooms_come_through_regeneration_unchanged),
        cmocka_unit_test(a_pinned_room_keeps_its_species_and_items_until_it_is_unpinned),
        cmocka_unit_test(what_was_placed_by_hand_outlasts_new_contents_and_a_new_structure),
        cmocka_unit_test(terrain_is_painted_judged_undone_and_laid_by_its_stage),
        cmocka_unit_test(floor_menace_name_and_description_are_typed_and_saved),
        cmocka_unit_test(the_chosen_grammar_makes_the_level),
        cmocka_unit_test(a_level_is_painted_from_nothing_and_each_stroke_undone),
        cmocka_unit_test(a_broken_file_shows_its_error_and_the_last_good_one_stays),
        cmocka_unit_test(a_saved_recipe_repeats_the_level_and_reloads_when_its_file_is_saved),
        cmocka_unit_test(watching_pauses_steps_cancels_and_ends_with_the_same_level),
        cmocka_unit_test(bots_find_a_deadly_level_deadly_and_mark_where),
        cmocka_unit_test(a_share_code_brings_a_level_back_and_the_gallery_offers_others),
        cmocka_unit_test(a_ranked_floor_is_not_shown_and_its_run_goes_on),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
