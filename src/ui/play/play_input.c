/* What each input means during play. */
#include "base/numbers.h"
#include "ui/hud/hud.h"
#include "ui/workbench/screen.h"

static void look_at(Play *play, Point at)
{
    play->cursor = at;
    play->has_cursor = true;
    camera_bring_into_view(&play->camera, at);
}

static bool is_on_enemy(const Play *play)
{
    const UnitView *unit = play->has_cursor ? view_unit_at(&play->view, play->cursor) : NULL;
    return unit && !unit->is_hero;
}

static void select_hero(Play *play, int hero)
{
    if (hero >= play->view.hero_count)
        return;
    if (play->view.units[hero].health == 0) {
        play_refuse(play, play->view.has_bands ? "This hero gets up when the fight ends."
                                               : "A recruit takes this place next turn.");
        return;
    }
    int thing = selection_thing(play->selection); /* it changes hands */
    play->selection = (Selection){hero, true, thing > 0, play->selection.call, play->selection.called, thing};
    app_sound(play->app, SOUND_SELECT);
    /* The cursor stays on an enemy, to compare heroes against it. */
    Point at = play->view.units[hero].at;
    if (is_on_enemy(play) && !(thing && aim_of_use(&play->view, play->selection) == AIMS_AT_HERO))
        return;
    if (play->app->ui.device != DEVICE_MOUSE)
        look_at(play, at);
    else
        camera_bring_into_view(&play->camera, at);
}

static void select_party(Play *play)
{
    if (play->selection.aims_ability || play->selection.call) {
        play->selection.aims_ability = false;
        play->selection.call = 0;
        return;
    }
    if (view_enemy_count(&play->view) == 0)
        play->selection.is_solo = false;
    if (play->app->ui.device != DEVICE_MOUSE)
        look_at(play, play->view.units[play->selection.hero].at);
}

static void cycle_hero(Play *play, int step)
{
    int hero = play->selection.hero;
    for (int i = 0; i < play->view.hero_count; i++) {
        if (i > 0 || play->selection.is_solo)
            hero = menu_cycle(hero, step, play->view.hero_count);
        if (play->view.units[hero].health > 0)
            break;
    }
    select_hero(play, hero);
}

/* Enemies that the selected hero can attack come first, then the nearest. */
static int target_rank(Play *play, Point at, int index)
{
    Route route;
    bool in_reach = view_route(&play->view, &play->search, play->selection.hero, at, &route, NULL);
    int distance = point_distance(at, play->view.units[play->selection.hero].at);
    return (!in_reach << 30) + (distance << 18) + index;
}

/* Through the enemies in sight; with none, through what lies about. */
static void cycle_target(Play *play)
{
    const View *view = &play->view;
    int enemies = view_enemy_count(view);
    int count = enemies ? enemies : view->pickup_count;
    int current = -1;
    int least[2] = {INT32_MAX, INT32_MAX}; /* of all, and of those after the current one */
    Point places[2] = {play->cursor, play->cursor};
    for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; i < count; i++) {
            Point at = enemies ? view->units[view->hero_count + i].at : view->pickups[i].at;
            int rank = target_rank(play, at, i);
            current = play->has_cursor && point_equal(at, play->cursor) ? rank : current;
            if (rank < least[pass] && (pass == 0 || rank > current)) {
                least[pass] = rank;
                places[pass] = at;
            }
        }
    }
    if (count == 0)
        return;
    look_at(play, places[least[1] != INT32_MAX]);
    app_sound(play->app, SOUND_TICK);
}

/* The next tile after the cursor, in reading order and round again, that the selection's ability or thing may
 * be aimed at. Where any tile will do, those of monsters come alone. */
static bool next_target_of(const Play *play, Selection selection, bool stays, Point *target)
{
    const View *view = &play->view;
    int tiles = view->width * view->height;
    int from =
        point_inside(play->cursor, view->width, view->height) ? point_index(play->cursor, view->width) : 0;
    for (int pass = aim_of_use(view, selection) != AIMS_AT_TILE; pass < 2; pass++) {
        for (int i = !stays; i <= tiles; i++) {
            Command command;
            *target = point_at_index((from + i) % tiles, view->width);
            if ((view->chart[(from + i) % tiles] & (pass ? CHART_LIT : CHART_ENEMY)) &&
                aim_use(view, selection, *target, &command, NULL))
                return true;
        }
    }
    return false;
}

/* `thing` is a place in the satchel, from 1; with 0 nothing stays picked. A thing with nothing in range stays
 * picked, since another hero may stand nearer. */
