/* The replay's timeline, buttons and keys, and the remarks that it comes to. */
#include "base/base64.h"
#include "base/hash.h"
#include "base/numbers.h"
#include "ui/hud/hud.h"
#include "ui/replay/viewer.h"

#include <SDL_image.h>

enum { MARK = 14, THUMBNAIL = 128 };

static const struct {
    const char *label, *help, *key, *icon;
    Keystroke keystroke;
} CONTROLS[CONTROL_COUNT] = {
    {"Floor", "Back a floor", "Page Up", "skip-back", SDLK_PAGEUP},
    {"Turn", "Back a turn", "Left", "arrow-left", SDLK_LEFT},
    {"Play", "Play or pause", "Space", "play", SDLK_SPACE},
    {"Step", "One command on", "N", "step", SDLK_n},
    {"Turn", "On a turn", "Right", "arrow-right", SDLK_RIGHT},
    {"Floor", "On a floor", "Page Down", "skip", SDLK_PAGEDOWN},
    {"Speed", "Faster; with Shift, slower", "S", "move", SDLK_s},
    {"Note", "The next remark; with Shift, the last", "M", "quill", SDLK_m},
    {"Death", "The next death; with Shift, the last", "D", "skull", SDLK_d},
    {"Fog", "Show only what the player saw", "F", "eye", SDLK_f},
    {"Take over", "Play on from here, in a new and unranked run", "T", "sword", SDLK_t},
};

static void give_control(void *owner, int control, int value)
{
    (void)value;
    replay_viewer_control(owner, (ReplayControl)control, 1);
}

static void scrub(void *owner, int which, int step)
{
    (void)which;
    replay_viewer_seek(owner, step);
}

static void show_picture(void *owner, int remark, int value)
{
    (void)value;
    App *app = ((ReplayViewer *)owner)->app;
    app_open(app, &REMARK_PICTURE_SCREEN);
    app->cursors[app->screen_count - 1].focus = remark;
}

static int place_of(const Recording *recording, Rect track, int step)
{
    return track.x + (int)((int64_t)track.w * step / int_max(recording->step_count - 1, 1));
}

static void draw_timeline(ReplayViewer *viewer, Rect row)
{
    Ui *ui = &viewer->app->ui;
    const Recording *recording = viewer->recording;
    Rect track = rect_inset(row, 7);
    control_track(
        &viewer->controls, row, (Offer){"Timeline", "Drag to any moment", .handler = scrub},
        (Span){0, recording->step_count - 1, recording->step_count / 2, viewer->playback.step, true});
    track = (Rect){track.x, row.y + row.h - 15, track.w, 14};
    ui_fill(ui, track, 3, COLOUR_VOID);
    int now = place_of(recording, track, viewer->playback.step);
    ui_fill(ui, (Rect){track.x, track.y, now - track.x, track.h}, 3, COLOUR_EDGE);
    for (int i = 0; i < recording->segment_count; i++) {
        const Segment *segment = &recording->segments[i];
        int x = place_of(recording, track, segment->first_step);
        if (segment->is_resumed && i > 0)
            continue;
        ui_fill(ui, (Rect){x, track.y, 2, track.h}, 0, COLOUR_MUTED);
        ui_text(ui, (Rect){x + 5, track.y, 24, track.h}, style_bold(11, COLOUR_MUTED), "%d", segment->depth);
    }
    for (int step = 0; step < recording->step_count; step++)
        if (recording->steps[step].has_death)
            ui_picture(ui, "icons", "skull",
                       rect_around((SDL_Point){place_of(recording, track, step), track.y - 8}, MARK, MARK),
                       1);
    for (int i = 0; i < recording->remark_count; i++)
        ui_picture(
            ui, "icons", "quill",
            rect_around((SDL_Point){place_of(recording, track, recording->remarks[i].step), track.y - 8},
                        MARK + 2, MARK + 2),
            1);
    ui_fill(ui, (Rect){now - 2, track.y - 3, 5, track.h + 6}, 2, COLOUR_GOLD);
}

