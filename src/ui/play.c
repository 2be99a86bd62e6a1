#include "ui/play.h"

#include "base/memory.h"
#include "ui/hud.h"

enum { LONGEST_HINT_STAY = 4, MOST_COMMANDS_A_TURN = 4 * MOST_HEROES * TOP_SPEED };
static const float BANNER_TIME = 2.2F;
static const float END_PAUSE = 1.3F;
static const float TRAVEL_HURRY = 1.7F;

Play *play_new(App *app, LiveRun *live)
{
    Play *play = memory_new(1, sizeof *play);
    play->app = app;
    play->live = live;
    play->hint = NO_HINT;
    play->scene.audience = (Audience){narrate, play};
    return play;
}

void play_free(Play *play)
{
    if (!play)
        return;
    live_run_close(play->live);
    view_free(&play->view);
    search_free(&play->search);
    events_free(&play->answer);
    events_free(&play->batch);
    travel_free(&play->travel);
    scene_free(&play->scene);
    free(play);
}

bool play_is_on(const Play *play)
{
    return play->delivery.status == FLOOR_READY && play->view.outcome == OUTCOME_PLAYING &&
           !play->live->is_over;
}

void play_aim(Play *play)
{
    play->aim.kind = AIM_NOTHING;
    if (play->has_cursor && play_is_on(play))
        aim_at(&play->aim, &play->view, &play->search, play->selection, play->cursor);
}

void play_dismiss_hint(Play *play)
{
    if (play->hint == NO_HINT)
        return;
    play->app->settings.hints_seen |= 1U << play->hint;
    play->app->settings_changed = true;
    play->hint = NO_HINT;
}

/* A hint stays until it is beside the point, has been seen for a while, or a more urgent one comes. */
static void choose_hint(Play *play)
{
    const Settings *settings = &play->app->settings;
    unsigned relevant = settings->hints && play_is_on(play) ? hints_relevant(&play->view, &play->search) : 0;
    bool taught = play->hint == HINT_TRAVEL || play->hint == HINT_FIGHT; /* by doing it once */
    if (!(relevant >> play->hint & 1U) || play->hint_age >= (taught ? 1 : LONGEST_HINT_STAY))
        play_dismiss_hint(play);
    unsigned fresh = relevant & ~settings->hints_seen;
    if (fresh >> HINT_TRAVEL & 1U)
        fresh = 1U << HINT_TRAVEL; /* nothing else makes sense before it */
    Hint next = fresh ? (Hint)__builtin_ctz(fresh) : NO_HINT;
    if (next != play->hint)
        play->hint_age = 0;
    play->hint = next;
}

/* Higher for a hero with more left to do. */
static int readiness(Play *play, const UnitView *hero)
{
    if (hero->health == 0)
        return 0;
    if (hero->moves == 0 || !hero->may_attack)
        return 1;
    Route route;
    for (int i = play->view.hero_count; i < play->view.unit_count; i++)
        if (view_route(&play->view, &play->search, hero->id, play->view.units[i].at, &route, NULL))
            return 3;
    return 2;
}

/* A fight, and each of its turns, begins with a hero who can attack. The selection passes on from one who can
 * do no more, and goes back to the whole party when the fight ends. */
static void update_selection(Play *play, bool was_in_fight, bool is_new_turn)
{
    const View *view = &play->view;
    Selection *selection = &play->selection;
    bool in_fight = view_enemy_count(view) > 0;
    if (in_fight || was_in_fight)
        selection->is_solo = in_fight;
    const UnitView *current = &view->units[selection->hero];
    if (current->health > 0 && (!in_fight || (current->moves > 0 && was_in_fight && !is_new_turn)))
        return;
    int first = selection->hero;
    int most = 0;
    for (int i = 0; i < view->hero_count; i++) {
        const UnitView *hero = &view->units[(first + i) % view->hero_count];
        int ready = readiness(play, hero);
        if (ready > most) {
            most = ready;
            selection->hero = hero->id;
        }
    }
}