static void pick_thing(Play *play, int thing)
{
    const View *view = &play->view;
    Selection *selection = &play->selection;
    selection->aims_ability = thing > 0;
    selection->thing = thing;
    selection->call = 0;
    app_sound(play->app, SOUND_SELECT);
    Point target;
    if (thing && play->app->ui.device != DEVICE_MOUSE && next_target_of(play, *selection, true, &target))
        look_at(play,
                aim_of_use(view, *selection) == AIMS_AT_HERO ? view->units[selection->hero].at : target);
}

static void cycle_thing(Play *play)
{
    int count = play->view.campaign.build.carried_count;
    if (count > 0)
        pick_thing(play, (selection_thing(play->selection) + 1) % (count + 1));
    else if (play->view.has_builds)
        play_refuse(play, "The satchel is empty.");
}

static void toggle_ability(Play *play)
{
    Selection *selection = &play->selection;
    const UnitView *hero = &play->view.units[selection->hero];
    const Ability *ability = view_ability_of(&play->view, hero);
    Point target;
    Error why;
    selection->aims_ability &= !selection->thing;
    selection->thing = 0;
    if (selection->aims_ability) {
        selection->aims_ability = false;
    } else if (next_target_of(play, *selection, true, &target)) {
        selection->aims_ability = selection->is_solo = true;
        app_sound(play->app, SOUND_SELECT);
        if (play->app->ui.device != DEVICE_MOUSE)
            look_at(play, target);
    } else if (ability->kind == NO_ABILITY || hero->cooldown > 0 || hero->has_used_ability) {
        view_ability(&play->view, hero->id, hero->at, &why);
        play_refuse(play, why.message);
    } else {
        Words reason = words("%s has nothing to aim at from here.", ability->name);
        play_refuse(play, reason.text);
    }
}

/* Through the types that the monster pointed at may have, and then to none. With no monster pointed at,
 * through those of the whole band. */
static void cycle_call(Play *play)
{
    const View *view = &play->view;
    Selection *selection = &play->selection;
    if (!is_on_enemy(play) && play->app->ui.device != DEVICE_MOUSE && view_in_fight(view))
        cycle_target(play);
    const UnitView *monster = is_on_enemy(play) ? view_unit_at(view, play->cursor) : NULL;
    TypeSet choices = 0;
    for (int i = view->hero_count; i < view->unit_count; i++)
        choices |= !monster || monster == &view->units[i] ? view->units[i].callable : 0;
    int called = monster ? monster->id : 0;
    TypeSet last = selection->called == called || !selection->called ? selection->call : 0;
    if (!choices && !last) {
        play_refuse(play, monster ? "Its type is known, so there is nothing to call."
                                  : "There is no unsure type to call.");
        return;
    }
    TypeSet later = last ? choices & ~(2 * last - 1) : choices;
    selection->call = later ? type_set_of(type_set_member(later, 0)) : 0;
    selection->called = called;
    selection->aims_ability = false;
    app_sound(play->app, SOUND_TICK);
}

static void move_cursor(Play *play, Direction way)
{
    Point next = point_step(play->has_cursor ? play->cursor : play->view.units[play->selection.hero].at, way);
    Rect bounds = known_bounds(&play->view);
    look_at(play, (Point){int_clamp(next.x, bounds.x, bounds.x + bounds.w - 1),
                          int_clamp(next.y, bounds.y, bounds.y + bounds.h - 1)});
}

static void confirm(Play *play)
{
    play_aim(play);
    const Aim *aim = &play->aim;
    Goal goal = {GOAL_NONE, aim->at, .hero = aim->hero};
    switch (aim->kind) {
    case AIM_SELECT: {
        int hero = view_unit_at(&play->view, aim->at)->id;
        if (play->selection.is_solo && play->selection.hero == hero)
            select_party(play);
        else
            select_hero(play, hero);
        break;
    }
    case AIM_MOVE:
    case AIM_ATTACK:
        play->selection.hero = aim->hero;
        play_carry_out_aim(play);
        break;
    case AIM_ABILITY: play_carry_out_aim(play); break;
    case AIM_APPROACH:
        if (aim->is_single_move) {
            play->selection.hero = aim->hero;
            play_carry_out_aim(play);
        } else {
            play_travel(play, TRAVEL_SOLO, aim->hero, goal);
        }
        break;
    case AIM_TRAVEL: play_travel(play, TRAVEL_PARTY, aim->hero, goal); break;
    case AIM_REFUSED: play_refuse(play, aim->refusal.message); break;
    case AIM_NOTHING: break;
    }
}

