/* Events in, time passing, frames out. */
#include "ui/app.h"
#include "ui/play/play.h"
#include "ui/replay/viewer.h"
#include "ui/workbench/screen.h"

enum { FRAME_MILLISECONDS = 16, IDLE_MILLISECONDS = 100 };
/* After a stall, animations go on from where they were. */
static const float LONGEST_STEP = 0.1F;

static const Screen *top_screen(const App *app)
{
    return app->screens[app->screen_count - 1];
}

void app_fit(App *app)
{
    window_set_fullscreen(&app->window, app->settings.fullscreen);
    int width = 0;
    int height = 0;
    SDL_GetRendererOutputSize(app->window.renderer, &width, &height);
    ui_fit(&app->ui, width, height, app->settings.ui_scale);
}

static void work_menu(App *app, const Screen *screen, const Input *input)
{
    Menu menu = {.count = 0};
    screen->fill(app, &menu);
    MenuResult result = menu_input(&menu, &app->cursors[app->screen_count - 1], &app->ui, input);
    if (result.outcome != MENU_IDLE)
        app_sound(app, result.outcome == MENU_CHOSEN ? SOUND_SELECT : SOUND_TICK);
    if (result.outcome == MENU_CHOSEN)
        screen->choose(app, result.id, result.step);
    if (result.outcome == MENU_LEFT)
        app_back(app);
}

static void dispatch(App *app, Input input)
{
    if (input.kind == INPUT_NONE || (input.kind == INPUT_RELEASE && !top_screen(app)->drags))
        return;
    app->needs_drawing = true;
    app->ui.device = input.device;
    app->ui.pointer = app->reader.pointer;
    const Hotspot *clicked = input.kind == INPUT_CLICK ? ui_hotspot_at(&app->ui, input.pixel) : NULL;
    if (clicked) {
        input.kind = INPUT_ACTION;
        input.action = clicked->action;
        input.index = clicked->index;
    }
    const Screen *screen = top_screen(app);
    if (screen->input && screen->input(app, &input))
        return;
    if (input.action == ACTION_FULLSCREEN && !input.is_repeat) {
        app->settings.fullscreen = !app->settings.fullscreen;
        app->settings_changed = true;
    } else if (input.action == ACTION_REMARK && app->screens[0] == &PLAY_SCREEN &&
               app->play->floor_result.status == FLOOR_READY) {
        remark_screen_open(app->play);
    } else if (screen->fill) {
        work_menu(app, screen, &input);
    }
}

void app_handle(App *app, const SDL_Event *event)
{
    window_track_controllers(event);
    switch (event->type) {
    case SDL_QUIT: app->quitting = true; break;
    case SDL_RENDER_TARGETS_RESET:
    case SDL_RENDER_DEVICE_RESET:
        canvas_forget(app->window.canvas);
        tilemap_forget(app->tilemap);
        app->needs_drawing = true;
        break;
    case SDL_TEXTEDITING:
        remark_screen_compose(app, event->edit.text);
        app->needs_drawing = true;
        break;
    case SDL_DROPFILE:
        if (text_ends_with(event->drop.file, ".jsonl"))
            replay_viewer_open_file(app, event->drop.file);
        else
            workbench_screen_open_dropped(app, event->drop.file);
        SDL_free(event->drop.file);
        break;
    case SDL_DROPTEXT: SDL_free(event->drop.file); break;
    case SDL_WINDOWEVENT:
    case SDL_USEREVENT: app->needs_drawing = true; break;
    default:
        dispatch(app, input_read(&app->reader, event, &app->settings.keys, window_density(&app->window)));
        break;
    }
}

bool app_advance(App *app, float seconds)
{
    dispatch(app, input_advance(&app->reader, seconds));
    app_fit(app);
    bool moving = app->play && play_advance(app->play, seconds, top_screen(app) != &PLAY_SCREEN);
    if (app->play && app->play->is_spent)
        workbench_screen_open(app);
    moving |=
        app->screens[0] == &WORKBENCH_SCREEN && workbench_screen_advance(app->workbench_screen, seconds);
    moving |= top_screen(app) == &REPLAY_SCREEN && replay_viewer_advance(app->replay, seconds);
    app->needs_drawing |= moving || app->was_moving;
    app->was_moving = moving;
    app_keep_settings(app);
    return audio_update(app->audio) || moving || app->reader.held != ACTION_NONE;
}

static void draw_screen(App *app, int place)
{
    const Screen *screen = app->screens[place];
    Menu menu = {.count = 0};
    if (screen->fill)
        screen->fill(app, &menu);
    app->ui.is_covered = place < app->screen_count - 1;
    screen->draw(app, &menu, &app->cursors[place]);
}

void app_compose(App *app)
{
    app->ui.hotspot_count = 0;
    draw_screen(app, 0);
    if (app->screen_count > 1) {
        canvas_fill(app->window.canvas, app->ui.window,
                    colour_fade(COLOUR_VOID, app->screens[0] == &TITLE_SCREEN ? 0.35F : 0.72F));
        draw_screen(app, app->screen_count - 1);
    }
}

void app_draw(App *app)
{
    app_compose(app);
    SDL_RenderPresent(app->window.renderer);
    canvas_end_frame(app->window.canvas);
    app->needs_drawing = false;
}

void app_run(App *app)
{
    Uint64 last = SDL_GetTicks64();
    while (!app->quitting) {
        Uint64 now = SDL_GetTicks64();
        bool busy = app_advance(app, SDL_min((float)(now - last) / 1000, LONGEST_STEP));
        last = now;
        if (app->needs_drawing)
            app_draw(app);

        Uint64 spent = SDL_GetTicks64() - now;
        if (spent < FRAME_MILLISECONDS)
            SDL_Delay((Uint32)(FRAME_MILLISECONDS - spent));
        if (!busy && app->screens[0] == &WORKBENCH_SCREEN) {
            SDL_WaitEventTimeout(NULL, IDLE_MILLISECONDS); /* nothing announces that a file was saved */
        } else if (!busy) {
            SDL_WaitEvent(NULL);
            last = SDL_GetTicks64();
        }
        SDL_Event event;
        while (SDL_PollEvent(&event))
            app_handle(app, &event);
    }
}