/* Shows the batch of events, and takes stock. */
static void present(Play *play, bool was_in_fight)
{
    bool is_new_turn = play->scene.final.turn != play->view.turn;
    scene_play(&play->scene, &play->batch, &play->view);
    play->batch.count = 0;
    play->can_undo = play->live->run->undoable_count > 0;
    update_selection(play, was_in_fight, is_new_turn);
    play->goal = goal_next(&play->view, &play->search, play->selection.hero);
    if (play->app->ui.device != DEVICE_MOUSE && !(view_unit_at(&play->view, play->cursor) && was_in_fight))
        play->cursor = play->view.units[play->selection.hero].at;
    play_aim(play);
    if (!play->is_travelling)
        choose_hint(play);
    play_follow(play, play->is_travelling || (!was_in_fight && view_enemy_count(&play->view) > 0));
}

static bool submit(Play *play, Command command)
{
    Error refusal;
    if (!live_run_submit(play->live, command, &play->answer, &refusal)) {
        play_refuse(play, refusal.message);
        return false;
    }
    for (int i = 0; i < play->answer.count; i++)
        events_add(&play->batch, play->answer.items[i]);
    view_update(&play->view, play->live->run->game);
    return true;
}

void play_command(Play *play, Command command)
{
    bool was_in_fight = view_enemy_count(&play->view) > 0;
    play->is_travelling = false;
    if (!submit(play, command))
        return;
    if (command.kind == COMMAND_UNDO)
        play->selection.hero = play->answer.items[0].unit;
    play->hint_age++;
    present(play, was_in_fight);
}

static void explain_standstill(Play *play, TravelStatus status)
{
    if (play->travel.kind == TRAVEL_EXPLORE && play->goal.kind == GOAL_TAKE_ORB) {
        KeyLabel key = ui_key_label(&play->app->ui, ACTION_GO_TO_GOAL);
        play_toast(play, COLOUR_GOLD, (Artwork){"items", "orb"},
                   words("Only the orb is left. Press %s to take it.", key.text));
    } else if (play->travel.kind == TRAVEL_EXPLORE) {
        play_refuse(play, "Nothing is left to explore from here.");
    } else if (play->travel.kind == TRAVEL_RALLY) {
        play_refuse(play, "Nobody can come any closer now.");
    } else {
        play_refuse(play, status == TRAVEL_NO_WAY ? "No known way leads there."
                                                  : "There is no getting closer now.");
    }
}

/* One turn of the journey, in which the heroes walk together. Returns how many commands that took. */
static int travel_on(Play *play, TravelStatus *status)
{
    bool was_in_fight = view_enemy_count(&play->view) > 0;
    int given = 0;
    Command command = {0};
    do {
        *status = travel_next(&play->travel, &play->view, &command);
        play->is_travelling = *status == TRAVEL_GOING && submit(play, command);
        given += play->is_travelling;
    } while (play->is_travelling && command.kind != COMMAND_END_TURN && given < MOST_COMMANDS_A_TURN);
    present(play, was_in_fight);
    return given;
}

void play_travel(Play *play, TravelKind kind, int leader, Goal goal)
{
    if (kind == TRAVEL_PARTY || kind == TRAVEL_EXPLORE)
        play->selection.is_solo = false;
    travel_begin(&play->travel, &play->view, kind, leader, goal);
    play->hint_age++;
    TravelStatus status = TRAVEL_GOING;
    if (travel_on(play, &status) == 0)
        explain_standstill(play, status);
}

static void await_floor(Play *play)
{
    scene_skip(&play->scene);
    play->is_travelling = false;
    play->delivery = (Delivery){.status = FLOOR_COMING};
    play->seconds_waited = 0;
    play->hint = NO_HINT;
    play_aim(play);
}

void play_regenerate(Play *play)
{
    /* A held key must not keep cancelling the floor that it asked for. */
    if (play->live->is_over || (play->delivery.status == FLOOR_COMING && play->seconds_waited < 1))
        return;
    live_run_regenerate(play->live);
    await_floor(play);
}

