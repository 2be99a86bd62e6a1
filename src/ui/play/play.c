#include "ui/play/play.h"

#include "base/memory.h"
#include "ui/build_words.h"
#include "ui/hud/hud.h"
#include "ui/screens/catalogue.h"

enum { LONGEST_HINT_STAY = 2 };
static const float BANNER_TIME = 2.2F;
static const float OFFER_PAUSE = 0.9F; /* after a fight, for its last numbers to be read */
static const float DEED_TIME = 6;
static const float END_PAUSE = 1.3F;
static const float TRAVEL_HURRY = 1.7F;
static const float MARCH_HURRY = 3.5F; /* between warbands, where nothing can happen on the way */
static const float FLAME_LOOP = 60;    /* seconds; a whole number of the flames' loops */

Play *play_new(App *app, LiveRun *live)
{
    Play *play = memory_new(1, sizeof *play);
    play->app = app;
    play->live = live;
    play->hint = NO_HINT;
    play->scene.listener = (SceneListener){play_give_feedback, play};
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

void play_refresh_view(Play *play)
{
    view_refresh(&play->view, play->live->run->game);
}

bool play_is_on(const Play *play)
{
    return play->live && play->floor_result.status == FLOOR_READY && play->view.outcome == OUTCOME_PLAYING &&
           !play->live->is_over;
}

const char *play_activity(const Play *play, const Progress *progress)
{
    return progress->activity && play->app->settings.blind ? "Digging the floor" : progress->activity;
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
    if (play->view.offer.kind != OFFER_NONE) /* which would hide it */
        return;
    unsigned relevant = settings->hints && play_is_on(play) ? hints_relevant(&play->view, &play->search) : 0;
    bool taught = play->hint == HINT_TRAVEL || play->hint == HINT_FIGHT || play->hint == HINT_INTENT ||
                  play->hint == HINT_BLOW; /* by doing it once */
    if (play->hint == NO_HINT || !(relevant >> play->hint & 1U) ||
        play->hint_age >= (taught ? 1 : LONGEST_HINT_STAY))
        play_dismiss_hint(play);
    unsigned fresh = relevant & ~settings->hints_seen;
    if (fresh >> HINT_TRAVEL & 1U)
        fresh = 1U << HINT_TRAVEL; /* nothing else makes sense before it */
    Hint next = fresh ? (Hint)__builtin_ctz(fresh) : NO_HINT;
    if (next != play->hint)
        play->hint_age = 0;
    play->hint = next;
}

/* A monster that has gone out of sight is still drawn where it was, until that place is seen again. */
static void remember_monsters(Play *play, const View *before)
{
    for (int i = before->hero_count; i < before->unit_count && play->last_seen_count < MOST_LAST_SEEN; i++)
        play->last_seen[play->last_seen_count++] = before->units[i];
    int kept = 0;
    for (int i = 0; i < play->last_seen_count; i++) {
        const UnitView *remembered = &play->last_seen[i];
        bool has_died = false;
        for (int j = 0; j < play->batch.count; j++)
            has_died |=
                play->batch.items[j].kind == EVENT_DEATH && play->batch.items[j].unit == remembered->id;
        if (!has_died && !view_unit(&play->view, remembered->id) &&
            view_tile(&play->view, remembered->at).sight != SIGHT_LIT)
            play->last_seen[kept++] = *remembered;
    }
    play->last_seen_count = kept;
}

static Framing framing_after(const Play *play, const View *before)
{
    const View *view = &play->view;
    if (view_enemy_count(before) > 0 && view_enemy_count(view) > 0) {
        bool has_newcomer = false;
        for (int i = view->hero_count; i < view->unit_count; i++)
            has_newcomer |= !view_unit(before, view->units[i].id);
        return has_newcomer || view->turn != before->turn ? FRAME_AS_NEEDED : FRAME_STILL;
    }
    bool has_news = view->pickup_count > before->pickup_count || view_enemy_count(view) > 0;
    for (int i = 0; i < play->batch.count; i++)
        has_news |= play->batch.items[i].kind == EVENT_REVEAL && play->batch.items[i].amount;
    return has_news || play->is_travelling ? FRAME_AFRESH : FRAME_AS_NEEDED;
}

void play_show_batch(Play *play)
{
    const View *before = &play->scene.final;
    Framing framing = framing_after(play, before);
    play->seconds_before_offer = view_in_fight(before) ? OFFER_PAUSE : 0;
    remember_monsters(play, before);
    scene_play(&play->scene, &play->batch, &play->view);
    play->batch.count = 0;
    outlook_refresh(&play->outlook, &play->view, play->live != NULL);
    play->goal = goal_next(&play->view, &play->search, play->selection.hero);
    if (play->live && !play->is_travelling)
        choose_hint(play);
    play_follow(play, framing);
}

static void await_floor(Play *play)
{
    scene_skip(&play->scene);
    play->is_travelling = false;
    play->floor_result = (FloorResult){.status = FLOOR_COMING};
    play->seconds_waited = 0;
    play->hint = NO_HINT;
    play_aim(play);
}

void play_regenerate(Play *play)
{
    /* A held key must not keep cancelling the floor that it asked for. */
    if (play->live->is_over || (play->floor_result.status == FLOOR_COMING && play->seconds_waited < 1))
        return;
    live_run_regenerate(play->live);
    await_floor(play);
}

void play_show_afresh(Play *play)
{
    scene_reset(&play->scene, &play->view);
    play->popups.count = play->message_count = play->drawn_back = play->last_seen_count = play->batch.count =
        0;
    play->slain_count = play->drawn_tile = 0;
    play->arena = (Rect){0};
    play->has_framed_fight = false;
    play->selection = (Selection){.is_solo = play->live && view_enemy_count(&play->view) > 0};
    play_show_batch(play);
    play_follow(play, FRAME_AFRESH);
    play->camera.centre = play->camera.target;
}

static void begin_floor(Play *play)
{
    view_update(&play->view, play->live->run->game);
    play_show_afresh(play);
    if (play->live->is_resumed)
        play_recall_messages(play);
    play->warned_turn = play->descent.depth = 0;
    play->was_rated = false;
    play->seconds_since_end = 0;
    if (!play->live->is_test_run)
        play->toast.seconds_left = 0;
    play->banner_left = play->live->design ? 0 : BANNER_TIME;
    play_say(play, COLOUR_GOLD,
             words(play->live->is_resumed ? "Floor %d: the party takes up its arms again."
                                          : "The party enters floor %d.",
                   play->view.campaign.depth));
    if (is_heart_of_dungeon(&play->view, play->view.campaign.depth))
        play_say(play, COLOUR_DANGER,
                 words("The walls are beating. Slay the Dungeon Heart, and take the last orb."));
    play_present(play);
    play->seconds_before_offer = play->banner_left / 2;
    play->cursor = play->view.units[play->selection.hero].at;
    play->has_cursor = false;
    play_aim(play);
}

static bool poll_floor(Play *play, float seconds)
{
    play->seconds_waited += seconds;
    play->floor_result = live_run_poll(play->live);
    if (play->floor_result.status == FLOOR_READY)
        begin_floor(play);
    if (play->floor_result.status == FLOOR_FAILED)
        app_notify(play->app, "This floor could not be made", &play->floor_result.error);
    return true;
}

static void leave_floor(Play *play)
{
    if (play->app->settings.playtesting && !play->was_rated) {
        play->was_rated = true;
        app_open(play->app, &RATING_SCREEN);
        return;
    }
    if (play->live->is_test_run) {
        play->is_spent = true;
        return;
    }
    if (play->view.outcome != OUTCOME_DESCENDING) {
        app_open(play->app, &END_SCREEN);
        return;
    }
    Descent offer = descent_offer(play->live->run->game);
    descent_screen_open(play, &offer);
}

void play_descend(Play *play, const DescentChoice *choice)
{
    live_run_descend(play->live, choice);
    await_floor(play);
}

static bool count_down(float *left, float seconds)
{
    bool running = *left > 0;
    *left = SDL_max(*left - seconds, 0);
    return running;
}

/* One at a time, but all at once when the floor is over. */
static void announce_deeds(Play *play)
{
    const Deed *deed = NULL;
    while ((play->deed_left <= 0 || play->view.outcome != OUTCOME_PLAYING) &&
           (deed = live_run_take_new_deed(play->live)) != NULL) {
        Words unlocks = words_for_unlocks(play->view.rules, deed);
        play->deed = deed;
        play->deed_left = DEED_TIME;
        play->unlocked = words("%s%s%s", play->unlocked.text,
                               play->unlocked.text[0] && unlocks.text[0] ? ", " : "", unlocks.text);
        play_say(play, COLOUR_GOLD, words("A deed is done: %s.", deed->name));
        app_sound(play->app, SOUND_KEY);
    }
}

static bool advance_scene(Play *play, float seconds)
{
    static const float speeds[PACE_COUNT] = {0.6F, 1, 1.8F, 1000};
    float speed = speeds[play->app->settings.speed];
    float hurry = !play->is_travelling || view_in_fight(&play->view) ? 1
                  : play->view.has_bands                             ? MARCH_HURRY
                                                                     : TRAVEL_HURRY;
    bool moving = scene_advance(&play->scene, seconds * speed * hurry);
    if (scene_is_playing(&play->scene))
        return true;
    if (!view_in_fight(&play->view) || play->view.outcome != OUTCOME_PLAYING)
        announce_deeds(play);
    if (play->is_travelling) {
        TravelStatus status = TRAVEL_GOING;
        play_travel_on(play, &status);
        return true;
    }
    if (play->view.outcome == OUTCOME_PLAYING && play->view.offer.kind != OFFER_NONE) {
        play->seconds_before_offer -= seconds * speed;
        if (play->seconds_before_offer <= 0 && play_is_on(play))
            app_open(play->app, &OFFER_SCREEN);
        return true;
    }
    if (play->view.outcome == OUTCOME_PLAYING)
        return moving;
    play->seconds_since_end += seconds * SDL_min(speed, 3);
    if (play->seconds_since_end >= END_PAUSE)
        leave_floor(play);
    return true;
}

bool play_animate(Play *play, float seconds)
{
    const App *app = play->app;
    bool moving = camera_advance(&play->camera, seconds, !app->settings.reduced_motion);
    if (moving && app->ui.device == DEVICE_MOUSE && play->has_cursor) {
        play_point(play, &(Input){.pixel = app->ui.pointer});
        play_aim(play);
    }
    if (!app->settings.reduced_motion)
        play->flame_clock = SDL_fmodf(play->flame_clock + seconds, FLAME_LOOP);
    moving |= popups_advance(&play->popups, seconds);
    moving |= count_down(&play->toast.seconds_left, seconds);
    moving |= count_down(&play->banner_left, seconds);
    moving |= count_down(&play->deed_left, seconds);
    for (int relic = 0; relic < MOST_RELICS; relic++)
        moving |= count_down(&play->relic_glows[relic], seconds);
    return moving;
}

bool play_advance(Play *play, float seconds, bool is_paused)
{
    App *app = play->app;
    play_fit_camera(play);
    play->scene.reduces_motion = app->settings.reduced_motion;
    Error trouble;
    if (live_run_has_trouble(play->live, &trouble))
        app_notify(app, "Play goes on, but something is wrong", &trouble);
    bool moving = play->tilemap_is_behind;
    if (play->floor_result.status == FLOOR_COMING)
        moving = poll_floor(play, seconds);
    /* The ways down are shown as they come; each wakes the window, which draws a frame. */
    if (play->floor_result.status == FLOOR_READY && play->view.outcome == OUTCOME_DESCENDING)
        live_run_poll_ways(play->live);
    if (is_paused)
        return moving;
    if (play->floor_result.status == FLOOR_READY)
        moving |= advance_scene(play, seconds);
    return play_animate(play, seconds) || moving;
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
    if (play->floor_result.status != FLOOR_READY && !app->ui.is_covered)
        hud_draw_waiting(play);
}

const Screen PLAY_SCREEN = {.draw = draw, .input = play_input};