/* Returns whether a thing is picked that a hero uses on itself, and this one stands. */
static bool give_thing_to(Play *play, int hero)
{
    const View *view = &play->view;
    int thing = selection_thing(play->selection);
    if (!thing || view->rules->items[view->campaign.build.satchel[thing - 1]].range ||
        hero >= view->hero_count || view->units[hero].health == 0)
        return false;
    Command command;
    Error why;
    if (aim_use(view, play->selection, view->units[hero].at, &command, &why))
        play_command(play, command);
    else
        play_refuse(play, why.message);
    return true;
}

static void set_out(Play *play, TravelKind kind)
{
    if (view_enemy_count(&play->view) > 0)
        play_refuse(play, play->view.has_bands ? "The room is sealed until the fight ends."
                                               : "Not with an enemy in sight. Rally brings the party up.");
    else if (kind == TRAVEL_PARTY && play->goal.kind == GOAL_NONE)
        play_refuse(play, "The party knows of nowhere to go.");
    else
        play_travel(play, kind, play->selection.hero, play->goal);
}

/* To the selected hero; but a straggler who is selected goes to the others instead. */
static void rally(Play *play)
{
    const View *view = &play->view;
    int leader = play->selection.hero;
    int most = 0;
    for (int i = 0; i < view->hero_count; i++) {
        const UnitView *hero = &view->units[(play->selection.hero + i) % view->hero_count];
        int group = 0;
        for (int other = 0; hero->health > 0 && other < view->unit_count; other++)
            group += view->units[other].health > 0 && point_distance(view->units[other].at, hero->at) <= 6;
        if (group > most && (i == 0 || most <= 1)) {
            most = group;
            leader = hero->id;
        }
    }
    play_travel(play, TRAVEL_RALLY, leader, play->goal);
}

static void give_order(Play *play, const Input *input)
{
    switch (input->action) {
    case ACTION_CONFIRM: {
        const UnitView *unit = play->has_cursor ? view_unit_at(&play->view, play->cursor) : NULL;
        if ((unit && unit->is_hero) || !give_thing_to(play, play->selection.hero))
            confirm(play);
        break;
    }
    case ACTION_END_TURN: play_end_turn(play); break;
    case ACTION_UNDO: play_undo(play); break;
    case ACTION_ABILITY: toggle_ability(play); break;
    case ACTION_EXPLORE:
        /* A controller has no button to spare, and nobody explores in a fight. */
        if (input->device == DEVICE_CONTROLLER && view_enemy_count(&play->view) > 0)
            toggle_ability(play);
        else
            set_out(play, TRAVEL_EXPLORE);
        break;
    case ACTION_THREATS: /* of a controller; see play_look_around */
    case ACTION_SATCHEL: cycle_thing(play); break;
    case ACTION_PICK_THING:
        if (input->index < play->view.campaign.build.carried_count)
            pick_thing(play, selection_thing(play->selection) == input->index + 1 ? 0 : input->index + 1);
        break;
    case ACTION_CALL: cycle_call(play); break;
    case ACTION_CALL_TYPE:
        play_point(play, input);
        play->selection.aims_ability = false;
        play_aim(play);
        if (play->aim.kind == AIM_REFUSED || play->aim.command.call)
            confirm(play);
        break;
    case ACTION_GO_TO_GOAL:
        if (input->device == DEVICE_CONTROLLER && view_in_fight(&play->view))
            cycle_call(play);
        else
            set_out(play, TRAVEL_PARTY);
        break;
    case ACTION_RALLY:
        if (view_in_fight(&play->view))
            play_refuse(play, "In a fight, each hero is moved alone.");
        else
            rally(play);
        break;
    case ACTION_NEXT_TARGET: {
        Point target;
        if (!play->selection.aims_ability)
            cycle_target(play);
        else if (next_target_of(play, play->selection, false, &target))
            look_at(play, target);
        break;
    }
    case ACTION_NEXT_HERO: cycle_hero(play, 1); break;
    case ACTION_PREVIOUS_HERO: cycle_hero(play, -1); break;
    case ACTION_WHOLE_PARTY: select_party(play); break;
    default:
        if (input->action >= ACTION_HERO_1 && input->action <= ACTION_HERO_8 &&
            !(input->device == DEVICE_MOUSE && give_thing_to(play, (int)input->action - ACTION_HERO_1)))
            select_hero(play, (int)input->action - ACTION_HERO_1);
        break;
    }
}