static void begin_floor(Play *play)
{
    view_update(&play->view, play->live->run->game);
    scene_reset(&play->scene, &play->view);
    play->effects.count = play->message_count = play->drawn_back = 0;
    play->selection = (Selection){0};
    play->seconds_since_end = play->toast.seconds_left = 0;
    play->banner_left = play->live->design ? 0 : BANNER_TIME;
    play_say(play, COLOUR_GOLD,
             words(play->view.turn > 1 ? "Floor %d: the party takes up its arms again."
                                       : "The party enters floor %d.",
                   play->view.campaign.depth));
    present(play, false);
    Point leader = play->view.units[play->selection.hero].at;
    camera_centre_on(&play->camera, (Rect){leader.x, leader.y, 1, 1});
    play_follow(play, false);
    play->camera.centre = play->camera.target;
    play->cursor = leader;
    play->has_cursor = false;
    play_aim(play);
}

static bool poll_floor(Play *play, float seconds)
{
    play->seconds_waited += seconds;
    play->delivery = live_run_poll(play->live);
    if (play->delivery.status == FLOOR_READY)
        begin_floor(play);
    if (play->delivery.status == FLOOR_FAILED)
        app_notify(play->app, "This floor could not be made", &play->delivery.error);
    return true;
}

static void leave_floor(Play *play)
{
    if (play->view.outcome != OUTCOME_DESCENDING) {
        app_open(play->app, &END_SCREEN);
        return;
    }
    live_run_descend(play->live);
    await_floor(play);
}

static bool count_down(float *left, float seconds)
{
    bool running = *left > 0;
    *left = SDL_max(*left - seconds, 0);
    return running;
}

static bool advance_story(Play *play, float seconds)
{
    static const float speeds[PACE_COUNT] = {0.6F, 1, 1.8F, 1000};
    float speed = speeds[play->app->settings.speed];
    bool moving = scene_advance(&play->scene, seconds * speed * (play->is_travelling ? TRAVEL_HURRY : 1));
    if (scene_is_playing(&play->scene))
        return true;
    if (play->is_travelling) {
        TravelStatus status = TRAVEL_GOING;
        travel_on(play, &status);
        return true;
    }
    if (play->view.outcome == OUTCOME_PLAYING)
        return moving;
    play->seconds_since_end += seconds * SDL_min(speed, 3);
    if (play->seconds_since_end >= END_PAUSE)
        leave_floor(play);
    return true;
}

bool play_advance(Play *play, float seconds, bool is_paused)
{
    App *app = play->app;
    play_fit_camera(play);
    play->scene.is_still = app->settings.reduced_motion;
    Error trouble;
    if (live_run_has_trouble(play->live, &trouble))
        app_notify(app, "Play goes on, but something is wrong", &trouble);
    bool moving = play->terrain_is_behind;
    if (play->delivery.status == FLOOR_COMING)
        moving = poll_floor(play, seconds);
    if (is_paused)
        return moving;
    if (play->delivery.status == FLOOR_READY)
        moving |= advance_story(play, seconds);
    if (camera_advance(&play->camera, seconds, !app->settings.reduced_motion)) {
        moving = true;
        if (app->ui.device == DEVICE_MOUSE && play->has_cursor) {
            play->cursor = viewport_tile_at(camera_viewport(&play->camera), app->ui.pointer);
            play_aim(play);
        }
    }
    moving |= effects_advance(&play->effects, seconds);
    moving |= count_down(&play->toast.seconds_left, seconds);
    moving |= count_down(&play->banner_left, seconds);
    return moving;
}

static void draw(App *app, const Menu *menu, MenuCursor *cursor)
{
    (void)menu;
    (void)cursor;
    Play *play = app->play;
    if (play->view.tiles) {
        board_draw(play);
        hud_draw(play);
    } else {
        canvas_fill(app->window.canvas, app->ui.window, COLOUR_VOID);
    }
    if (play->delivery.status != FLOOR_READY && !app->ui.is_covered)
        hud_draw_waiting(play);
}

const Screen PLAY_SCREEN = {.draw = draw, .input = play_input};
