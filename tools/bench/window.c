/* Times the window's frames while a bot plays three floors and then a room on fire; then cancelling and
 * making floors. tools/benchmark runs it, with the software renderer at 1280x720. */
#include "base/memory.h"
#include "bot/bot.h"
#include "ui/play/play.h"
#include "ui/workbench/screen.h"

#include <stdio.h>
#include <sys/resource.h>

enum {
    FRAME_MILLISECONDS = 16,
    MOST_FRAMES = 100000,
    FRAMES_OF_THOUGHT = 6,
    FRAMES_AT_OFFER = 20,
    FRAMES_ON_FIRE = 6000,
    FLOORS = 3,
    CANCELS = 40,
    DESCENTS = 20,
    REGENERATIONS = 40,
    WORKBENCH_SCREEN_FRAMES = 600
};

static double milliseconds(void)
{
    return 1000.0 * (double)SDL_GetPerformanceCounter() / (double)SDL_GetPerformanceFrequency();
}

static int compare_times(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void report(const char *what, double *times, int count)
{
    qsort(times, count, sizeof *times, compare_times);
    double total = 0;
    for (int i = 0; i < count; i++)
        total += times[i];
    printf("%s, ms over %d: mean %.2f, median %.2f, 95%% %.2f, 99%% %.2f, 99.9%% %.2f, most %.2f\n", what,
           count, total / count, times[count / 2], times[count * 95 / 100], times[count * 99 / 100],
           times[count * 999 / 1000], times[count - 1]);
}

static void report_frames(const char *what, double *times, int count)
{
    report(what, times, count);
    int late = 0;
    for (int i = 0; i < count; i++)
        late += times[i] > FRAME_MILLISECONDS;
    printf("  Over %d ms: %d\n", FRAME_MILLISECONDS, late);
}

typedef struct {
    Bot *bot;
    Command pending;
    int thought; /* frames for which it has pointed */
} Player;

/* Points at where each command goes for a moment first, so that previews and forecasts are drawn too. */
static void act(Play *play, Player *player)
{
    Command command = player->pending;
    if (player->thought == 0) {
        play->has_cursor = command.kind == COMMAND_MOVE || command.kind == COMMAND_ABILITY;
        play->cursor = command.to;
        play->selection.hero = play->has_cursor ? command.hero : play->selection.hero;
        play->selection.aims_ability = command.kind == COMMAND_ABILITY;
        play_aim(play);
    }
    if (++player->thought > (view_enemy_count(&play->view) ? FRAMES_OF_THOUGHT : 0)) {
        play_command(play, command);
        player->thought = 0;
    }
}

/* Leaves the cards on screen for a moment first, so that their frames are timed too. */
static void answer_offer(App *app, Player *player)
{
    if (++player->thought <= FRAMES_AT_OFFER)
        return;
    play_command(app->play, player->pending);
    app_back(app);
    player->thought = 0;
}

/* The bot's own thinking is not counted. */
static double time_played_frame(App *app, Player *player)
{
    Play *play = app->play;
    bool is_at_offer = app->screens[app->screen_count - 1] == &OFFER_SCREEN;
    bool may_act = play_is_on(play) && !scene_is_playing(&play->scene) && play->view.offer.kind == OFFER_NONE;
    if ((may_act || is_at_offer) && player->thought == 0)
        player->pending = bot_choose(player->bot, &play->view);
    double start = milliseconds();
    SDL_Event event;
    while (SDL_PollEvent(&event))
        app_handle(app, &event);
    if (is_at_offer)
        answer_offer(app, player);
    else if (may_act)
        act(play, player);
    app_advance(app, 1.0F / 60);
    app_draw(app);
    return milliseconds() - start;
}

static void time_frames(App *app)
{
    Player player = {.bot = bot_new(bot_style(PERSONA_TACTICIAN), 1)};
    double *times = memory_new(MOST_FRAMES, sizeof *times);
    int count = 0;
    while (count < MOST_FRAMES && app->play->view.campaign.depth <= FLOORS && !app->play->live->is_over) {
        if (app->screens[app->screen_count - 1] == &DESCENT_SCREEN) {
            app_back(app);
            play_descend(app->play, &(DescentChoice){0});
        }
        times[count] = time_played_frame(app, &player);
        count += app->play->floor_result.status == FLOOR_READY;
    }
    report_frames("Frame", times, count);
    free(times);
    bot_free(player.bot);
}

/* A hall of grass and oil with six monsters, played again and again. Only frames that show fire count. */
static void time_fire(App *app)
{
    double *times = memory_new(FRAMES_ON_FIRE, sizeof *times);
    int count = 0;
    for (uint64_t seed = 1; count < FRAMES_ON_FIRE && seed <= FRAMES_ON_FIRE; seed++) {
        app_start_run(app, &(RunOptions){seed, MODE_CAMPAIGN, DIFFICULTY_NORMAL,
                                         .level = TESTS_DIR "/levels/tinderbox.json", .design = true});
        Player player = {.bot = bot_new(bot_style(PERSONA_TACTICIAN), seed)};
        const Play *play = app->play;
        for (bool has_fought = false; count < FRAMES_ON_FIRE && play->view.outcome == OUTCOME_PLAYING &&
                                      (!has_fought || view_in_fight(&play->view));) {
            times[count] = time_played_frame(app, &player);
            count += play->shows_fire;
            has_fought |= view_in_fight(&play->view);
        }
        bot_free(player.bot);
    }
    report_frames("Frame with a room on fire", times, count);
    free(times);
}

static double time_frame(App *app, const SDL_Event *event)
{
    double start = milliseconds();
    app_handle(app, event);
    app_advance(app, 1.0F / 60);
    app_draw(app);
    double spent = milliseconds() - start;
    SDL_Delay(spent < FRAME_MILLISECONDS ? (Uint32)(FRAME_MILLISECONDS - spent) : 0);
    return spent;
}

static void time_workbench(App *app)
{
    const SDL_Event nothing = {.type = SDL_USEREVENT};
    double times[WORKBENCH_SCREEN_FRAMES];
    workbench_screen_open(app);
    Workbench *workbench = app->workbench_screen->workbench;
    for (int i = 0; i < REGENERATIONS; i++) {
        double start = milliseconds();
        time_frame(app, &(SDL_Event){.key = {SDL_KEYDOWN, .keysym = {SDL_SCANCODE_R, .sym = SDLK_r}}});
        while (workbench->work != WORK_NONE || app->workbench_screen->tilemap_is_behind)
            time_frame(app, &nothing);
        times[i] = milliseconds() - start;
    }
    report("From R to a new level, fully drawn", times, REGENERATIONS);
    for (int i = 0; i < WORKBENCH_SCREEN_FRAMES; i++)
        times[i] = time_frame(
            app, &(SDL_Event){.key = {SDL_KEYDOWN, .repeat = 1, .keysym = {SDL_SCANCODE_R, .sym = SDLK_r}}});
    report_frames("Frame with R held", times, WORKBENCH_SCREEN_FRAMES);

    const Control *slider = app->workbench_screen->controls.list;
    while (strcmp(slider->label, "Width") != 0)
        slider++;
    SDL_Point knob = rect_middle(ui_pixels(&app->ui, slider->box));
    time_frame(app, &(SDL_Event){.button = {SDL_MOUSEBUTTONDOWN, .button = SDL_BUTTON_LEFT,
                                            .state = SDL_PRESSED, .x = knob.x, .y = knob.y}});
    for (int i = 0; i < WORKBENCH_SCREEN_FRAMES; i++)
        times[i] = time_frame(
            app,
            &(SDL_Event){.motion = {SDL_MOUSEMOTION, .x = knob.x + abs(i % 160 - 80) - 40, .y = knob.y}});
    report_frames("Frame with the width's slider dragged", times, WORKBENCH_SCREEN_FRAMES);
}

static void time_cancelling(const Rules *rules, DataFolders data)
{
    Recipe *recipe = recipe_load(data, DEFAULT_RECIPE, NULL);
    double times[CANCELS];
    for (int i = 0; i < CANCELS; i++) {
        Director *director =
            director_new(floor_source_new(rules, recipe, false, data, NULL), (WakeCallback){0}, NULL);
        director_order(director, &(FloorOrder){(uint64_t)i, 2, 0, i % PATH_COUNT, .mode = MODE_CAMPAIGN}, 1);
        SDL_Delay((Uint32)(10 * i));
        double start = milliseconds();
        director_free(director);
        times[i] = milliseconds() - start;
    }
    report("Cancelling a floor", times, CANCELS);
    recipe_free(recipe);
}

/* On one thread, as the director makes them. */
static void time_floors(const Rules *rules, DataFolders data)
{
    Recipe *recipe = recipe_load(data, DEFAULT_RECIPE, NULL);
    FloorSource *floor_source = floor_source_new(rules, recipe, false, data, NULL);
    double first[DESCENTS];
    double next[DESCENTS];
    for (int i = 0; i < DESCENTS; i++) {
        double start = milliseconds();
        level_free(candidate_make(
            floor_source, (FloorOrder){(uint64_t)i, 1, 0, NO_PATH, .mode = MODE_CAMPAIGN}, NULL, NULL));
        first[i] = milliseconds() - start;
        for (int path = 0; path < PATH_COUNT; path++)
            level_free(candidate_make(floor_source,
                                      (FloorOrder){(uint64_t)i, 2 + i % 5, 0, path, .mode = MODE_CAMPAIGN},
                                      NULL, NULL));
        next[i] = milliseconds() - start - first[i];
    }
    report("The first floor", first, DESCENTS);
    report("The next three, without evolution", next, DESCENTS);
    floor_source_free(floor_source);
    recipe_free(recipe);
}

int main(int count, char **arguments)
{
    Error error = {"usage: bench_window USER_FOLDER"};
    AppFolders folders = {{SHARE_DIR "/data", NULL}, SHARE_DIR "/assets", arguments[count - 1]};
    App *app =
        count == 2
            ? app_new(folders, &(RunOptions){1, MODE_CAMPAIGN, DIFFICULTY_NORMAL, .recipe = NULL}, &error)
            : NULL;
    if (!app) {
        fprintf(stderr, "%s\n", error.message);
        return 1;
    }
    time_frames(app);
    time_fire(app);
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    printf("Most memory: %ld MiB\n", usage.ru_maxrss / 1024);
    Rules rules = app->play->live->run->rules;
    time_workbench(app);
    app_free(app);
    time_cancelling(&rules, folders.data);
    time_floors(&rules, folders.data);
    return 0;
}