static void draw_buttons(ReplayViewer *viewer, Rect row)
{
    const Recording *recording = viewer->recording;
    bool has_death = false;
    for (int step = 0; step < recording->step_count; step++)
        has_death |= recording->steps[step].has_death;
    Words speed = words("%g\xc3\x97", (double)replay_viewer_speed(viewer));
    for (ReplayControl control = CONTROL_LAST_FLOOR; control < CONTROL_COUNT; control++) {
        bool pauses = control == CONTROL_PLAY && viewer->is_playing;
        Offer offer = {pauses                     ? "Pause"
                       : control == CONTROL_SPEED ? speed.text
                                                  : CONTROLS[control].label,
                       CONTROLS[control].help,
                       give_control,
                       (int)control,
                       CONTROLS[control].key,
                       {"icons", ""},
                       control == CONTROL_FOG && viewer->has_fog,
                       (control == CONTROL_REMARK && !recording->remark_count) ||
                           (control == CONTROL_DEATH && !has_death)};
        text_print(offer.picture.name, sizeof offer.picture.name, "%s",
                   pauses ? "pause" : CONTROLS[control].icon);
        Rect box = row_part(row, (int)control, CONTROL_COUNT + 1);
        box.w = control == CONTROL_TAKE_OVER ? row.x + row.w - box.x : box.w;
        control_button(&viewer->controls, box, offer);
    }
}

static void draw_picture(Ui *ui, const char *digits, Rect box)
{
    Canvas *canvas = ui->canvas;
    uint64_t key = hash_text(0, digits);
    const CachedTexture *cached = texture_cache_find(&canvas->cache, key);
    if (!cached) {
        Text jpeg = {0};
        SDL_RWops *stream = base64_decode(digits, &jpeg) ? SDL_RWFromConstMem(jpeg.chars, jpeg.length) : NULL;
        cached =
            texture_cache_add(&canvas->cache, key, canvas->renderer, stream ? IMG_LoadJPG_RW(stream) : NULL);
        if (stream)
            SDL_RWclose(stream);
        free(jpeg.chars);
    }
    if (!cached->texture)
        return;
    box = ui_pixels(ui, box);
    int span = int_min(box.w * cached->height, box.h * cached->width);
    Rect place = rect_around(rect_middle(box), span / cached->height, span / cached->width);
    SDL_SetTextureScaleMode(cached->texture, SDL_ScaleModeLinear);
    SDL_RenderCopy(canvas->renderer, cached->texture, NULL, &place);
}

static void draw_remarks(ReplayViewer *viewer, Rect *column)
{
    Ui *ui = &viewer->app->ui;
    for (int i = 0; i < viewer->recording->remark_count && column->y < ui->height / 2; i++) {
        const Remark *remark = &viewer->recording->remarks[i];
        if (remark->step != viewer->playback.step)
            continue;
        char text[REMARK_SIZE];
        text_print(text, sizeof text, "%s", remark->text[0] ? remark->text : "(No words)");
        TextStyle style = style_plain(15, COLOUR_TEXT);
        int width = column->w - THUMBNAIL - 68;
        Rect card = column_take(
            column, int_max(ui_paragraph_height(ui, width, style, text) + 20, THUMBNAIL * 9 / 16 + 20));
        ui_panel(ui, card, COLOUR_PANEL, COLOUR_GOLD);
        ui_picture(ui, "icons", "quill", (Rect){card.x + 10, card.y + 9, 26, 26}, 1);
        ui_paragraph(ui, card.x + 46, card.y + 11, width, style, text);
        Rect frame = {card.x + card.w - THUMBNAIL - 10, card.y + 8, THUMBNAIL + 4, THUMBNAIL * 9 / 16 + 4};
        if (!remark->picture)
            continue;
        control_button(&viewer->controls, frame,
                       (Offer){"", "The screen as the player saw it", show_picture, i, .key = "V"});
        draw_picture(ui, remark->picture, rect_inset(frame, 2));
    }
}