bool play_look_around(Play *play, const Input *input)
{
    switch (input->action) {
    case ACTION_UP:
    case ACTION_RIGHT:
    case ACTION_DOWN:
    case ACTION_LEFT: move_cursor(play, (Direction)(input->action - ACTION_UP)); return true;
    case ACTION_ZOOM_IN:
    case ACTION_ZOOM_OUT:
        play_zoom(play, input->action == ACTION_ZOOM_IN ? 1 : -1, rect_middle(play->camera.clear));
        return true;
    case ACTION_THREATS:
        /* Warbands show their threats anyway, and a controller has no other button for the satchel. */
        if (play->view.has_builds && input->device == DEVICE_CONTROLLER)
            return false;
        play->shows_threats = !play->shows_threats;
        return true;
    case ACTION_POINT_AT_RELIC: return true;
    case ACTION_DISMISS_HINT: play_dismiss_hint(play); return true;
    case ACTION_MINIMAP: {
        Point at = minimap_tile_at(play, input->pixel);
        camera_centre_on(&play->camera, (Rect){at.x, at.y, 1, 1});
        return true;
    }
    default: return input->action == ACTION_NONE;
    }
}

void play_point(Play *play, const Input *input)
{
    if (input->kind == INPUT_DRAG) {
        camera_drag(&play->camera, input->motion);
        camera_confine(&play->camera, known_bounds(&play->view));
    }
    if (input->kind == INPUT_WHEEL && input->motion.y)
        play_zoom(play, input->motion.y > 0 ? 1 : -1, input->pixel);
    const Hotspot *under = ui_hotspot_at(&play->app->ui, input->pixel);
    bool is_on_type = under && under->action == ACTION_CALL_TYPE;
    const UnitView *listed = is_on_type || (under && under->action == ACTION_POINT_AT_MONSTER)
                                 ? view_unit(&play->view, under->index / TYPE_COUNT)
                                 : NULL;
    play->has_cursor = !under || listed;
    play->cursor = listed ? listed->at : play_tile_under(play, input->pixel);
    play->pointed_call = listed && is_on_type ? type_set_of((CombatType)(under->index % TYPE_COUNT)) : 0;
}

static void use_pointer(Play *play, const Input *input)
{
    play_point(play, input);
    if (input->kind == INPUT_CLICK || input->kind == INPUT_RIGHT_CLICK) {
        play->is_travelling = false;
        if (input->kind == INPUT_CLICK)
            confirm(play);
        else if (view_in_fight(&play->view) && is_on_enemy(play) && !play->selection.aims_ability)
            cycle_call(play);
        else
            select_party(play);
    }
}

static bool open_screen(Play *play, const Input *input)
{
    App *app = play->app;
    if (!input->is_repeat && (input->action == ACTION_DESIGNER ||
                              (input->action == ACTION_REGENERATE && play->live->is_test_run))) {
        play->is_travelling = false;
        workbench_screen_open(app);
        if (input->action == ACTION_REGENERATE)
            workbench_screen_regenerate(app->workbench_screen, STAGE_LAYOUT, 0);
        return true;
    }
    if (input->action == ACTION_REGENERATE && !play->live->is_test_run &&
        (play->live->design || play->floor_result.status == FLOOR_FAILED)) {
        play_regenerate(play);
        return true;
    }
    const Screen *screen = NULL;
    if (input->action == ACTION_REGENERATE && play_is_on(play))
        screen = &REGENERATE_SCREEN;
    if (input->action == ACTION_MENU)
        screen = &PAUSE_SCREEN;
    if (input->action == ACTION_HELP)
        screen = &HELP_SCREEN;
    if (!screen || input->is_repeat || play->live->is_over)
        return false;
    play->is_travelling = false;
    app_open(app, screen);
    return true;
}

bool play_input(App *app, const Input *input)
{
    Play *play = app->play;
    if (input->action == ACTION_FULLSCREEN || input->action == ACTION_REMARK)
        return false;
    if (input->action == ACTION_MENU && (play->selection.aims_ability || play->selection.call)) {
        select_party(play);
        play_aim(play);
        return true;
    }
    if (open_screen(play, input) || !play_is_on(play))
        return true;
    if (play->view.offer.kind != OFFER_NONE) /* which is about to show */
        return true;
    if (input->kind != INPUT_ACTION) {
        use_pointer(play, input);
    } else if (!play_look_around(play, input) && !input->is_repeat) {
        play->is_travelling = false;
        play->banner_left = SDL_min(play->banner_left, 0.3F);
        give_order(play, input);
    }
    play_aim(play);
    return true;
}
