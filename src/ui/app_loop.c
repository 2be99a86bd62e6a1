/* Events in, time passing, frames out. */
#include "ui/app.h"
#include "ui/play/play.h"
#include "ui/replay/viewer.h"
#include "ui/workbench/screen.h"

enum { FRAME_MILLISECONDS = 16, WORKBENCH_WAIT = 100, AUDIO_WAIT = 1000 };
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
    if (input.device == DEVICE_CONTROLLER)
        window_note_controller_use(&app->window);
    if (input.typed[0])
        app->ui.composing[0] = '\0';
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

static void read_input(App *app, const SDL_Event *event, char character)
{
    dispatch(app,
             input_read(&app->reader, event, character, &app->settings.keys, window_density(&app->window)));
}

static void press_key(App *app, const SDL_Event *event, PressedKey key)
{
    if (key.was_held)
        return;
    read_input(app, event, key.character);
    /* A quick typist is in a field before it has been drawn, and so before text input is on. */
    if (key.lacks_text)
        read_input(app, &(SDL_Event){.text = {SDL_TEXTINPUT, .text = {key.character}}}, 0);
}

static void show_composition(App *app, const char *text)
{
    text_print(app->ui.composing, sizeof app->ui.composing, "%s", text ? text : "");
    app->needs_drawing = true;
}

void app_handle(App *app, const SDL_Event *event)
{
    window_track_controllers(event);
    PressedKey key = keyboard_read(app->window.keyboard, event);
    switch (event->type) {
    case SDL_SYSWMEVENT: break;
    case SDL_KEYDOWN: press_key(app, event, key); break;
    case SDL_QUIT: app->quitting = true; break;
    case SDL_RENDER_TARGETS_RESET:
    case SDL_RENDER_DEVICE_RESET:
        canvas_forget(app->window.canvas);
        tilemap_forget(app->tilemap);
        app->needs_drawing = true;
        break;
    case SDL_TEXTEDITING: show_composition(app, event->edit.text); break;
#if SDL_VERSION_ATLEAST(2, 0, 22)
    case SDL_TEXTEDITING_EXT:
        show_composition(app, event->editExt.text);
        SDL_free(event->editExt.text);
        break;
#endif
    case SDL_DROPFILE:
        if (!text_ends_with(event->drop.file, ".jsonl"))
            workbench_screen_open_dropped(app, event->drop.file);
        else if (!evolve_panel_take_log(app, event->drop.file))
            replay_viewer_open_file(app, event->drop.file);
        SDL_free(event->drop.file);
        break;
    case SDL_DROPTEXT: SDL_free(event->drop.file); break;
    case SDL_WINDOWEVENT:
        read_input(app, event, 0);
        app->needs_drawing = true;
        break;
    case SDL_USEREVENT: app->needs_drawing = true; break;
    default: read_input(app, event, 0); break;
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
    /* Flames need frames, but are nothing to wait for. */
    const Play *shown = top_screen(app) == &REPLAY_SCREEN ? app->replay->play
                        : top_screen(app) == &PLAY_SCREEN ? app->play
                                                          : NULL;
    bool flickers = shown && shown->shows_fire && !app->settings.reduced_motion;
    app->needs_drawing |= moving || app->was_moving || flickers;
    app->was_moving = moving;
    app_keep_settings(app);
    return moving || flickers || app->reader.held != ACTION_NONE;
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
    app->ui.text_field = (Rect){0};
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
    window_set_text_field(&app->window, app->ui.text_field);
    if (SDL_RectEmpty(&app->ui.text_field))
        app->ui.composing[0] = '\0';
    SDL_RenderPresent(app->window.renderer);
    canvas_end_frame(app->window.canvas);
    app->needs_drawing = false;
}

void app_run(App *app)
{
    if (!SDL_GetKeyboardFocus())
        app->reader.focus = FOCUS_ELSEWHERE;
    Uint64 last = SDL_GetTicks64();
    while (!app->quitting) {
        Uint64 now = SDL_GetTicks64();
        bool busy = app_advance(app, SDL_min((float)(now - last) / 1000, LONGEST_STEP));
        bool audio_waits = audio_update(app->audio, now);
        last = now;
        if (app->needs_drawing)
            app_draw(app);

        Uint64 spent = SDL_GetTicks64() - now;
        if (spent < FRAME_MILLISECONDS)
            SDL_Delay((Uint32)(FRAME_MILLISECONDS - spent));
        if (!busy && app->screens[0] == &WORKBENCH_SCREEN) {
            window_wait(&app->window, WORKBENCH_WAIT); /* nothing announces that a file was saved */
        } else if (!busy) {
            window_wait(&app->window, audio_waits ? AUDIO_WAIT : -1);
            last = SDL_GetTicks64();
        }
        SDL_Event event;
        while (SDL_PollEvent(&event))
            app_handle(app, &event);
    }
}