static Words caption_of(const ReplayViewer *viewer)
{
    const Recording *recording = viewer->recording;
    const char *help = controls_help(&viewer->controls);
    if (help[0])
        return words("%s", help);

    if (viewer->playback.step + 1 == recording->step_count)
        return recording->outcome[0] ? words("The run ends here: %s.", recording->outcome)
                                     : words("The log ends here; the run is unfinished.");
    if (!viewer->playback.is_exact)
        return words("The game has changed since this run, so its recorded events are shown.");
    return strcmp(recording->player, "human") == 0 ? words("%s", "")
                                                   : words("A run of the %s bot", recording->player);
}

static void draw(App *app, const Menu *menu, MenuCursor *cursor)
{
    (void)menu;
    (void)cursor;
    ReplayViewer *viewer = app->replay;
    Ui *ui = &app->ui;
    Rect clear = hud_clear_area(app->replay->play);
    if (view_in_fight(&viewer->play->scene.shown))
        clear.w -= hud_band_width(ui) - HUD_RIGHT;
    Rect panel = {clear.x, ui->height - HUD_GAP - HUD_BOTTOM - HUD_TIMELINE, clear.w,
                  HUD_BOTTOM + HUD_TIMELINE};
    board_draw(viewer->play);
    hud_draw(viewer->play);
    controls_begin(&viewer->controls, ui, viewer);
    ui_panel(ui, panel, COLOUR_PANEL, COLOUR_EDGE);
    draw_buttons(viewer, (Rect){panel.x + 7, panel.y + HUD_TIMELINE + 1, panel.w - 14, HUD_BOTTOM - 8});
    draw_timeline(viewer, (Rect){panel.x + 2, panel.y + 3, panel.w - 4, HUD_TIMELINE - 8});
    Rect column = {clear.x, clear.y, clear.w, 0};
    draw_remarks(viewer, &column);
    Words caption = caption_of(viewer);
    ui_text(ui, column_take(&column, 22), outlined(centred(style_bold(14, COLOUR_TEXT))), "%s", caption.text);
}

static bool input(App *app, const Input *given)
{
    ReplayViewer *viewer = app->replay;
    if (given->action == ACTION_FULLSCREEN)
        return false;
    if (controls_input(&viewer->controls, given))
        return true;
    for (ReplayControl control = CONTROL_LAST_FLOOR; control < CONTROL_COUNT; control++) {
        if (given->key != CONTROLS[control].keystroke)
            continue;
        if (!given->is_repeat || (control != CONTROL_PLAY && control < CONTROL_SPEED))
            replay_viewer_control(viewer, control, given->with_shift ? -1 : 1);
        return true;
    }
    for (int i = 0; given->key == SDLK_v && i < viewer->recording->remark_count; i++) {
        if (viewer->recording->remarks[i].step == viewer->playback.step &&
            viewer->recording->remarks[i].picture) {
            show_picture(viewer, i, 0);
            return true;
        }
    }
    if (given->kind != INPUT_ACTION)
        play_point(viewer->play, given);
    else if (given->action == ACTION_HELP)
        app_open(app, &HELP_SCREEN);
    else if (menu_action(given) == ACTION_MENU)
        app_show_title(app);
    else if (given->action == ACTION_ZOOM_IN || given->action == ACTION_ZOOM_OUT ||
             given->action == ACTION_MINIMAP)
        play_look_around(viewer->play, given);
    return true;
}

const Screen REPLAY_SCREEN = {.draw = draw, .input = input, .drags = true};

static void draw_large_picture(App *app, const Menu *menu, MenuCursor *cursor)
{
    (void)menu;
    draw_picture(&app->ui, app->replay->recording->remarks[cursor->focus].picture,
                 rect_inset((Rect){0, 0, app->ui.width, app->ui.height}, 30));
}

static bool close_picture(App *app, const Input *given)
{
    if (given->kind == INPUT_CLICK || (given->kind == INPUT_ACTION && !given->typed[0] && !given->is_repeat))
        app_back(app);
    return true;
}

const Screen REMARK_PICTURE_SCREEN = {.draw = draw_large_picture, .input = close_picture};
